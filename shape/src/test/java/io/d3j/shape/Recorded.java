package io.d3j.shape;

import io.d3j.conformance.Json;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the names and values in recorded cases into Java's. */
final class Recorded {
  private Recorded() {}

  static <T> T constant(Json name, Class<T> type) {
    try {
      return type.cast(Shapes.class.getField(name.string()).get(null));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Shapes lacks " + name, e);
    }
  }

  static @Nullable Comparator<Double> order(Json name) {
    if (name.isNull()) {
      return null;
    }
    return name.string().equals("ascending") ? Ordering.ASCENDING : Ordering.DESCENDING;
  }

  static double[][] matrix(Json rows) {
    return rows.list().stream().map(Json::numbers).toArray(double[][]::new);
  }

  static Object plain(Json value) {
    return Objects.requireNonNull(value.value());
  }
}
