package io.d3j.selection;

import io.d3j.dom.internal.Nodes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Binds data to the groups of a selection, and sorts them into update, enter and exit. */
final class Join {
  /** Gives the data of the group under a parent. */
  interface DataSource {
    @Nullable Object[] dataFor(@Nullable Node parent, int groupIndex);
  }

  private Join() {}

  static <D> UpdateSelection<D> bind(
      Groups groups, DataSource source, @Nullable NodeFunction<? super D, ?> key) {
    int count = groups.nodes.length;
    @Nullable Node[][] update = new Node[count][];
    @Nullable Node[][] exit = new Node[count][];
    var enter = new Vacancies[count];
    for (int j = 0; j < count; j++) {
      Node parent = groups.parents[j];
      @Nullable Object[] data = source.dataFor(parent, j);
      update[j] = new Node[data.length];
      exit[j] = groups.nodes[j].clone();
      if (key == null) {
        matchByIndex(data, exit[j], update[j]);
      } else {
        matchByKey(parent, data, key, exit[j], update[j]);
      }
      enter[j] = Vacancies.in(update[j], data);
    }
    return new UpdateSelection<>(
        groups.with(update), new EnterSelection<>(groups.with(update), enter), groups.with(exit));
  }

  private static void matchByIndex(
      @Nullable Object[] data, @Nullable Node[] unmatched, @Nullable Node[] update) {
    for (int i = 0; i < Math.min(data.length, unmatched.length); i++) {
      claim(unmatched, i, data[i], update, i);
    }
  }

  /** Of several nodes or data with one key, only the first can match. */
  private static <D> void matchByKey(
      @Nullable Node parent,
      @Nullable Object[] data,
      NodeFunction<? super D, ?> key,
      @Nullable Node[] unmatched,
      @Nullable Node[] update) {
    var table = new KeyTable(unmatched.length);
    for (int i = 0; i < unmatched.length; i++) {
      Node node = unmatched[i];
      if (node != null) {
        table.add(JoinKeys.normalize(keyOfNode(key, node, i)), i);
      }
    }
    for (int i = 0; i < data.length; i++) {
      // The function is called even with nothing to match, as in D3.
      Object datumKey = Join.<D>keyOfDatum(key, data[i], i, parent);
      int match = unmatched.length == 0 ? -1 : table.get(JoinKeys.normalize(datumKey));
      if (match >= 0) {
        claim(unmatched, match, data[i], update, i);
      }
    }
  }

  private static <D> @Nullable Object keyOfNode(
      NodeFunction<? super D, ?> key, Node node, int index) {
    try {
      return key.apply(Groups.<D>datum(node), index, Groups.element(node));
    } catch (NullPointerException | ClassCastException e) {
      Object datum = Nodes.datum(node);
      throw new IllegalArgumentException(
          "The key function failed on a selected <"
              + node.getNodeName()
              + "> with "
              + (datum == null ? "no datum" : "a datum of " + datum.getClass())
              + ": it is called for the selected elements as well as the new data, so narrow the selector or handle that case",
          e);
    }
  }

  // The data came as Ds, and a selection made straight from nodes has no parent to pass.
  @SuppressWarnings({"unchecked", "NullAway"})
  private static <D> @Nullable Object keyOfDatum(
      NodeFunction<? super D, ?> key, @Nullable Object datum, int index, @Nullable Node parent) {
    return key.apply((D) datum, index, parent == null ? null : Groups.element(parent));
  }

  private static void claim(
      @Nullable Node[] unmatched,
      int from,
      @Nullable Object datum,
      @Nullable Node[] update,
      int to) {
    Node node = unmatched[from];
    if (node != null) {
      Nodes.setDatum(node, datum);
      update[to] = node;
      unmatched[from] = null;
    }
  }

  /** Copies data, so that later changes to the caller's collection cannot reach the selection. */
  static @Nullable Object[] snapshot(@Nullable Iterable<?> data) {
    if (data == null) {
      throw new IllegalArgumentException(
          "The data of a join is null: pass an empty list to join none");
    }
    if (data instanceof Collection<?> collection) {
      return collection.toArray();
    }
    List<@Nullable Object> items = new ArrayList<>();
    data.forEach(items::add);
    return items.toArray();
  }
}
