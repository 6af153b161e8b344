package io.d3j.conformance;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compares a Java result with a recorded value, and says where they first differ. */
final class Comparison {
  private static final Pattern TOKEN =
      Pattern.compile("#\\w+|(-?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)|.", Pattern.DOTALL);
  private static final int SHOWN = 300;

  private final double tolerance;

  Comparison(double tolerance) {
    this.tolerance = tolerance;
  }

  static String abbreviate(@Nullable Object value) {
    String text = String.valueOf(value);
    return text.length() <= SHOWN ? text : text.substring(0, SHOWN) + "…";
  }

  void check(String path, @Nullable Object want, @Nullable Object got) {
    if (want instanceof List<?> items && got != null) {
      List<?> gotItems = items(path, got);
      for (int i = 0; i < Math.min(items.size(), gotItems.size()); i++) {
        check(path + "[" + i + "]", items.get(i), gotItems.get(i));
      }
      require(items.size() == gotItems.size(), path + ".length", items.size(), gotItems.size());
    } else if (want instanceof Map<?, ?> members && got != null) {
      Map<?, ?> gotMembers = got instanceof Map<?, ?> map ? map : components(path, got);
      require(
          members.keySet().equals(gotMembers.keySet()),
          path,
          members.keySet(),
          gotMembers.keySet());
      members.forEach((name, member) -> check(path + "." + name, member, gotMembers.get(name)));
    } else if (want instanceof Double number && got instanceof Instant instant) {
      require(
          number == (double) instant.toEpochMilli(),
          path,
          Instant.ofEpochMilli(number.longValue()),
          got);
    } else if (want instanceof Double number && got instanceof Number other) {
      require(close(number, other.doubleValue()), path, want, got);
    } else if (want instanceof String text && got instanceof String other) {
      checkText(path, text, other);
    } else if (want == null) {
      require(got == null || (got instanceof Double number && number.isNaN()), path, null, got);
    } else {
      require(want.equals(got), path, want, got);
    }
  }

  private void checkText(String path, String want, String got) {
    if (want.equals(got)) {
      return;
    }
    Matcher left = TOKEN.matcher(want);
    Matcher right = TOKEN.matcher(got);
    int from = 0;
    int gotFrom = 0;
    while (left.find() && right.find() && sameToken(left, right)) {
      from = left.end();
      gotFrom = right.end();
    }
    require(
        from == want.length() && gotFrom == got.length(),
        path + " at character " + from,
        want.substring(Math.max(0, from - 40)),
        got.substring(Math.max(0, gotFrom - 40)));
  }

  private boolean sameToken(Matcher want, Matcher got) {
    if (want.group().equals(got.group())) {
      return true;
    }
    if (want.group(1) == null || got.group(1) == null) {
      return false;
    }
    double a = Double.parseDouble(want.group());
    double b = Double.parseDouble(got.group());
    // One value spelt two ways, such as 3 and 3.0, is a fault of formatting and not of rounding.
    return a != b && close(a, b);
  }

  private boolean close(double want, double got) {
    if (!Double.isFinite(want)) {
      return Double.compare(want, got) == 0;
    }
    return Math.abs(want - got) <= tolerance * Math.max(1, Math.abs(want));
  }

  private static List<?> items(String path, Object value) {
    if (value instanceof Map<?, ?> map) {
      return new ArrayList<>(map.entrySet());
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    List<@Nullable Object> items = new ArrayList<>();
    if (value instanceof Iterable<?> iterable) {
      iterable.forEach(items::add);
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        items.add(Array.get(value, i));
      }
    } else {
      items.addAll(components(path, value).values());
    }
    return items;
  }

  private static Map<String, @Nullable Object> components(String path, Object value) {
    require(value instanceof Record, path, "an array or an object", value);
    Map<String, @Nullable Object> components = new LinkedHashMap<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      try {
        var accessor = component.getAccessor();
        accessor.setAccessible(true);
        components.put(component.getName(), accessor.invoke(value));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Cannot read " + component, e);
      }
    }
    return components;
  }

  private static void require(
      boolean same, String path, @Nullable Object want, @Nullable Object got) {
    if (!same) {
      throw new AssertionError(
          "result" + path + ": expected " + abbreviate(want) + " but got " + abbreviate(got));
    }
  }
}
