package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import io.d3j.array.IndexedPredicate;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The data of a join that have no element yet. Appending or inserting makes their elements, and
 * gives an ordinary selection. Where a callback takes a node, it is the parent.
 *
 * @param <D> the type of the data
 */
public final class EnterSelection<D> {
  private final Groups groups;
  private final Vacancies[] vacancies;

  EnterSelection(Groups groups, Vacancies[] vacancies) {
    this.groups = groups;
    this.vacancies = vacancies;
  }

  /** Adds an element for each datum, before the next updating sibling so that order is kept. */
  public Selection<D> append(String name) {
    QualifiedName parsed = QualifiedName.parse(name);
    return fill(
        (parent, datum, i, next) -> Nodes.insert(parent, Elements.create(parent, parsed), next));
  }

  /** Adds the element that a function makes for each datum. */
  public Selection<D> append(NodeFunction<? super D, ? extends Element> creator) {
    return fill(
        (parent, datum, i, next) ->
            Insertion.insert(parent, creator.apply(datum, i, Groups.element(parent)), next));
  }

  /** Adds for each datum the element that a function of nothing makes. */
  public Selection<D> append(Supplier<? extends Element> creator) {
    return append((d, i, parent) -> creator.get());
  }

  /** Adds the element that a function makes from each datum. */
  public Selection<D> append(Function<? super D, ? extends Element> creator) {
    return append((d, i, parent) -> creator.apply(d));
  }

  /** Adds the element that a function makes from each datum and its index. */
  public Selection<D> append(IndexedFunction<? super D, ? extends Element> creator) {
    return append((d, i, parent) -> creator.apply(d, i));
  }

  /** Adds an element for each datum as the last child of the parent. */
  public Selection<D> insert(String name) {
    return insert(name, (d, i, parent) -> null);
  }

  /** Adds an element for each datum before the first child that matches a selector, or last. */
  public Selection<D> insert(String name, String before) {
    return insert(name, Insertion.childMatching(before));
  }

  /** Adds an element for each datum before the child that a function gives, or last for null. */
  public Selection<D> insert(
      String name, NodeFunction<? super D, ? extends @Nullable Node> before) {
    return insert(Selections.creator(name), before);
  }

  /** Adds the element that one function makes before the child that another gives. */
  public Selection<D> insert(
      NodeFunction<? super D, ? extends Element> creator,
      NodeFunction<? super D, ? extends @Nullable Node> before) {
    return fill(
        (parent, datum, i, next) -> {
          Element element = Groups.element(parent);
          return Insertion.insert(
              parent, creator.apply(datum, i, element), before.apply(datum, i, element));
        });
  }

  /** Binds each datum to the element that a function finds or makes for it, moving nothing. */
  public Selection<D> select(NodeFunction<? super D, ? extends @Nullable Element> finder) {
    return fill((parent, datum, i, next) -> finder.apply(datum, i, Groups.element(parent)));
  }

  /** Keeps the data that pass a test. */
  public EnterSelection<D> filter(Predicate<? super D> test) {
    return filter((d, i) -> test.test(d));
  }

  /** Keeps the data that pass a test of datum and index. */
  public EnterSelection<D> filter(IndexedPredicate<? super D> test) {
    var kept = new Vacancies[vacancies.length];
    Arrays.setAll(kept, j -> vacancies[j].filter(i -> test.test(datum(vacancies[j], i), i)));
    return new EnterSelection<>(groups, kept);
  }

  /** Runs an action for each datum. */
  public EnterSelection<D> each(Consumer<? super D> action) {
    return each((d, i) -> action.accept(d));
  }

  /** Runs an action for each datum and its index. */
  public EnterSelection<D> each(ObjIntConsumer<? super D> action) {
    for (Vacancies group : vacancies) {
      for (int i = 0; i < group.open.length; i++) {
        if (group.open[i]) {
          action.accept(datum(group, i), i);
        }
      }
    }
    return this;
  }

  /** Passes this to a component, and goes on with the chain. */
  public EnterSelection<D> call(Consumer<? super EnterSelection<D>> component) {
    component.accept(this);
    return this;
  }

  /** Returns the entering data, in order. */
  public List<D> data() {
    List<D> data = new ArrayList<>();
    each(d -> data.add(d));
    return data;
  }

  /** Returns the number of entering data. */
  public int size() {
    return data().size();
  }

  /** Returns whether no data enter. */
  public boolean empty() {
    return size() == 0;
  }

  private interface Filler<D> {
    @Nullable Node fill(Node parent, D datum, int index, @Nullable Node next);
  }

  private Selection<D> fill(Filler<D> filler) {
    @Nullable Node[][] filled = new Node[vacancies.length][];
    for (int j = 0; j < vacancies.length; j++) {
      Vacancies group = vacancies[j];
      filled[j] = new Node[group.open.length];
      for (int i = 0; i < group.open.length; i++) {
        if (group.open[i]) {
          Node parent = parent(j);
          Node node = filler.fill(parent, datum(group, i), i, successor(group, i, parent));
          if (node != null) {
            Nodes.setDatum(node, group.data[i]);
            filled[j][i] = node;
          }
        }
      }
    }
    return new Selection<>(groups.with(filled));
  }

  /** The updating node may lie deeper than the parent, or be gone; D3 throws in both cases. */
  private static @Nullable Node successor(Vacancies group, int index, Node parent) {
    Node next = group.next[index];
    while (next != null && next.getParentNode() != parent) {
      next = next.getParentNode();
    }
    return next;
  }

  private Node parent(int groupIndex) {
    Node parent = groups.parents[groupIndex];
    if (parent == null) {
      throw new IllegalStateException(
          "Entering data have no parent to be added to: join on parent.selectAll(selector), not on select");
    }
    return parent;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The data came as Ds.
  private D datum(Vacancies group, int index) {
    return (D) group.data[index];
  }
}
