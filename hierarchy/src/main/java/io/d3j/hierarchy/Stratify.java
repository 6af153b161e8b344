package io.d3j.hierarchy;

import io.d3j.array.IndexedFunction;
import io.d3j.data.internal.Fields;
import io.d3j.format.internal.ValueText;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds a hierarchy from a table: by each row's id and its parent's, or by a path. Ids are
 * compared as text, so {@code 1}, {@code 1.0} and {@code "1"} are one id; null and empty text mean
 * none. By default they are the rows' members {@code id} and {@code parentId}. May be shared
 * between threads once configured.
 *
 * @param <T> the type of row that the accessors take
 */
public final class Stratify<T> {
  private IndexedFunction<T, ? extends @Nullable Object> id = member("id");
  private IndexedFunction<T, ? extends @Nullable Object> parentId = member("parentId");
  private @Nullable IndexedFunction<T, ? extends @Nullable Object> path;

  private boolean uniqueIds = true;

  Stratify() {}

  @SuppressWarnings("NullAway") // It does not see that the lambda may return null.
  private static <T> IndexedFunction<T, @Nullable Object> member(String name) {
    return (d, i) -> Fields.get(d, name);
  }

  /**
   * Returns the root. Children keep the order of the rows.
   *
   * @throws IllegalArgumentException naming the ids at fault, if there is no root, several roots, a
   *     missing parent, a duplicate id or a cycle
   */
  public <U extends T> Node<U> apply(Iterable<U> rows) {
    Lineage<U> lineage = new Lineage<>(uniqueIds);
    int index = 0;
    for (U row : rows) {
      if (path == null) {
        lineage.add(row, text(id.apply(row, index)), text(parentId.apply(row, index)));
      } else {
        Object location = Fields.plain(path.apply(row, index));
        if (location == null) {
          throw new IllegalArgumentException(
              "Row " + index + " has no path: give it one or leave it out");
        }
        String normal = SlashPaths.normalize(ValueText.of(location));
        lineage.add(row, normal, SlashPaths.parent(normal));
      }
      index++;
    }
    return path == null ? lineage.root() : lineage.rootWithImpliedAncestors();
  }

  /** Returns the root, as {@link #apply(Iterable)} does. */
  public <U extends T> Node<U> apply(U[] rows) {
    return apply(Arrays.asList(rows));
  }

  /**
   * Returns the root by these accessors, which take their type from the rows. This operator is left
   * as it was.
   */
  public <U extends T> Node<U> apply(
      Iterable<U> rows,
      Function<? super U, ? extends @Nullable Object> id,
      Function<? super U, ? extends @Nullable Object> parentId) {
    return new Stratify<U>().uniqueIds(uniqueIds).<U>id(id).<U>parentId(parentId).apply(rows);
  }

  private static @Nullable String text(@Nullable Object given) {
    Object value = Fields.plain(given);
    // NaN is how a missing number is spelt.
    if (value == null || (value instanceof Double number && number.isNaN())) {
      return null;
    }
    String text = ValueText.of(value);
    return text.isEmpty() ? null : text;
  }

  /** Returns the accessor of each row's id. */
  public IndexedFunction<T, ? extends @Nullable Object> id() {
    return id;
  }

  /** Sets the accessor of each row's id. */
  public <U extends T> Stratify<U> id(Function<? super U, ? extends @Nullable Object> id) {
    return id((U d, int i) -> id.apply(d));
  }

  /** Sets the accessor of each row's id, given its index too. */
  public <U extends T> Stratify<U> id(IndexedFunction<? super U, ? extends @Nullable Object> id) {
    Stratify<U> narrowed = narrow();
    narrowed.id = id::apply;
    return narrowed;
  }

  /** Returns the accessor of the id of each row's parent. */
  public IndexedFunction<T, ? extends @Nullable Object> parentId() {
    return parentId;
  }

  /** Sets the accessor of the id of each row's parent. */
  public <U extends T> Stratify<U> parentId(
      Function<? super U, ? extends @Nullable Object> parentId) {
    return parentId((U d, int i) -> parentId.apply(d));
  }

  /** Sets the accessor of the id of each row's parent, given its index too. */
  public <U extends T> Stratify<U> parentId(
      IndexedFunction<? super U, ? extends @Nullable Object> parentId) {
    Stratify<U> narrowed = narrow();
    narrowed.parentId = parentId::apply;
    return narrowed;
  }

  /** Returns the accessor of each row's path, or null. */
  public @Nullable IndexedFunction<T, ? extends @Nullable Object> path() {
    return path;
  }

  /**
   * Sets the accessor of each row's path, such as {@code a/b/c}, which then replaces both ids.
   * Ancestors that have no row get a node whose data is null.
   */
  public <U extends T> Stratify<U> path(Function<? super U, ? extends @Nullable Object> path) {
    return path((U d, int i) -> path.apply(d));
  }

  /** Sets the accessor of each row's path, given its index too; null goes back to ids. */
  public <U extends T> Stratify<U> path(
      @Nullable IndexedFunction<? super U, ? extends @Nullable Object> path) {
    Stratify<U> narrowed = narrow();
    narrowed.path = path == null ? null : path::apply;
    return narrowed;
  }

  /** Returns whether every duplicate id is an error. */
  public boolean uniqueIds() {
    return uniqueIds;
  }

  /**
   * Sets whether every duplicate id or path is an error, as by default. If not, leaves may share
   * one, as in D3.
   */
  public Stratify<T> uniqueIds(boolean uniqueIds) {
    this.uniqueIds = uniqueIds;
    return this;
  }

  /** Returns an independent operator with the same settings. */
  public Stratify<T> copy() {
    Stratify<T> copy = new Stratify<>();
    copy.id = id;
    copy.parentId = parentId;
    copy.path = path;
    copy.uniqueIds = uniqueIds;
    return copy;
  }

  @SuppressWarnings("unchecked") // Accessors of T take any U.
  private <U extends T> Stratify<U> narrow() {
    return (Stratify<U>) this;
  }
}
