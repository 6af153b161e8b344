package io.d3j.hierarchy;

import io.d3j.data.internal.Fields;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where children are found when no accessor is given. */
final class DefaultChildren {
  private DefaultChildren() {}

  /** Reads the member called {@code children}, whose items must be of the type that was given. */
  @SuppressWarnings("unchecked") // As in D3, children are taken to be like their parent.
  static <T> @Nullable Iterable<T> named(@Nullable T datum) {
    return (Iterable<T>) Fields.items(datum, "children");
  }

  static Map.Entry<@Nullable Object, @Nullable Object> entry(
      @Nullable Object key, @Nullable Object value) {
    return new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(key, value);
  }

  /** Reads one level of groups or rollups. A group's rows become entries without a key. */
  static List<Map.Entry<@Nullable Object, @Nullable Object>> grouped(
      Map.Entry<@Nullable Object, @Nullable Object> group) {
    Object value = group.getValue();
    List<Map.Entry<@Nullable Object, @Nullable Object>> children = new ArrayList<>();
    if (group instanceof Member) {
      return children;
    }
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, inner) -> children.add(entry(key, inner)));
    } else if (value instanceof Collection<?> items) {
      for (Object item : items) {
        children.add(
            item instanceof Map.Entry<?, ?> inner
                ? entry(inner.getKey(), inner.getValue())
                : new Member(item));
      }
    }
    return children;
  }

  /** A row of a group: a leaf, even if the row is itself a map or a list. */
  private static final class Member
      extends AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object> {
    private static final long serialVersionUID = 1;

    Member(@Nullable Object row) {
      super(null, row);
    }
  }
}
