package io.d3j.interpolate;

import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes the records of one class apart and makes new ones. */
final class RecordShape {
  private static final ClassValue<RecordShape> SHAPES =
      new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
          return new RecordShape(type);
        }
      };

  private final Method[] accessors;
  private final Class<?>[] types;
  private final Constructor<?> constructor;

  private RecordShape(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    accessors = new Method[components.length];
    types = new Class<?>[components.length];
    try {
      for (int i = 0; i < components.length; i++) {
        types[i] = components[i].getType();
        accessors[i] = components[i].getAccessor();
        accessors[i].setAccessible(true);
      }
      constructor = type.getDeclaredConstructor(types);
      constructor.setAccessible(true);
    } catch (NoSuchMethodException | InaccessibleObjectException e) {
      throw new IllegalArgumentException(
          "Cannot interpolate "
              + type.getName()
              + ": make it public in an exported package, or open its package to io.d3j.interpolate",
          e);
    }
  }

  static RecordShape of(Record record) {
    return SHAPES.get(record.getClass());
  }

  /** The components by name, in order. */
  Map<String, @Nullable Object> read(Record record) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    try {
      for (Method accessor : accessors) {
        members.put(accessor.getName(), accessor.invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
    return members;
  }

  Object make(List<@Nullable Object> values) {
    @Nullable Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      arguments[i] = Narrowing.rounded(values.get(i), types[i]);
    }
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  private IllegalArgumentException failure(ReflectiveOperationException e) {
    Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
    return new IllegalArgumentException(
        "Cannot interpolate " + constructor.getName() + ": it threw " + cause, cause);
  }
}
