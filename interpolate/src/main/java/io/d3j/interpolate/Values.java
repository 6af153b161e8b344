package io.d3j.interpolate;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.color.Color;
import io.d3j.color.Colors;
import io.d3j.color.CubehelixColor;
import io.d3j.color.HclColor;
import io.d3j.color.HslColor;
import io.d3j.color.LabColor;
import io.d3j.color.OklabColor;
import io.d3j.color.OklchColor;
import io.d3j.color.RgbColor;
import io.d3j.format.internal.ValueText;
import java.lang.reflect.Array;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses an interpolator by the type of the end value. Nested containers are flattened into one
 * list of parts, each after its container, so that neither making nor evaluating recurses.
 */
final class Values {
  /** Makes one part's value, given those of all later parts. */
  private interface Part {
    @Nullable Object at(double t, List<@Nullable Object> values);
  }

  private record Pending(int index, int depth, @Nullable Object a, @Nullable Object b) {}

  private final Limits limits;
  private final List<Part> parts = new ArrayList<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private int depth;

  Values(Limits limits) {
    this.limits = limits;
  }

  static Interpolator<String> text(@Nullable Object a, String b) {
    Color color = Colors.color(b);
    return color != null
        ? ColorBlend.RGB.apply(a, color)
        : NumbersInText.between(ValueText.of(a), b);
  }

