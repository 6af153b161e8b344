package io.d3j.interaction;

import static java.util.Objects.requireNonNull;

import io.d3j.dom.UiEvent;
import io.d3j.interaction.internal.PageLayout;
import io.d3j.path.Bounds;
import io.d3j.selection.NoValue;
import io.d3j.selection.NodeFunction;
import io.d3j.selection.SelectionOrTransition;
import io.d3j.selection.TriConsumer;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Selecting an interval or a rectangle by dragging. Apply it to a {@code g}, in which it draws
 * itself; apply it again after changing its extent. The methods that move it take a selection, to
 * act at once, or a transition.
 *
 * <pre>{@code
 * svg.append("g").call(brush).call(brush::move, 100, 200);
 * }</pre>
 *
 * @param <D> the type of the elements' data
 */
@SuppressWarnings("overloads") // A null picks the NoValue overload.
public final class Brush<D> extends Behavior<D, Brush<D>> {
  final BrushAxes axes;
  private NodeFunction<Object, Bounds> area = (d, i, node) -> PageLayout.viewport(node);
  private boolean keyModifiers = true;
  private double handleSize = 6;

  Brush(BrushAxes axes) {
    super(new InputPolicy(), new GestureListeners("brush"));
    this.axes = axes;
  }

  /**
   * Sets the listener for {@code "start"}, {@code "brush"} or {@code "end"}. Several may be given,
   * apart by spaces, each with an optional name: {@code "start.a end.a"}.
   *
   * @throws IllegalArgumentException if a type is unknown
   */
  public Brush<D> on(String typeNames, Consumer<? super BrushEvent> listener) {
    listeners.setOfEvent(typeNames, listener);
    return this;
  }

  /** Sets a listener that takes the datum too. A typed listener narrows the datum's type. */
  public <T extends D> Brush<T> on(
      String typeNames, BiConsumer<? super BrushEvent, ? super T> listener) {
    listeners.setOfDatum(typeNames, listener);
    return Site.retyped(this);
  }

  /** Sets a listener that takes the datum and the element too. */
  public <T extends D> Brush<T> on(
      String typeNames, TriConsumer<? super BrushEvent, ? super T, ? super Element> listener) {
    listeners.setOfNode(typeNames, listener);
    return Site.retyped(this);
  }

  /**
   * Sets the selection to {@link Bounds}, a {@link BrushSelection}, two corners, or, in one
   * dimension, an array or list of two numbers. Null clears it.
   *
   * @throws IllegalArgumentException if it is none of these, or is not finite
   * @throws IllegalStateException if no brush was applied to an element
   */
  public void move(SelectionOrTransition<? extends D, ?> context, @Nullable Object selection) {
    move(context, selection, null);
  }

  /** Sets the selection, and gives listeners a source event. */
  public void move(
      SelectionOrTransition<? extends D, ?> context,
      @Nullable Object selection,
      @Nullable UiEvent sourceEvent) {
    new BrushMove(this, (d, i, node) -> selection, sourceEvent).run(context);
  }

  /** Sets the ends of a one-dimensional selection. */
  public void move(SelectionOrTransition<? extends D, ?> context, double from, double to) {
    move(context, new double[] {from, to});
  }

  /** Sets the edges of the selection. */
  public void move(
      SelectionOrTransition<? extends D, ?> context, double x0, double y0, double x1, double y1) {
    move(context, new Bounds(x0, y0, x1, y1));
  }

  /** Sets the selection for each datum. */
  public <T extends D> void move(
      SelectionOrTransition<T, ?> context, Function<? super T, ?> selection) {
    move(context, (d, i, node) -> selection.apply(d));
  }

  /** Sets the selection for each element. */
  public <T extends D> void move(
      SelectionOrTransition<T, ?> context, NodeFunction<? super T, ?> selection) {
    new BrushMove(this, Site.retyped(selection), null).run(context);
  }

  /** Clears the selection: {@code move(context, null)}. */
  public <T extends D> void move(SelectionOrTransition<T, ?> context, @Nullable NoValue none) {
    clear(context);
  }

  /** Clears the selection. */
  public void clear(SelectionOrTransition<? extends D, ?> context) {
    clear(context, null);
  }

  /** Clears the selection, and gives listeners a source event. */
  public void clear(SelectionOrTransition<? extends D, ?> context, @Nullable UiEvent sourceEvent) {
    move(context, null, sourceEvent);
  }

  /** Returns the accessor of the area that can be brushed. */
  public NodeFunction<D, Bounds> extent() {
    return Site.retyped(area);
  }

  /** Sets the area that can be brushed. By default it is the svg's view box, or else its size. */
  public Brush<D> extent(double x0, double y0, double x1, double y1) {
    return extent(new Bounds(x0, y0, x1, y1));
  }

  /** Sets the area that can be brushed. */
  public Brush<D> extent(Bounds extent) {
    requireNonNull(extent, "extent");
    return extent((d, i, node) -> extent);
  }

  /** Sets the area that can be brushed for each datum. */
  public <T extends D> Brush<T> extent(Function<? super T, Bounds> extent) {
    return extent((T d, int i, Element node) -> extent.apply(d));
  }

  /** Sets the area that can be brushed for each element. */
  public <T extends D> Brush<T> extent(NodeFunction<? super T, Bounds> extent) {
    area = Site.retyped(extent);
    return Site.retyped(this);
  }

  /** Returns whether Shift, Alt, Meta and the space bar change a gesture. */
  public boolean keyModifiers() {
    return keyModifiers;
  }

  /** Sets whether Shift, Alt, Meta and the space bar change a gesture, as they do by default. */
  public Brush<D> keyModifiers(boolean keyModifiers) {
    this.keyModifiers = keyModifiers;
    return this;
  }

  /** Returns the thickness of the handles. */
  public double handleSize() {
    return handleSize;
  }

  /** Sets the thickness of the handles: 6 by default. */
  public Brush<D> handleSize(double handleSize) {
    this.handleSize = handleSize;
    return this;
  }

  @Override
  void install(Site site) {
    BrushState state = BrushState.configure(site.node(), axes, site.evaluate(area, "brush extent"));
    BrushMarkup.build(site.selection(), axes, state.extent);
    BrushMarkup.show(site.selection(), state.box, handleSize);
    new BrushInput(this).install(site);
  }
}
