package io.d3j.plot;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limits;
import io.d3j.interpolate.Interpolator;
import io.d3j.interpolate.Interpolators;
import io.d3j.scale.NumericScale;
import io.d3j.scale.Scales;
import io.d3j.scale.TimeScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A scale of numbers or dates. Colour scales map to the unit interval, and then along a ramp. */
final class ContinuousFit extends FittedScale {
  final boolean temporal;
  private final ScaleType type;
  private final Limits limits;
  private final NumericScale<?, ?> scale;
  private final @Nullable Interpolator<String> ramp;
  private final double[] stops;

  ContinuousFit(ScaleOptions options, ScaleType type, List<Column> inputs, Limits limits) {
    super(options);
    this.type = type;
    this.limits = limits;
    this.temporal = type == ScaleType.UTC;
    this.scale = create(options, type);
    scale.limits(limits);
    scale.clamp(options.clamp);
    this.stops = stops(inputs);
    scale.domain(stops);
    if (options.name == ScaleName.COLOR) {
      Interpolator<String> colors =
          options.colors(
              type == ScaleType.DIVERGING ? Scales.interpolateRdBu : Scales.interpolateTurbo);
      ramp = options.reverse ? t -> colors.apply(1 - t) : colors;
      spread(0, 1);
    } else {
      ramp = null;
      fit(0, 1);
    }
  }

  private static NumericScale<?, ?> create(ScaleOptions options, ScaleType type) {
    return switch (type) {
      case POW -> Scales.scalePow().exponent(options.exponent);
      case SQRT -> Scales.scaleSqrt();
      case LOG -> Scales.scaleLog().base(options.base);
      case SYMLOG -> Scales.scaleSymlog().constant(options.constant);
      default -> Scales.scaleLinear();
    };
  }

  private double[] stops(List<Column> inputs) {
    double[] domain = options.domain != null ? options.domain.numbers().clone() : extent(inputs);
    int last = domain.length - 1;
    if (last < 1) {
      throw new IllegalArgumentException(
          "The domain of "
              + options.name.key()
              + " has "
              + domain.length
              + " values: give at least two");
    }
    if (options.zero && domain[0] * domain[last] > 0) {
      domain[Math.abs(domain[0]) <= Math.abs(domain[last]) ? 0 : last] = 0;
    }
    if (type == ScaleType.DIVERGING && last == 1) {
      domain = aroundPivot(domain);
    }
    if (options.nice && Double.isFinite(domain[0])) {
      domain = nice(domain);
    }
    if (options.reverse && options.name != ScaleName.COLOR) {
      double[] forward = domain.clone();
      Arrays.setAll(domain, i -> forward[forward.length - 1 - i]);
    }
    return domain;
  }

  private double[] nice(double[] domain) {
    if (temporal) {
      return timeScale(domain).nice().domain().stream().mapToDouble(Values::number).toArray();
    }
    scale.domain(domain);
    scale.nice();
    return scale.domain();
  }

  private double[] aroundPivot(double[] domain) {
    double pivot = Double.isNaN(options.pivot) ? 0 : options.pivot;
    double below = Math.max(0, pivot - Math.min(domain[0], domain[1]));
    double above = Math.max(0, Math.max(domain[0], domain[1]) - pivot);
    double sign = domain[1] < domain[0] ? -1 : 1;
    double first = options.symmetric ? Math.max(below, above) : sign > 0 ? below : above;
    double second = options.symmetric ? first : sign > 0 ? above : below;
    return new double[] {pivot - sign * first, pivot, pivot + sign * second};
  }

  private double[] extent(List<Column> inputs) {
    // A log scale has one sign: that of its first value that is not zero.
    double sign =
        type != ScaleType.LOG
            ? 0
            : inputs.stream()
                .flatMapToDouble(input -> Arrays.stream(input.numbers()))
                .map(Math::signum)
                .filter(s -> Math.abs(s) == 1)
                .findFirst()
                .orElse(1);
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (Column input : inputs) {
      for (double value : input.numbers()) {
        if (Double.isFinite(value) && (sign == 0 || value * sign > 0)) {
          if (value < min) {
            min = value;
          }
          if (value > max) {
            max = value;
          }
        }
      }
    }
    if (min > max) {
      return new double[] {Double.NaN, Double.NaN};
    }
    boolean fromZero =
        (options.name == ScaleName.R || options.name == ScaleName.OPACITY) && type != ScaleType.LOG;
    return new double[] {fromZero ? 0 : min, max};
  }

