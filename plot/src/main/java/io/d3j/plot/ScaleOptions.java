package io.d3j.plot;

import io.d3j.axis.LabelOverlap;
import io.d3j.interpolate.Interpolator;
import io.d3j.interpolate.InterpolatorFactory;
import io.d3j.interpolate.Interpolators;
import io.d3j.time.TimeFormat;
import io.d3j.time.TimeInterval;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The options of one scale, with those of its axis or legend. What is not set is inferred. */
public final class ScaleOptions {
  final ScaleName name;
  final AxisMark axis;
  @Nullable ScaleType type;
  @Nullable Column domain;
  @Nullable List<Object> range;
  @Nullable List<String> scheme;
  @Nullable Interpolator<String> ramp;
  InterpolatorFactory<Object, String> colorSpace = Interpolators.interpolateRgb;
  @Nullable Interval interval;
  @Nullable Object unknown;
  @Nullable Boolean round;
  @Nullable Boolean showAxis;
  @Nullable Boolean grid;
  ZoneId zone = ZoneOffset.UTC;
  boolean nice;
  boolean zero;
  boolean reverse;
  boolean clamp;
  boolean percent;
  boolean legend;
  boolean symmetric = true;
  double inset = Double.NaN;
  double paddingInner = Double.NaN;
  double paddingOuter = Double.NaN;
  double align = 0.5;
  double exponent = 1;
  double base = 10;
  double constant = 1;
  double pivot = Double.NaN;
  int classes;

  ScaleOptions(ScaleName name) {
    this.name = name;
    this.axis = new AxisMark(name);
  }

  /** Sets the type. */
  public ScaleOptions type(ScaleType type) {
    this.type = type;
    return this;
  }

  /** Sets the domain. */
  public ScaleOptions domain(double... values) {
    domain = Column.of(values.clone());
    return this;
  }

  /** Sets the categories, in order; data in others are left out. */
  public ScaleOptions domain(String... values) {
    domain(List.of(values));
    return this;
  }

  /** Sets a domain of dates. */
  public ScaleOptions domain(Temporal... values) {
    domain(List.of(values));
    return this;
  }

  /** Sets the domain. */
  public ScaleOptions domain(Collection<? extends @Nullable Object> values) {
    domain = Column.of(values.size(), new ArrayList<@Nullable Object>(values)::get);
    return this;
  }

  /** Sets the range; one longer than a continuous domain is spread evenly over it. */
  public ScaleOptions range(double... values) {
    range(Arrays.stream(values).boxed().toList());
    return this;
  }

  /**
   * Sets a range of colours or symbol names; one longer than a continuous domain is spread evenly
   * over it.
   */
  public ScaleOptions range(String... values) {
    range(List.of(values));
    return this;
  }

  /** Sets a range of numbers, colours or symbols. */
  public ScaleOptions range(Collection<?> values) {
    if (values.isEmpty()) {
      throw new IllegalArgumentException(
          "The range of " + name.key() + " is empty: give at least one value");
    }
    range = List.copyOf(values);
    return this;
  }

  /**
   * Sets a scheme such as {@code schemeSet2}, and treats values as categories unless a type is set.
   */
  public ScaleOptions scheme(List<String> colors) {
    scheme = List.copyOf(colors);
    ramp = null;
    return this;
  }

  /** Sets a continuous scheme such as {@code interpolateViridis}. */
  public ScaleOptions scheme(Interpolator<String> colors) {
    ramp = colors;
    scheme = null;
    return this;
  }

  /** Sets the colour space that a range is blended in, such as {@code interpolateLab}. */
  public ScaleOptions interpolate(InterpolatorFactory<Object, String> colorSpace) {
    this.colorSpace = colorSpace;
    return this;
  }

  /**
   * Rounds values down to multiples of a step; an ordinal domain then has every step, with no gaps.
   */
  public ScaleOptions interval(double step) {
    interval = Interval.of(step);
    return this;
  }

  /** Rounds dates down to an interval; an ordinal domain then has every one, with no gaps. */
  public ScaleOptions interval(TimeInterval step) {
    interval = Interval.of(step);
    return this;
  }

  /** Sets the output for missing values, which are otherwise left out. */
  public ScaleOptions unknown(Object output) {
    unknown = output;
    return this;
  }

  /** Sets the time zone of ticks; UTC by default. */
  public ScaleOptions zone(ZoneId zone) {
    this.zone = zone;
    return this;
  }

  /** Sets whether the domain is extended to round values. */
  public ScaleOptions nice(boolean nice) {
    this.nice = nice;
    return this;
  }

  /** Sets whether the domain is extended to zero. */
  public ScaleOptions zero(boolean zero) {
    this.zero = zero;
    return this;
  }

  /** Sets whether the scale runs the other way. */
  public ScaleOptions reverse(boolean reverse) {
    this.reverse = reverse;
    return this;
  }

  /** Sets whether values outside the domain are drawn at its ends. */
  public ScaleOptions clamp(boolean clamp) {
    this.clamp = clamp;
    return this;
  }

  /** Sets whether positions are whole pixels; by default bands are, where little space is lost. */
  public ScaleOptions round(boolean round) {
    this.round = round;
    return this;
  }

  /** Sets whether values are multiplied by 100 and labelled as percentages. */
  public ScaleOptions percent(boolean percent) {
    this.percent = percent;
    return this;
  }

  /** Keeps positions this far from both ends of the frame. */
  public ScaleOptions inset(double pixels) {
    inset = pixels;
    return this;
  }

  /** Sets the space between and around bands or points, as a fraction of the step. */
  public ScaleOptions padding(double fraction) {
    paddingInner = fraction;
    paddingOuter = name.isFacet() ? paddingOuter : fraction;
    return this;
  }

