package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * A selection in groups, one for each element of the selection that it was made from. It remembers
 * the type of those parents' data, so that each group's data can be derived from its parent's.
 *
 * @param <D> the type of the elements' present data
 * @param <P> the type of the parents' data
 */
public final class NestedSelection<D, P> extends Selection<D> {
  NestedSelection(Groups groups) {
    super(groups);
  }

  /** Binds to each group, by index, the data that a function gives for its parent's datum. */
  public <E> UpdateSelection<E> data(Function<? super P, ? extends Iterable<? extends E>> data) {
    return bind((d, j, parent) -> data.apply(d), null);
  }

  /** Binds to each group, by index, the data for its parent's datum and the group's index. */
  public <E> UpdateSelection<E> data(
      IndexedFunction<? super P, ? extends Iterable<? extends E>> data) {
    return bind((d, j, parent) -> data.apply(d, j), null);
  }

  /** Binds to each group, by index, the data for its parent's datum, index and element. */
  public <E> UpdateSelection<E> data(
      NodeFunction<? super P, ? extends Iterable<? extends E>> data) {
    return bind(data, null);
  }

  /** Binds to each group, by key, the data that a function gives for its parent's datum. */
  public <E> UpdateSelection<E> data(
      Function<? super P, ? extends Iterable<? extends E>> data, Function<? super E, ?> key) {
    return bind((d, j, parent) -> data.apply(d), Accessors.<E>of(key));
  }

  /** Binds to each group the data for its parent's datum, by a key of datum and index. */
  public <E> UpdateSelection<E> data(
      Function<? super P, ? extends Iterable<? extends E>> data,
      IndexedFunction<? super E, ?> key) {
    return bind((d, j, parent) -> data.apply(d), Accessors.<E>indexed(key));
  }

  /** Binds to each group, by key, the data for its parent's datum and the group's index. */
  public <E> UpdateSelection<E> data(
      IndexedFunction<? super P, ? extends Iterable<? extends E>> data,
      Function<? super E, ?> key) {
    return bind((d, j, parent) -> data.apply(d, j), Accessors.<E>of(key));
  }

  /** Binds to each group the data for its parent, by a key of datum, index and node. */
  public <E> UpdateSelection<E> data(
      NodeFunction<? super P, ? extends Iterable<? extends E>> data,
      NodeFunction<? super E, ?> key) {
    return bind(data, key);
  }

  private <E> UpdateSelection<E> bind(
      NodeFunction<? super P, ? extends Iterable<? extends E>> data,
      @Nullable NodeFunction<? super E, ?> key) {
    return Join.bind(
        groups,
        (parent, j) -> {
          Node node = Objects.requireNonNull(parent);
          return Join.snapshot(data.apply(Groups.<P>datum(node), j, Groups.element(node)));
        },
        key);
  }
}