  @Override
  void fit(double start, double end) {
    double[] given = options.numericRange();
    if (type == ScaleType.IDENTITY) {
      scale.domain(start, end);
      scale.range(start, end);
    } else if (given == null) {
      spread(start, end);
    } else if (given.length <= 2) {
      spread(given[0], given[given.length - 1]);
    } else {
      scale.spread(true);
      scale.range(given);
    }
    if (Boolean.TRUE.equals(options.round)) {
      scale.interpolate(Interpolators.interpolateRound);
    }
  }

  private void spread(double start, double end) {
    double[] range = new double[stops.length];
    Arrays.setAll(
        range, i -> i == stops.length - 1 ? end : start + (end - start) * i / (stops.length - 1));
    scale.range(range);
  }

  double position(double value) {
    return Double.isFinite(value) ? scale.apply(value) : Double.NaN;
  }

  /** Returns the number or date at a position. */
  Object invert(double position) {
    double value = scale.invert(position);
    return temporal ? Values.instant(Math.rint(value)) : Double.valueOf(value);
  }

  double[] stops() {
    return scale.domain();
  }

  double[] range() {
    return scale.range();
  }

  String colorAt(double t) {
    return Objects.requireNonNull(ramp).apply(t);
  }

  @Override
  List<@Nullable Object> domain() {
    List<@Nullable Object> domain = new ArrayList<>();
    for (double stop : stops()) {
      domain.add(temporal && !Double.isNaN(stop) ? Values.instant(stop) : Double.valueOf(stop));
    }
    return domain;
  }

  @Override
  @Nullable Object output(Column input, int row) {
    double position = position(input.number(row));
    if (!Double.isFinite(position)) {
      return options.unknown;
    }
    return ramp == null ? Double.valueOf(position) : ramp.apply(position);
  }

  @Override
  double[] numbers(Column input) {
    double[] values = input.numbers();
    double[] result = new double[values.length];
    double unknown = Values.number(options.unknown);
    for (int i = 0; i < result.length; i++) {
      double position = position(values[i]);
      result[i] = Double.isFinite(position) ? position : unknown;
    }
    return result;
  }

  @Override
  boolean isCollapsed() {
    return type != ScaleType.IDENTITY && stops[0] == stops[stops.length - 1];
  }

  private TimeScale timeScale(double[] domain) {
    return Scales.scaleTime().zone(options.zone).limits(limits).domain(domain);
  }

  @Override
  List<Tick> ticks(TickOptions ticks, double suggested) {
    double[] domain = stops();
    if (!Double.isFinite(domain[0]) || !Double.isFinite(domain[domain.length - 1])) {
      return List.of();
    }
    double count = ticks.count >= 0 ? ticks.count : suggested;
    double[] values = tickValues(ticks, count, domain);
    Column column = Column.of(values, temporal);
    List<String> labels = labels(ticks, count, column);
    List<Tick> result = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Object value = column.get(i);
      if (value != null && Double.isFinite(position(values[i]))) {
        result.add(new Tick(value, position(values[i]), labels.get(i)));
      }
    }
    return result;
  }

  private double[] tickValues(TickOptions ticks, double count, double[] domain) {
    if (ticks.values != null) {
      return ticks.values.numbers();
    }
    double min = ArrayOps.min(domain);
    double max = ArrayOps.max(domain);
    if (ticks.interval != null) {
      return Arrays.stream(ticks.interval.cover(min, max, limits))
          .filter(v -> v >= min && v <= max)
          .toArray();
    }
    double[] round =
        temporal
            ? timeScale(domain).ticks(count).stream().mapToDouble(Values::number).toArray()
            : scale.ticks(count);
    Interval step = options.interval;
    return step == null ? round : Arrays.stream(round).filter(v -> step.floor(v) == v).toArray();
  }

  private List<String> labels(TickOptions ticks, double count, Column values) {
    // A single value has no step between ticks to take a precision from.
    if (isCollapsed()) {
      return ticks.plainLabels(values, options.zone);
    }
    if (temporal
        || ticks.format != null
        || (ticks.specifier == null && TickOptions.areYears(values))) {
      return ticks.labels(values, options.zone);
    }
    double largest = Arrays.stream(stops).map(Math::abs).max().orElse(0);
    if (ticks.specifier == null && type != ScaleType.LOG && (largest < 1e-6 || largest >= 1e15)) {
      List<String> exponents =
          Arrays.stream(values.numbers())
              .boxed()
              .map(Values.format(TickOptions.PRECISE, options.zone))
              .toList();
      if (exponents.stream().distinct().count() == exponents.size()) {
        return exponents;
      }
    }
    Function<Double, String> format = scale.tickLabels(count, ticks.specifier);
    return Arrays.stream(values.numbers()).mapToObj(format::apply).toList();
  }
}