  /** Sets the space between bands. */
  public ScaleOptions paddingInner(double fraction) {
    paddingInner = fraction;
    return this;
  }

  /** Sets the space before the first band and after the last. */
  public ScaleOptions paddingOuter(double fraction) {
    paddingOuter = fraction;
    return this;
  }

  /** Sets how the outer space is shared, from 0 to 1. */
  public ScaleOptions align(double fraction) {
    align = fraction;
    return this;
  }

  /** Sets the exponent of a power scale. */
  public ScaleOptions exponent(double exponent) {
    this.exponent = exponent;
    return this;
  }

  /** Sets the base of a log scale. */
  public ScaleOptions base(double base) {
    this.base = base;
    return this;
  }

  /** Sets the width of the linear part of a symlog scale. */
  public ScaleOptions constant(double constant) {
    this.constant = constant;
    return this;
  }

  /** Sets the middle of a colour scale, which then diverges; zero by default. */
  public ScaleOptions pivot(double value) {
    pivot = value;
    return this;
  }

  /** Sets whether a diverging domain reaches as far on both sides, as it does by default. */
  public ScaleOptions symmetric(boolean symmetric) {
    this.symmetric = symmetric;
    return this;
  }

  /** Sets the number of classes of a quantile or quantize scale; 5 by default. */
  public ScaleOptions n(int classes) {
    this.classes = Checks.positive("number of classes", classes);
    return this;
  }

  /** Sets whether a colour, opacity, symbol or radius scale has a legend above the plot. */
  public ScaleOptions legend(boolean legend) {
    this.legend = legend;
    return this;
  }

  /** Sets whether x or y has grid lines. */
  public ScaleOptions grid(boolean grid) {
    this.grid = grid;
    return this;
  }

  /** Sets whether the scale has an axis. */
  public ScaleOptions axis(boolean shown) {
    showAxis = shown;
    return this;
  }

  /** Sets any option of the axis; a legend takes its ticks and format from here too. */
  public ScaleOptions axis(Consumer<? super AxisMark> options) {
    showAxis = true;
    options.accept(axis);
    return this;
  }

  /** Sets the label of the axis or legend; empty for none. */
  public ScaleOptions label(String label) {
    axis.label(label);
    return this;
  }

  /** Asks for about this many ticks. */
  public ScaleOptions ticks(double count) {
    axis.ticks(count);
    return this;
  }

  /** Puts a tick at each interval. */
  public ScaleOptions ticks(TimeInterval step) {
    axis.ticks(step);
    return this;
  }

  /** Puts a tick at each of the values. */
  public ScaleOptions ticks(Collection<?> values) {
    axis.ticks(values);
    return this;
  }

  /** Formats ticks with a d3-format or d3-time-format specifier. */
  public ScaleOptions tickFormat(String specifier) {
    axis.tickFormat(specifier);
    return this;
  }

  /** Formats dates with a format such as {@code utcFormat("%b")}. */
  public ScaleOptions tickFormat(TimeFormat format) {
    axis.tickFormat(format);
    return this;
  }

  /** Formats ticks with a function of a Double, an Instant or a category. */
  public ScaleOptions tickFormat(Function<Object, ?> format) {
    axis.tickFormat(format);
    return this;
  }

  /**
   * Formats ticks with a function of the given class: Double, Instant, or that of the categories.
   */
  public <T> ScaleOptions tickFormat(Class<T> type, Function<? super T, ?> format) {
    axis.tickFormat(type, format);
    return this;
  }

  /** Sets what is done when tick labels would collide; see {@link AxisMark#labelOverlap}. */
  public ScaleOptions labelOverlap(LabelOverlap remedy) {
    axis.labelOverlap(remedy);
    return this;
  }

  /** Turns the tick labels clockwise. */
  public ScaleOptions tickRotate(double degrees) {
    axis.tickRotate(degrees);
    return this;
  }

  /** Returns a channel's values as this scale reads them. */
  Column input(Column column) {
    if (percent) {
      return column.map(value -> value * 100);
    }
    return interval == null ? column : interval.floor(column);
  }

  double @Nullable [] numericRange() {
    return range == null ? null : range.stream().mapToDouble(Values::number).toArray();
  }

  /**
   * Returns the continuous colours: the range blended piecewise, or the scheme, or the fallback.
   */
  Interpolator<String> colors(Interpolator<String> fallback) {
    List<?> stops = range != null ? range : scheme;
    if (stops == null) {
      return ramp != null ? ramp : fallback;
    }
    List<Interpolator<String>> pieces = new ArrayList<>();
    for (int i = 0; i < Math.max(1, stops.size() - 1); i++) {
      if (!Values.isColor(Values.key(stops.get(i)))
          || !Values.isColor(Values.key(stops.get(stops.size() - 1)))) {
        throw new IllegalArgumentException("Invalid color range " + stops + ": give CSS colours");
      }
      pieces.add(colorSpace.apply(stops.get(i), stops.get(Math.min(i + 1, stops.size() - 1))));
    }
    return t -> {
      int piece = Math.max(0, Math.min(pieces.size() - 1, (int) Math.floor(t * pieces.size())));
      return pieces.get(piece).apply(t * pieces.size() - piece);
    };
  }

  /** Returns the listed outputs, or else this many samples of the continuous scheme. */
  List<?> swatches(int count, Interpolator<String> fallback) {
    if (range != null) {
      return range;
    }
    if (scheme != null) {
      return scheme;
    }
    Interpolator<String> colors = colors(fallback);
    return IntStream.range(0, Math.max(1, count))
        .mapToObj(i -> colors.apply(count < 2 ? 0.5 : i / (count - 1.0)))
        .toList();
  }
}
