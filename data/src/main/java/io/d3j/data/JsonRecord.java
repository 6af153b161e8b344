package io.d3j.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches the keys of JSON objects to the components of one record class. */
final class JsonRecord {
  final RecordType<?> type;

  /** Objects of one kind mostly have the same keys, so each set of keys is matched once. */
  private final Map<Set<String>, List<String>> matches = new LinkedHashMap<>();

  private @Nullable Json firstObject;

  JsonRecord(Class<?> recordClass) {
    type = new RecordType<>(recordClass);
  }

  /** Returns the value for each component. An array of single values is taken by position. */
  List<Json> children(Json json) {
    if (json.items != null
        && json.items.size() == type.parts.size()
        && json.items.stream().noneMatch(Json::isObject)) {
      return json.items;
    }
    if (json.members == null) {
      String name = type.name();
      String hint =
          json.isArray() ? " (for many, use list(" + name + ".class) or " + name + "[].class)" : "";
      throw json.mismatch("an object for " + name + hint);
    }
    firstObject = firstObject == null ? json : firstObject;
    List<Json> children = new ArrayList<>(type.parts.size());
    try {
      for (String key : matches.computeIfAbsent(json.members.keySet(), this::match)) {
        children.add(json.get(key));
      }
    } catch (BadValue e) {
      throw e.at(json.place.toString());
    }
    return children;
  }

  private List<String> match(Set<String> keys) {
    var names = new Names(keys);
    return type.parts.stream()
        .map(part -> Objects.requireNonNullElse(names.spelling(part.key()), part.key()))
        .toList();
  }

  /** A misspelt {@code double} would be NaN throughout, and the wrong record all null. */
  void checkKeysWereFound() {
    if (firstObject == null || firstObject.size() == 0) {
      return;
    }
    boolean anyFound = IntStream.range(0, type.parts.size()).anyMatch(this::wasFound);
    for (int i = 0; i < type.parts.size(); i++) {
      RecordType.Part part = type.parts.get(i);
      boolean needed =
          part.type() == double.class
              || part.type() == float.class
              || (!anyFound && !part.optional());
      if (needed && !wasFound(i)) {
        String component = type.name() + "." + part.accessor().getName();
        throw firstObject.mismatch(
            "a key for " + component + " (name one with @From, or make it Optional)");
      }
    }
  }

  private boolean wasFound(int part) {
    return matches.entrySet().stream().anyMatch(m -> m.getKey().contains(m.getValue().get(part)));
  }
}
