package io.d3j.interpolate;

import io.d3j.color.RgbColor;
import io.d3j.color.internal.RgbText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A uniform cubic B-spline. An open one reaches its first and last control points. */
final class Spline implements NumberInterpolator {
  /** The control points with their outer neighbours, so that span i reads i to i + 3. */
  private final double[] points;

  private final int spans;
  private final boolean closed;

  Spline(double[] values, boolean closed) {
    int count = Sequences.requireSome(values.length);
    this.closed = closed || count == 1;
    spans = this.closed ? count : count - 1;
    points = new double[spans + 3];
    Arrays.setAll(points, i -> values[Math.floorMod(i - 1, count)]);
    if (!this.closed) {
      points[0] = 2 * values[0] - values[1];
      points[count + 1] = 2 * values[count - 1] - values[count - 2];
    }
  }

  static Interpolator<String> ofColors(Iterable<?> colors, boolean closed) {
    List<RgbColor> stops = new ArrayList<>();
    for (Object color : colors) {
      stops.add(ColorBlend.colorOf(color).rgb());
    }
    Spline red = ofChannel(stops, RgbColor::r, closed);
    Spline green = ofChannel(stops, RgbColor::g, closed);
    Spline blue = ofChannel(stops, RgbColor::b, closed);
    return t -> RgbText.css(red.applyAsDouble(t), green.applyAsDouble(t), blue.applyAsDouble(t), 1);
  }

  private static Spline ofChannel(
      List<RgbColor> stops, ToDoubleFunction<RgbColor> channel, boolean closed) {
    return new Spline(
        stops.stream().mapToDouble(channel).map(value -> Double.isNaN(value) ? 0 : value).toArray(),
        closed);
  }

  @Override
  public double applyAsDouble(double t) {
    double position = closed ? t - Math.floor(t) : Math.max(0, Math.min(1, t));
    int span = Math.min(spans - 1, (int) (position * spans));
    double u = (position - (double) span / spans) * spans;
    double square = u * u;
    double cube = square * u;
    return ((1 - 3 * u + 3 * square - cube) * points[span]
            + (4 - 6 * square + 3 * cube) * points[span + 1]
            + (1 + 3 * u + 3 * square - 3 * cube) * points[span + 2]
            + cube * points[span + 3])
        / 6;
  }
}
