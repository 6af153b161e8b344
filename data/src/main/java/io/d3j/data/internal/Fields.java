package io.d3j.data.internal;

import io.d3j.data.Json;
import io.d3j.format.internal.NumberParser;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a datum's member by name, as D3's default accessors such as {@code d.id} do. */
public final class Fields {
  private Fields() {}

  /** Returns a member of JSON, a map, a row or an object, or null if there is none. */
  public static @Nullable Object get(@Nullable Object datum, String name) {
    if (datum instanceof Json json) {
      return json.has(name) ? plain(json.get(name)) : null;
    }
    if (datum instanceof Map<?, ?> map) {
      return map.containsKey(name) ? plain(map.get(name)) : null;
    }
    return datum == null ? null : plain(Members.read(datum, name));
  }

  /** Returns whether a datum could have a member: JSON and maps could have any. */
  public static boolean mayHave(Object datum, String name) {
    return datum instanceof Json || datum instanceof Map<?, ?> || Members.has(datum, name);
  }

  /** Takes a number, string or boolean out of its JSON or Optional wrapping. */
  public static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Json json && !json.isArray() && !json.isObject()) {
      return json.value();
    }
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }

  /** Returns a member as a number, or NaN. */
  public static double number(@Nullable Object datum, String name) {
    return toNumber(get(datum, name));
  }

  /** Returns the items of a member that is a collection or an array, or else null. */
  public static @Nullable Iterable<?> items(@Nullable Object datum, String name) {
    Object member = get(datum, name);
    if (member instanceof Json json) {
      return json.isArray() ? json.list() : null;
    }
    if (member instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return member instanceof Iterable<?> items ? items : null;
  }

  /** Returns a number, numeric text or a boolean as a number, and NaN for all else. */
  public static double toNumber(@Nullable Object value) {
    return value instanceof Number number ? number.doubleValue() : coerce(plain(value));
  }

  private static double coerce(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof String text) {
      // An empty cell of a table is missing, not zero.
      return text.isBlank() ? Double.NaN : NumberParser.parse(text);
    }
    return value instanceof Boolean flag ? (flag ? 1 : 0) : Double.NaN;
  }
}
