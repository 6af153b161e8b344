package io.d3j.axis;

import io.d3j.format.internal.ValueText;
import io.d3j.scale.AxisScale;
import io.d3j.time.TimeInterval;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of {@link Axis#ticks}: how many ticks to ask the scale for, and in what format.
 *
 * @param spacing a count, a {@link TimeInterval}, or null for the default
 * @param format a specifier, a function, or null for the scale's own
 */
record TickRequest(@Nullable Object spacing, @Nullable Object format) {
  static final TickRequest DEFAULT = new TickRequest(null, null);
  private static final double DEFAULT_COUNT = 10;

  TickRequest {
    if (!(spacing == null || spacing instanceof Number || spacing instanceof TimeInterval)) {
      throw new IllegalArgumentException(
          "Invalid tick argument " + spacing + ": pass a count or a time interval first");
    }
    if (!(format == null || format instanceof String || format instanceof Function<?, ?>)) {
      throw new IllegalArgumentException(
          "Invalid tick argument " + format + ": pass a format specifier or a function second");
    }
  }

  <D> List<D> values(AxisScale<D> scale) {
    return spacing instanceof TimeInterval interval
        ? scale.tickValues(interval)
        : scale.tickValues(count());
  }

  @SuppressWarnings("unchecked") // Axis.ticks takes only functions of the scale's domain.
  <D> Function<D, String> labels(AxisScale<D> scale) {
    if (format instanceof Function<?, ?> function) {
      return scale.tickLabelsBy(count(), d -> ValueText.of(((Function<D, ?>) function).apply(d)));
    }
    return scale.tickLabels(count(), (String) format);
  }

  List<@Nullable Object> toList() {
    int size = format != null ? 2 : spacing != null ? 1 : 0;
    return Collections.unmodifiableList(Arrays.asList(spacing, format).subList(0, size));
  }

  private double count() {
    return spacing instanceof Number count ? count.doubleValue() : DEFAULT_COUNT;
  }
}
