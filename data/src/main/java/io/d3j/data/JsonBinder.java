package io.d3j.data;

import static io.d3j.data.RecordType.argument;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Turns {@link Json} into records and collections, with an explicit stack. Good for one call. */
final class JsonBinder {
  /** A value under construction, waiting for its children. */
  private static final class Frame {
    final List<Json> children;
    final IntFunction<Type> types;
    final Function<@Nullable Object[], Object> finish;
    final @Nullable Object[] values;
    int done;

    Frame(
        List<Json> children, IntFunction<Type> types, Function<@Nullable Object[], Object> finish) {
      this.children = children;
      this.types = types;
      this.finish = finish;
      this.values = new Object[children.size()];
    }
  }

  private final Map<Class<?>, JsonRecord> records = new LinkedHashMap<>();
  private final Map<Class<?>, Scalars.@Nullable Converter> converters = new HashMap<>();

  private JsonBinder() {}

  @SuppressWarnings("unchecked") // Each value was made for the type; cast() would refuse int.class.
  static <T> List<T> bind(List<Json> values, Class<T> type) {
    var binder = new JsonBinder();
    Object list = binder.run(new Frame(values, i -> type, JsonBinder::toList));
    binder.records.values().forEach(JsonRecord::checkKeysWereFound);
    return (List<T>) list;
  }

  private Object run(Frame root) {
    Deque<Frame> stack = new ArrayDeque<>();
    Frame frame = root;
    while (true) {
      if (frame.done == frame.values.length) {
        Object finished = frame.finish.apply(frame.values);
        if (stack.isEmpty()) {
          return finished;
        }
        frame = stack.pop();
        frame.values[frame.done++] = finished;
      } else {
        Object started = start(frame.children.get(frame.done), frame.types.apply(frame.done));
        if (started instanceof Frame inner) {
          stack.push(frame);
          frame = inner;
        } else {
          frame.values[frame.done++] = started;
        }
      }
    }
  }

  /** Returns a finished value, or the frame that will make it. */
  private @Nullable Object start(Json json, Type type) {
    Class<?> raw = RecordType.erasure(type);
    if (raw == Json.class) {
      return json;
    }
    if (raw == Optional.class) {
      return json.isNull()
          ? Optional.empty()
          : new Frame(
              List.of(json), i -> argument(type, 0), values -> Optional.ofNullable(values[0]));
    }
    if (raw == Object.class && !json.isArray() && !json.isObject()) {
      return json.value();
    }
    if (raw == List.class
        || raw == Collection.class
        || raw == Iterable.class
        || (raw == Object.class && json.isArray())) {
      return new Frame(items(json), i -> argument(type, 0), JsonBinder::toList);
    }
    if (raw == Set.class) {
      return new Frame(
          items(json), i -> argument(type, 0), values -> new LinkedHashSet<>(toList(values)));
    }
    if (raw.isArray()) {
      Type item =
          type instanceof GenericArrayType array
              ? array.getGenericComponentType()
              : raw.getComponentType();
      return new Frame(items(json), i -> item, values -> toArray(values, raw.getComponentType()));
    }
    if (raw == Map.class || raw == Object.class) {
      return startMap(json, type);
    }
    if (json.isNull()) {
      return absent(json, raw);
    }
    return raw.isRecord() ? startRecord(json, raw) : scalar(json, raw);
  }

  private static List<Json> items(Json json) {
    return json.isNull() ? List.of() : json.list();
  }

  private Frame startMap(Json json, Type type) {
    Map<String, Json> members = json.isNull() ? Map.of() : json.members();
    Class<?> keyType = RecordType.erasure(argument(type, 0));
    return new Frame(
        List.copyOf(members.values()),
        i -> argument(type, 1),
        values -> {
          Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
          int i = 0;
          for (String key : members.keySet()) {
            Object typed =
                keyType == Object.class
                    ? key
                    : scalar(new Json(json.place.child(key), key, null, null), keyType);
            map.put(typed, values[i++]);
          }
          return map;
        });
  }

  private Frame startRecord(Json json, Class<?> raw) {
    JsonRecord record = records.computeIfAbsent(raw, JsonRecord::new);
    List<Json> children = record.children(json);
    List<RecordType.Part> parts = record.type.parts;
    return new Frame(
        children,
        // A nullable list that is absent stays null, rather than becoming empty.
        i ->
            children.get(i).isNull() && parts.get(i).isNullable()
                ? Object.class
                : parts.get(i).type(),
        values -> record.type.create(values, json.place::toString));
  }

  private static @Nullable Object absent(Json json, Class<?> type) {
    if (type == double.class) {
      return Double.NaN;
    }
    if (type == float.class) {
      return Float.NaN;
    }
    if (type == boolean.class) {
      return false;
    }
    if (type.isPrimitive()) {
      throw json.mismatch("a value of type " + type + " (a boxed type would allow none)");
    }
    return null;
  }

  private @Nullable Object scalar(Json json, Class<?> type) {
    Scalars.Converter converter = converters.computeIfAbsent(type, Scalars::to);
    if (converter == null) {
      throw new IllegalArgumentException(
          "Cannot bind "
              + json.place
              + " to "
              + type.getName()
              + ": use a record, List, Set, Map, array, string, number, boolean, date or enum");
    }
    try {
      return converter.convert(json.asScalar());
    } catch (BadValue e) {
      throw e.at(json.place.toString());
    }
  }

  private static List<@Nullable Object> toList(@Nullable Object[] values) {
    return new ArrayList<>(Arrays.asList(values));
  }

  private static Object toArray(@Nullable Object[] values, Class<?> itemType) {
    Object array = Array.newInstance(itemType, values.length);
    for (int i = 0; i < values.length; i++) {
      Array.set(array, i, values[i]);
    }
    return array;
  }
}
