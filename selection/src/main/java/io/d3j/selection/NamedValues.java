package io.d3j.selection;

import io.d3j.array.InternMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Walks a map of attributes or styles in an order that is the same on every run. */
final class NamedValues {
  private NamedValues() {}

  static void forEach(
      Map<String, ? extends @Nullable Object> values, BiConsumer<String, @Nullable Object> action) {
    // Map.of shuffles its entries anew in each JVM.
    boolean ordered =
        values instanceof LinkedHashMap<?, ?>
            || values instanceof SortedMap<?, ?>
            || values instanceof InternMap<?, ?>;
    (ordered ? values : new TreeMap<>(values)).forEach(action);
  }
}
