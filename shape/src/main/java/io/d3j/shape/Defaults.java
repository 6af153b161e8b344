package io.d3j.shape;

import io.d3j.array.internal.Numbers;
import io.d3j.data.Json;
import io.d3j.data.internal.Fields;
import io.d3j.format.internal.NumberParser;
import io.d3j.format.internal.ValueText;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What D3's default accessors, {@code d.name} and {@code d[i]}, read from data of unknown type. */
final class Defaults {
  private Defaults() {}

  static Object require(@Nullable Object datum, String name) {
    Object member = Fields.get(datum, name);
    if (member == null) {
      throw missing(datum, name);
    }
    return member;
  }

  static double number(@Nullable Object datum, String name) {
    return toNumber(require(datum, name));
  }

  static double numberOr(@Nullable Object datum, String name, double fallback) {
    Object member = Fields.get(datum, name);
    return member == null ? fallback : toNumber(member);
  }

  /** Returns {@code d[key]}, or {@code NaN} where a row of this kind may well lack it. */
  static double keyed(Object datum, Object key) {
    // An entry of a rollup by two keys holds its row as its value.
    Object row = datum instanceof Map.Entry<?, ?> entry ? entry.getValue() : datum;
    if (row instanceof Map<?, ?> map) {
      return toNumber(Fields.plain(map.get(key)));
    }
    if (key instanceof Number position && isSequence(datum)) {
      return item(datum, position.intValue());
    }
    String name = ValueText.of(key);
    if (!Fields.mayHave(datum, name)) {
      throw missing(datum, name);
    }
    return toNumber(Fields.get(datum, name));
  }

  static boolean isSequence(@Nullable Object datum) {
    return datum instanceof List<?>
        || (datum instanceof Json json && json.isArray())
        || (datum != null && datum.getClass().isArray());
  }

  /** Returns an item of a list or an array, or {@code NaN} beyond its ends. */
  static double item(@Nullable Object sequence, int position) {
    if (sequence instanceof Json json) {
      return item(json.list(), position);
    }
    int size = sequence instanceof List<?> list ? list.size() : Array.getLength(sequence);
    if (position < 0 || position >= size) {
      return Double.NaN;
    }
    return toNumber(
        sequence instanceof List<?> list
            ? Fields.plain(list.get(position))
            : Array.get(sequence, position));
  }

  /** Text counts too, as in D3: the cells of a CSV row are text until they are typed. */
  static double toNumber(@Nullable Object value) {
    return value instanceof String text ? NumberParser.parse(text) : Numbers.of(value);
  }

  private static IllegalArgumentException missing(@Nullable Object datum, String name) {
    String subject = datum == null ? "a null datum" : "a datum of " + datum.getClass().getName();
    return new IllegalArgumentException(
        "Cannot read \""
            + name
            + "\" from "
            + subject
            + ": it has no such value; set an accessor or a constant for it");
  }
}
