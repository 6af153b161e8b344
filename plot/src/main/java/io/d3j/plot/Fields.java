package io.d3j.plot;

import io.d3j.data.Json;
import io.d3j.geo.Feature;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads a named column from maps, JSON objects, features, records and beans. */
final class Fields {
  private final String name;
  private final Map<Class<?>, Method> getters = new HashMap<>();

  private Fields(String name) {
    this.name = name;
  }

  static Column read(List<?> data, String name) {
    var fields = new Fields(name);
    Column column = Column.of(data.size(), i -> fields.get(data.get(i)));
    if (column.first() == null) {
      fields.requireKnown(data);
    }
    return column;
  }

  static IllegalArgumentException unknown(String name, Collection<?> known) {
    return new IllegalArgumentException("No column \"" + name + "\": the data has " + known);
  }

  /** A key may be absent from some rows, but one that is absent from all is a mistake. */
  private void requireKnown(List<?> data) {
    Set<Object> known = new LinkedHashSet<>();
    for (Object datum : data) {
      Map<?, ?> members = members(datum);
      if (members != null) {
        known.addAll(members.keySet());
      }
    }
    if (!known.isEmpty() && !known.contains(name)) {
      throw unknown(name, known);
    }
  }

  private static @Nullable Map<?, ?> members(@Nullable Object datum) {
    if (datum instanceof Map<?, ?> map) {
      return map;
    }
    if (datum instanceof Feature feature) {
      return feature.properties();
    }
    return datum instanceof Json json && json.value() instanceof Map<?, ?> map ? map : null;
  }

  private @Nullable Object get(@Nullable Object datum) {
    if (datum == null) {
      return null;
    }
    Map<?, ?> members = members(datum);
    if (members != null) {
      Object value = members.get(name);
      return value == null && datum instanceof Feature feature && name.equals("id")
          ? feature.id()
          : value;
    }
    if (datum instanceof Map.Entry<?, ?> entry && (name.equals("key") || name.equals("value"))) {
      return name.equals("key") ? entry.getKey() : entry.getValue();
    }
    try {
      return getters.computeIfAbsent(datum.getClass(), this::getter).invoke(datum);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(
          "Cannot read \""
              + name
              + "\" of "
              + datum.getClass().getName()
              + ": open its package to io.d3j.plot, or pass a method reference",
          e);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException("Reading \"" + name + "\" failed: " + e.getCause(), e);
    }
  }

  private Method getter(Class<?> type) {
    Set<String> known = new TreeSet<>();
    for (Method method : type.getMethods()) {
      String methodName = method.getName();
      if (method.getParameterCount() > 0
          || method.getReturnType() == void.class
          || Set.of("hashCode", "toString", "getClass").contains(methodName)) {
        continue;
      }
      if (methodName.equals(name)
          || methodName.equalsIgnoreCase("get" + name)
          || methodName.equalsIgnoreCase("is" + name)) {
        method.trySetAccessible();
        return method;
      }
      known.add(methodName);
    }
    throw unknown(name, known);
  }
}
