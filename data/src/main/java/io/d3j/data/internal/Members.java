package io.d3j.data.internal;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds {@code name()}, {@code getName()} or the field {@code name}, unless it is private. */
final class Members {
  private static final ClassValue<Map<String, Optional<AccessibleObject>>> FOUND =
      new ClassValue<>() {
        @Override
        protected Map<String, Optional<AccessibleObject>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private Members() {}

  static @Nullable Object read(Object datum, String name) {
    Class<?> type = datum.getClass();
    AccessibleObject member = member(type, name).orElse(null);
    try {
      if (member instanceof Method method) {
        return method.invoke(datum);
      }
      return member instanceof Field field ? field.get(datum) : null;
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(
          "Cannot read \""
              + name
              + "\" of "
              + type.getName()
              + ": its module does not open its package; open it, or pass an accessor",
          e);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException(
          "Reading \"" + name + "\" of " + type.getName() + " failed: " + e.getCause(), e);
    }
  }

  static boolean has(Object datum, String name) {
    return member(datum.getClass(), name).isPresent();
  }

  private static Optional<AccessibleObject> member(Class<?> type, String name) {
    Map<String, Optional<AccessibleObject>> known = FOUND.get(type);
    Optional<AccessibleObject> member = known.get(name);
    return member != null ? member : known.computeIfAbsent(name, key -> find(type, key));
  }

  private static Optional<AccessibleObject> find(Class<?> type, String name) {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    String getter = "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    for (Class<?> owner = type;
        owner != null && owner != Object.class;
        owner = owner.getSuperclass()) {
      for (String wanted : List.of(name, getter)) {
        for (Method method : owner.getDeclaredMethods()) {
          if (isGetter(method, wanted)) {
            return opened(method);
          }
        }
      }
      for (Field field : owner.getDeclaredFields()) {
        if (matches(field, name)) {
          return opened(field);
        }
      }
    }
    // What is left is the default methods of interfaces.
    for (Method method : type.getMethods()) {
      if (method.isDefault() && (isGetter(method, name) || isGetter(method, getter))) {
        return opened(method);
      }
    }
    return Optional.empty();
  }

  private static boolean isGetter(Method method, String name) {
    return method.getParameterCount() == 0
        && method.getReturnType() != void.class
        && matches(method, name);
  }

  private static boolean matches(Member member, String name) {
    return member.getName().equals(name)
        && (member.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0;
  }

  private static Optional<AccessibleObject> opened(AccessibleObject member) {
    // A refusal is reported when the member is read.
    member.trySetAccessible();
    return Optional.of(member);
  }
}
