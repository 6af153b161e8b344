package io.d3j.shape;

import io.d3j.array.internal.Numbers;
import io.d3j.format.internal.NumberParser;
import io.d3j.format.internal.ValueText;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code d.name} and {@code d[i]} from data of unknown type, as D3's default accessors do. A
 * name is a key of a map, a component of a record or a public method without parameters.
 */
final class Members {
  private static final ClassValue<Map<String, Method>> GETTERS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> getters = new HashMap<>();
          for (Method method : type.getMethods()) {
            if (method.getParameterCount() == 0
                && method.getReturnType() != void.class
                && !Modifier.isStatic(method.getModifiers())
                && method.getDeclaringClass() != Object.class) {
              method.trySetAccessible();
              getters.put(method.getName(), method);
            }
          }
          return getters;
        }
      };

  private Members() {}

  /** Returns a member, or null if there is none. */
  static @Nullable Object find(@Nullable Object datum, String name) {
    if (datum == null) {
      return null;
    }
    if (datum instanceof Map<?, ?> map) {
      return map.get(name);
    }
    Method getter = GETTERS.get(datum.getClass()).get(name);
    try {
      return getter == null ? null : getter.invoke(datum);
    } catch (IllegalAccessException | InvocationTargetException e) {
      throw new IllegalArgumentException(
          "Cannot call "
              + name
              + "() on "
              + datum.getClass().getName()
              + ": set an accessor for it",
          e);
    }
  }

  static Object require(@Nullable Object datum, String name) {
    Object member = find(datum, name);
    if (member == null) {
      throw missing(datum, name);
    }
    return member;
  }

  static double number(@Nullable Object datum, String name) {
    return toNumber(require(datum, name));
  }

  static double numberOr(@Nullable Object datum, String name, double fallback) {
    Object member = find(datum, name);
    return member == null ? fallback : toNumber(member);
  }

  /** Returns {@code d[key]}, or {@code NaN} where a row of this kind may well lack it. */
  static double keyed(Object datum, Object key) {
    if (datum instanceof Map<?, ?> map) {
      return toNumber(map.get(key));
    }
    if (key instanceof Number position && isSequence(datum)) {
      return item(datum, position.intValue());
    }
    String name = ValueText.of(key);
    if (!GETTERS.get(datum.getClass()).containsKey(name)) {
      throw missing(datum, name);
    }
    return toNumber(find(datum, name));
  }

  static boolean isSequence(@Nullable Object datum) {
    return datum instanceof List<?> || (datum != null && datum.getClass().isArray());
  }

  /** Returns an item of a list or an array, or {@code NaN} beyond its ends. */
  static double item(@Nullable Object sequence, int position) {
    int size = sequence instanceof List<?> list ? list.size() : Array.getLength(sequence);
    if (position < 0 || position >= size) {
      return Double.NaN;
    }
    return toNumber(
        sequence instanceof List<?> list ? list.get(position) : Array.get(sequence, position));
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
