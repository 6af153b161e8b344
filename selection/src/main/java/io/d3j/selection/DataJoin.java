package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import io.d3j.dom.internal.ClassList;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.QualifiedName;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A reusable join of data to the children of a container, in the manner of d3fc's. Once configured
 * it may be shared between threads, unless it holds a transition.
 *
 * <pre>{@code
 * var bars = dataJoin("g", "bar").key(Row::name);
 * var joined = bars.apply(svg, rows);
 * joined.enter().append("rect");
 * joined.select("rect").attr("width", Row::value);
 * }</pre>
 *
 * @param <D> the type of data that the key function takes
 */
public final class DataJoin<D> {

  private String element;
  private @Nullable String className;
  private @Nullable NodeFunction<? super D, ?> key;
  private @Nullable Transition<?> transition;

  DataJoin(String element, @Nullable String className) {
    this.element = element;
    this.className = className;
  }

  /** Returns the name of the joined elements. */
  public String element() {
    return element;
  }

  /** Sets the name of the joined elements. */
  public DataJoin<D> element(String name) {
    element = Objects.requireNonNull(name, "name");
    return this;
  }

  /** Returns the class of the joined elements, or null if any will do. */
  public @Nullable String className() {
    return className;
  }

  /** Sets the class that marks the joined elements. */
  public DataJoin<D> className(@Nullable String name) {
    className = name;
    return this;
  }

  /** Joins by a key rather than by index, and returns this typed by what the key takes. */
  public <E extends D> DataJoin<E> key(Function<? super E, ?> key) {
    return keyedBy(Accessors.<E>of(key));
  }

  /** Joins by a key of datum and index. */
  public <E extends D> DataJoin<E> key(IndexedFunction<? super E, ?> key) {
    return keyedBy(Accessors.<E>indexed(key));
  }

  @SuppressWarnings("unchecked") // The key is the only part that has the type.
  private <E extends D> DataJoin<E> keyedBy(NodeFunction<E, ?> newKey) {
    var retyped = (DataJoin<E>) this;
    retyped.key = newKey;
    return retyped;
  }

  /** Returns the transition that times the fading, or null. */
  public @Nullable Transition<?> transition() {
    return transition;
  }

  /** Fades entering and exiting elements with the timing of a transition; null stops that. */
  public DataJoin<D> transition(@Nullable Transition<?> timing) {
    transition = timing;
    return this;
  }

  /**
   * Joins data to the children of each element of a container. If the container is a transition, it
   * times the fading.
   */
  public <E extends D> JoinedSelection<E> apply(
      SelectionOrTransition<?, ?> container, Iterable<? extends E> data) {
    @Nullable Object[] items = Join.snapshot(data);
    return join(container, (parent, j) -> items);
  }

  /** Joins to the children of each element of a container the data derived from its datum. */
  public <P, E extends D> JoinedSelection<E> apply(
      SelectionOrTransition<P, ?> container,
      Function<? super P, ? extends Iterable<? extends E>> data) {
    return join(
        container,
        (parent, j) -> Join.snapshot(data.apply(Groups.<P>datum(Objects.requireNonNull(parent)))));
  }

  private <E extends D> JoinedSelection<E> join(
      SelectionOrTransition<?, ?> container, Join.DataSource data) {
    String tag = QualifiedName.parse(element).tagName();
    ClassList classes = ClassList.parse(className == null ? "" : className);
    Groups children =
        container
            .selection()
            .selectChildren(
                child -> Elements.localName(child).equalsIgnoreCase(tag) && classes.isOn(child))
            .groups;
    UpdateSelection<E> update = Join.bind(children, data, key);
    Selection<E> enter = update.enter().append(element).attr("class", className);
    Selection<E> exit = update.exit();
    Selection<E> merged = enter.merge(update).order();
    Transition<?> timing = container instanceof Transition<?> implicit ? implicit : transition;
    Fading.reprieve(update, timing != null);
    if (timing == null) {
      exit.remove();
    } else {
      Fading.fadeIn(enter, merged, timing);
      Fading.fadeOut(exit, timing);
    }
    return new JoinedSelection<>(merged, enter, exit);
  }
}
