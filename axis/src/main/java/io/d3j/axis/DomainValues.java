package io.d3j.axis;

import io.d3j.array.internal.Numbers;
import io.d3j.scale.Scale;
import io.d3j.scale.TimeScale;
import io.d3j.time.internal.Millis;
import java.lang.reflect.Array;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts tick values, as users write them, to the type of a scale's domain. */
final class DomainValues {
  private DomainValues() {}

  /** Returns some arguments as a list, or the items of the only one if it is an array. */
  static List<Object> listed(Object first, Object[] rest) {
    if (rest.length == 0 && first.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(first)).mapToObj(i -> Array.get(first, i)).toList();
    }
    return Stream.concat(Stream.of(first), Stream.of(rest)).toList();
  }

  @SuppressWarnings("unchecked") // Each is converted to the class of the domain's own values.
  static <D> List<D> convert(List<?> values, Scale<D, ?> scale) {
    List<D> domain = scale.domainValues();
    Object model = domain.isEmpty() ? null : domain.get(0);
    ZoneId zone = scale instanceof TimeScale time ? time.zone() : ZoneOffset.UTC;
    List<D> converted = new ArrayList<>();
    for (Object value : values) {
      converted.add((D) like(model, value, zone));
    }
    return converted;
  }

  private static Object like(@Nullable Object model, Object value, ZoneId zone) {
    if (model instanceof Instant && !(value instanceof Instant)) {
      if (value instanceof Temporal time) {
        return Instant.ofEpochMilli(Millis.of(time, zone));
      }
      return value instanceof Date || value instanceof Number
          ? Instant.ofEpochMilli((long) Numbers.of(value))
          : value;
    }
    if (value instanceof Number number) {
      if (model instanceof Double) {
        return number.doubleValue();
      }
      if (model instanceof Integer && number.intValue() == number.doubleValue()) {
        return number.intValue();
      }
    }
    return value;
  }
}
