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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses an interpolator by the type of the end value, and descends into containers. Serves one
 * top-level value.
 */
final class Values {
  private final Limits limits;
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

  Interpolator<?> between(@Nullable Object a, @Nullable Object b) {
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
    limits.check(Limit.NESTING, ++depth, "The depth of the values to interpolate");
    Interpolator<?> result = container(a, b);
    depth--;
    return result;
  }

  private Interpolator<?> container(@Nullable Object a, Object b) {
    if (b instanceof List<?> list) {
      return list(items(a), list);
    }
    if (b instanceof Map<?, ?> map) {
      return map(members(a), map);
    }
    if (b instanceof Record record) {
      return record(members(a), record);
    }
    return b.getClass().isArray() ? array(items(a), b) : constant(b);
  }

  /** A part that both ends share, such as the datum of a pie slice, is not taken apart. */
  @SuppressWarnings("ReferenceEquality")
  private Interpolator<?> part(boolean hasStart, @Nullable Object a, @Nullable Object b) {
    if (b instanceof Number number) {
      return hasStart ? between(a, b) : constant(number.doubleValue());
    }
    return hasStart && (a != b || b instanceof String || b instanceof Color)
        ? between(a, b)
        : constant(b);
  }

  private List<Interpolator<?>> byPosition(List<?> a, List<?> b) {
    List<Interpolator<?>> parts = new ArrayList<>(b.size());
    for (Object end : b) {
      boolean hasStart = parts.size() < a.size();
      parts.add(part(hasStart, hasStart ? a.get(parts.size()) : null, end));
    }
    return parts;
  }

  private Interpolator<?> list(List<?> a, List<?> b) {
    List<Interpolator<?>> parts = byPosition(a, b);
    return t -> {
      List<@Nullable Object> result = new ArrayList<>(parts.size());
      for (Interpolator<?> part : parts) {
        result.add(part.apply(t));
      }
      return result;
    };
  }

  private Interpolator<?> array(List<?> a, Object b) {
    List<Interpolator<?>> parts = byPosition(a, items(b));
    Class<?> type = b.getClass().getComponentType();
    return t -> {
      Object result = Array.newInstance(type, parts.size());
      for (int i = 0; i < parts.size(); i++) {
        Array.set(result, i, Narrowing.truncated(parts.get(i).apply(t), type));
      }
      return result;
    };
  }

  private <K> Interpolator<?> map(Map<?, ?> a, Map<K, ?> b) {
    Map<K, Interpolator<?>> parts = new LinkedHashMap<>();
    for (Map.Entry<K, ?> entry : b.entrySet()) {
      parts.put(
          entry.getKey(),
          part(a.containsKey(entry.getKey()), a.get(entry.getKey()), entry.getValue()));
    }
    return t -> {
      Map<K, @Nullable Object> result =
          b instanceof SortedMap<K, ?> sorted
              ? new TreeMap<>(sorted.comparator())
              : new LinkedHashMap<>();
      for (Map.Entry<K, Interpolator<?>> entry : parts.entrySet()) {
        result.put(entry.getKey(), entry.getValue().apply(t));
      }
      return result;
    };
  }

  private Interpolator<?> record(Map<?, ?> a, Record b) {
    RecordShape shape = RecordShape.of(b);
    List<Interpolator<?>> parts = new ArrayList<>();
    for (Map.Entry<String, @Nullable Object> entry : shape.read(b).entrySet()) {
      Object start = a.get(entry.getKey());
      Object end = entry.getValue();
      // An unchanged number may be an identifier too long for a double.
      parts.add(
          end instanceof Number && (end.equals(start) || !a.containsKey(entry.getKey()))
              ? constant(end)
              : part(a.containsKey(entry.getKey()), start, end));
    }
    return t -> shape.make(parts, t);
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