  /** May be called once. */
  Interpolator<?> between(@Nullable Object a, @Nullable Object b) {
    Interpolator<?> simple = leaf(a, b);
    if (simple != null) {
      return simple;
    }
    defer(a, b);
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      depth = next.depth;
      Interpolator<?> leaf = leaf(next.a, next.b);
      parts.set(
          next.index,
          leaf != null
              ? (t, values) -> leaf.apply(t)
              : container(next.a, Objects.requireNonNull(next.b)));
    }
    return t -> evaluate(t);
  }

  private Object evaluate(double t) {
    List<@Nullable Object> values = Arrays.<@Nullable Object>asList(new Object[parts.size()]);
    for (int i = parts.size() - 1; i >= 0; i--) {
      values.set(i, parts.get(i).at(t, values));
    }
    return Objects.requireNonNull(values.get(0));
  }

  /** Null for a container. */
  private static @Nullable Interpolator<?> leaf(@Nullable Object a, @Nullable Object b) {
    if (b == null) {
      return constant(null);
    }
    if (b instanceof Number number) {
      return Numbers.LINEAR.apply(Numbers.of(a), number.doubleValue());
    }
    if (b instanceof String string) {
      return text(a, string);
    }
    if (b instanceof Color color) {
      return colorsLike(color, ColorBlend.RGB.apply(a, color));
    }
    if (b instanceof double[] numbers) {
      return new NumberArrayInterpolator(Numbers.arrayOf(a), numbers);
    }
    if (!Double.isNaN(Dates.millis(b))) {
      Interpolator<Instant> instants = Dates.between(a, b);
      return t -> Dates.like(b, instants.apply(t));
    }
    return b instanceof List || b instanceof Map || b instanceof Record || b.getClass().isArray()
        ? null
        : constant(b);
  }

  private Part container(@Nullable Object a, Object b) {
    limits.check(Limit.NESTING, depth, "The depth of the values to interpolate");
    if (b instanceof Map<?, ?> map) {
      return map(members(a), map);
    }
    return b instanceof Record record ? record(members(a), record) : sequence(items(a), b);
  }

  private Part sequence(List<?> a, Object b) {
    List<?> ends = items(b);
    int first = parts.size();
    int count = ends.size();
    for (int i = 0; i < count; i++) {
      add(i < a.size(), i < a.size() ? a.get(i) : null, ends.get(i));
    }
    if (b instanceof List) {
      return (t, values) -> new ArrayList<@Nullable Object>(values.subList(first, first + count));
    }
    Class<?> type = b.getClass().getComponentType();
    return (t, values) -> {
      Object array = Array.newInstance(type, count);
      for (int i = 0; i < count; i++) {
        Array.set(array, i, Narrowing.truncated(values.get(first + i), type));
      }
      return array;
    };
  }

  private <K> Part map(Map<?, ?> a, Map<K, ?> b) {
    int first = parts.size();
    List<K> keys = new ArrayList<>(b.size());
    for (Map.Entry<K, ?> entry : b.entrySet()) {
      keys.add(entry.getKey());
      add(a.containsKey(entry.getKey()), a.get(entry.getKey()), entry.getValue());
    }
    return (t, values) -> {
      Map<K, @Nullable Object> map =
          b instanceof SortedMap<K, ?> sorted
              ? new TreeMap<>(sorted.comparator())
              : new LinkedHashMap<>();
      for (int i = 0; i < keys.size(); i++) {
        map.put(keys.get(i), values.get(first + i));
      }
      return map;
    };
  }

  private Part record(Map<?, ?> a, Record b) {
    RecordShape shape = RecordShape.of(b);
    int first = parts.size();
    for (Map.Entry<String, @Nullable Object> entry : shape.read(b).entrySet()) {
      Object start = a.get(entry.getKey());
      Object end = entry.getValue();
      boolean hasStart = a.containsKey(entry.getKey());
      if (end instanceof Number && (!hasStart || end.equals(start))) {
        // An unchanged number may be an identifier too long for a double.
        keep(end);
      } else {
        add(hasStart, start, end);
      }
    }
    int last = parts.size();
    return (t, values) -> shape.make(values.subList(first, last));
  }

  /** An object that both ends share, such as the datum of a pie slice, is not taken apart. */
  @SuppressWarnings("ReferenceEquality")
  private void add(boolean hasStart, @Nullable Object a, @Nullable Object b) {
    if (hasStart && (a != b || b instanceof Number || b instanceof String || b instanceof Color)) {
      defer(a, b);
    } else if (b instanceof Number number) {
      keep(number.doubleValue());
    } else {
      keep(b);
    }
  }

  private void defer(@Nullable Object a, @Nullable Object b) {
    pending.push(new Pending(parts.size(), depth + 1, a, b));
    keep(b);
  }

  private void keep(@Nullable Object value) {
    parts.add((t, values) -> value);
  }

  /** Keeps a colour's class, so that it fits where it came from. Its text is the one D3 gives. */
  private static Interpolator<Color> colorsLike(Color model, Interpolator<String> texts) {
    return t -> {
      RgbColor rgb = Colors.rgb(texts.apply(t));
      if (model instanceof HslColor) {
        return Colors.hsl(rgb);
      }
      if (model instanceof LabColor) {
        return Colors.lab(rgb);
      }
      if (model instanceof HclColor) {
        return Colors.hcl(rgb);
      }
      if (model instanceof CubehelixColor) {
        return Colors.cubehelix(rgb);
      }
      if (model instanceof OklabColor) {
        return Colors.oklab(rgb);
      }
      return model instanceof OklchColor ? Colors.oklch(rgb) : rgb;
    };
  }

  @SuppressWarnings("NullAway") // It overlooks the nullable type argument of a lambda.
  private static Interpolator<@Nullable Object> constant(@Nullable Object value) {
    return t -> value;
  }

  static <T extends @Nullable Object> List<T> listOf(Iterable<? extends T> values) {
    List<T> list = new ArrayList<>();
    values.forEach(list::add);
    return list;
  }

  /** The items of an array or iterable; none for anything else. */
  static List<?> items(@Nullable Object value) {
    List<@Nullable Object> items = new ArrayList<>();
    if (value instanceof Iterable<?> iterable) {
      iterable.forEach(items::add);
    } else if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        items.add(Array.get(value, i));
      }
    }
    return items;
  }

  /** Copies a map, since some refuse to look up null or a key of another type. */
  private static Map<?, ?> members(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return new HashMap<>(map);
    }
    return value instanceof Record record ? RecordShape.of(record).read(record) : new HashMap<>();
  }
}
