package io.d3j.data;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes and takes apart the records of one class, however private it is. */
final class RecordType<T> {
  /**
   * One component.
   *
   * @param key its name in the data
   * @param optional whether the data may lack it altogether
   */
  record Part(String key, Type type, boolean optional, Method accessor) {
    boolean isNullable() {
      return optional && accessor.getReturnType() != Optional.class;
    }
  }

  final List<Part> parts = new ArrayList<>();
  private final Class<T> type;
  private final Constructor<T> constructor;

  RecordType(Class<T> type) {
    if (!type.isRecord()) {
      throw new IllegalArgumentException(
          "Cannot bind to " + type.getName() + ": it is not a record");
    }
    this.type = type;
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] parameters = new Class<?>[components.length];
    for (RecordComponent component : components) {
      parameters[parts.size()] = component.getType();
      From from = component.getAnnotation(From.class);
      String key = from == null ? component.getName() : from.value();
      parts.add(
          new Part(
              key,
              component.getGenericType(),
              isOptional(component),
              opened(component.getAccessor())));
    }
    try {
      constructor = opened(type.getDeclaredConstructor(parameters));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("A record always has a canonical constructor", e);
    }
  }

  /** Any library's {@code Nullable} will do. */
  private static boolean isOptional(RecordComponent component) {
    return component.getType() == Optional.class
        || Stream.of(
                component.getAnnotatedType().getAnnotations(),
                component.getAccessor().getAnnotations())
            .flatMap(Arrays::stream)
            .anyMatch(annotation -> annotation.annotationType().getSimpleName().equals("Nullable"));
  }

  private <M extends AccessibleObject> M opened(M member) {
    if (!member.trySetAccessible()) {
      throw new IllegalArgumentException(
          "Cannot reach "
              + type.getName()
              + ": add \"opens "
              + type.getPackageName()
              + ";\" to its module-info.java");
    }
    return member;
  }

  String name() {
    return type.getSimpleName();
  }

  T create(@Nullable Object[] values, Supplier<String> place) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IllegalArgumentException(
          "In " + place.get() + ": " + name() + " refused the values: " + cause, cause);
    }
  }

  /** Returns a record's components by their names in the data. */
  Map<String, @Nullable Object> values(Object record) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Part part : parts) {
      try {
        values.put(part.key(), part.accessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException("Cannot read " + part.key() + " of " + name(), e);
      }
    }
    return values;
  }

  static Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType generic) {
      return erasure(generic.getRawType());
    }
    if (type instanceof GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    }
    if (type instanceof WildcardType wildcard) {
      return erasure(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable
        ? erasure(variable.getBounds()[0])
        : (Class<?>) type;
  }

  /** Returns a type argument, or {@code Object} if none is given. */
  static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }
}
