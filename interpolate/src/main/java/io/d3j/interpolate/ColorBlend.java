package io.d3j.interpolate;

import io.d3j.array.internal.JsMath;
import io.d3j.color.Color;
import io.d3j.color.Colors;
import io.d3j.color.CubehelixColor;
import io.d3j.color.HclColor;
import io.d3j.color.HslColor;
import io.d3j.color.LabColor;
import io.d3j.color.OklabColor;
import io.d3j.color.OklchColor;
import io.d3j.color.RgbColor;
import io.d3j.color.internal.RgbText;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Interpolates colours channel by channel in one space. */
enum ColorBlend implements InterpolatorFactory<@Nullable Object, String> {
  RGB,
  HSL,
  HSL_LONG,
  LAB,
  HCL,
  HCL_LONG,
  CUBEHELIX,
  CUBEHELIX_LONG,
  OKLAB,
  OKLCH,
  OKLCH_LONG;

  @Override
  public Interpolator<String> apply(@Nullable Object a, @Nullable Object b) {
    return between(a, b, 1);
  }

  /**
   * In RGB, gamma applies to every channel; in the other spaces, to the pace of the third, which is
   * lightness.
   */
  Interpolator<String> between(@Nullable Object a, @Nullable Object b, double gamma) {
    Color start = colorOf(a);
    Color end = colorOf(b);
    double[] from = channels(start);
    double[] to = channels(end);
    Channel opacity = Channel.linear(start.opacity(), end.opacity());
    if (this == RGB && gamma != 1) {
      DoubleUnaryOperator red = corrected(from[0], to[0], gamma);
      DoubleUnaryOperator green = corrected(from[1], to[1], gamma);
      DoubleUnaryOperator blue = corrected(from[2], to[2], gamma);
      return t ->
          RgbText.css(
              red.applyAsDouble(t), green.applyAsDouble(t), blue.applyAsDouble(t), opacity.at(t));
    }
    boolean wraps = this == HSL || this == HCL || this == CUBEHELIX || this == OKLCH;
    Channel first = wraps ? Channel.shortWay(from[0], to[0]) : Channel.linear(from[0], to[0]);
    Channel second = Channel.linear(from[1], to[1]);
    Channel third = Channel.linear(from[2], to[2]);
    return t ->
        format(
            first.at(t),
            second.at(t),
            third.at(gamma == 1 ? t : JsMath.pow(t, gamma)),
            opacity.at(t));
  }

  /** What is not a colour has NaN channels. */
  static Color colorOf(@Nullable Object value) {
    if (value instanceof Color color) {
      return color;
    }
    Color parsed = value == null ? null : Colors.color(value.toString());
    return parsed != null ? parsed : Colors.rgb(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  private static DoubleUnaryOperator corrected(double a, double b, double gamma) {
    Channel plain = Channel.linear(a, b);
    if (plain.change() == 0) {
      return plain::at;
    }
    double start = JsMath.pow(a, gamma);
    double change = JsMath.pow(b, gamma) - start;
    return t -> JsMath.pow(start + t * change, 1 / gamma);
  }

  /** A hue comes first. */
  private double[] channels(Color color) {
    return switch (this) {
      case RGB -> {
        RgbColor c = color.rgb();
        yield new double[] {c.r(), c.g(), c.b()};
      }
      case HSL, HSL_LONG -> {
        HslColor c = Colors.hsl(color);
        yield new double[] {c.h(), c.s(), c.l()};
      }
      case LAB -> {
        LabColor c = Colors.lab(color);
        yield new double[] {c.l(), c.a(), c.b()};
      }
      case HCL, HCL_LONG -> {
        HclColor c = Colors.hcl(color);
        yield new double[] {c.h(), c.c(), c.l()};
      }
      case CUBEHELIX, CUBEHELIX_LONG -> {
        CubehelixColor c = Colors.cubehelix(color);
        yield new double[] {c.h(), c.s(), c.l()};
      }
      case OKLAB -> {
        OklabColor c = Colors.oklab(color);
        yield new double[] {c.l(), c.a(), c.b()};
      }
      case OKLCH, OKLCH_LONG -> {
        OklchColor c = Colors.oklch(color);
        yield new double[] {c.h(), c.c(), c.l()};
      }
    };
  }

  private String format(double first, double second, double third, double opacity) {
    return switch (this) {
      case RGB -> RgbText.css(first, second, third, opacity);
      case HSL, HSL_LONG -> new HslColor(first, second, third, opacity).formatRgb();
      case LAB -> new LabColor(first, second, third, opacity).formatRgb();
      case HCL, HCL_LONG -> new HclColor(first, second, third, opacity).formatRgb();
      case CUBEHELIX, CUBEHELIX_LONG ->
          new CubehelixColor(first, second, third, opacity).formatRgb();
      case OKLAB -> new OklabColor(first, second, third, opacity).formatRgb();
      case OKLCH, OKLCH_LONG -> new OklchColor(third, second, first, opacity).formatRgb();
    };
  }
}
