package io.d3j.interaction;

import static java.util.Objects.requireNonNull;

import io.d3j.dom.WheelEvent;
import io.d3j.format.internal.NumberText;
import io.d3j.interpolate.InterpolatorFactory;
import io.d3j.interpolate.Interpolators;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.selection.NodeFunction;
import io.d3j.selection.SelectionOrTransition;
import io.d3j.selection.TriConsumer;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Panning and zooming by dragging, the wheel, double clicks and pinches. Each element keeps its own
 * transform; listeners put it to use. The methods that change it take a selection, to act at once,
 * or a transition.
 *
 * <pre>{@code
 * svg.call(zoom().scaleExtent(1, 8).on("zoom", event -> g.attr("transform", event.transform())));
 * }</pre>
 *
 * @param <D> the type of the elements' data
 */
public final class Zoom<D> extends Behavior<D, Zoom<D>> {
  final ZoomRules rules = new ZoomRules();
  private final ZoomInput input = new ZoomInput(this);
  private ToDoubleFunction<WheelEvent> wheelDelta = ZoomInput::doublings;
  private InterpolatorFactory<? super double[], double[]> interpolate =
      Interpolators.interpolateZoom;
  private double duration = 250;
  private double clickDistance;
  private double tapDistance = 10;

  Zoom() {
    super(new InputPolicy(), new GestureListeners("zoom"));
    policy.filter =
        (event, d) -> (!event.ctrlKey() || event instanceof WheelEvent) && event.button() == 0;
  }

  /**
   * Sets the listener for {@code "start"}, {@code "zoom"} or {@code "end"}. Several may be given,
   * apart by spaces, each with an optional name: {@code "start.a end.a"}.
   *
   * @throws IllegalArgumentException if a type is unknown
   */
  public Zoom<D> on(String typeNames, Consumer<? super ZoomEvent> listener) {
    listeners.setOfEvent(typeNames, listener);
    return this;
  }

  /** Sets a listener that takes the datum too. A typed listener narrows the datum's type. */
  public <T extends D> Zoom<T> on(
      String typeNames, BiConsumer<? super ZoomEvent, ? super T> listener) {
    listeners.setOfDatum(typeNames, listener);
    return Site.retyped(this);
  }

  /** Sets a listener that takes the datum and the element too. */
  public <T extends D> Zoom<T> on(
      String typeNames, TriConsumer<? super ZoomEvent, ? super T, ? super Element> listener) {
    listeners.setOfNode(typeNames, listener);
    return Site.retyped(this);
  }

  /** Sets the transform, whatever the extents. */
  public void transform(SelectionOrTransition<? extends D, ?> context, ZoomTransform transform) {
    transform(context, transform, null);
  }

  /**
   * Sets the transform. A transition moves the given point least: if null, the viewport's centre.
   */
  public void transform(
      SelectionOrTransition<? extends D, ?> context,
      ZoomTransform transform,
      @Nullable Point point) {
    requireNonNull(transform, "transform");
    move(context, point, site -> transform);
  }

  /** Sets the transform for each datum. */
  public <T extends D> void transform(
      SelectionOrTransition<T, ?> context, Function<? super T, ZoomTransform> transform) {
    transform(context, (d, i, node) -> transform.apply(d));
  }

  /** Sets the transform for each element. */
  public <T extends D> void transform(
      SelectionOrTransition<T, ?> context, NodeFunction<? super T, ZoomTransform> transform) {
    NodeFunction<Object, ZoomTransform> accessor = Site.retyped(transform);
    move(context, null, site -> site.evaluate(accessor, "zoom transform"));
  }

  /** Pans by a distance in the content's units, within the extents. */
  public void translateBy(SelectionOrTransition<? extends D, ?> context, double x, double y) {
    translateBy(context, d -> x, d -> y);
  }

  /** Pans by a distance for each datum. */
  public <T extends D> void translateBy(
      SelectionOrTransition<T, ?> context,
      ToDoubleFunction<? super T> x,
      ToDoubleFunction<? super T> y) {
    move(
        context,
        null,
        site ->
            rules.constrain(
                ZoomGesture.transformOf(site.node()).translate(site.number(x), site.number(y)),
                rules.viewport(site)));
  }

  /** Pans a point of the content to the centre of the viewport, within the extents. */
  public void translateTo(SelectionOrTransition<? extends D, ?> context, double x, double y) {
    translateTo(context, x, y, null);
  }

  /** Pans a point of the content to a point of the viewport: if null, its centre. */
  public void translateTo(
      SelectionOrTransition<? extends D, ?> context, double x, double y, @Nullable Point point) {
    move(context, point, site -> rules.pannedTo(site, new Point(x, y), point));
  }

  /** Pans a point for each datum to the centre of the viewport. */
  public <T extends D> void translateTo(
      SelectionOrTransition<T, ?> context,
      ToDoubleFunction<? super T> x,
      ToDoubleFunction<? super T> y) {
    move(
        context,
        null,
        site -> rules.pannedTo(site, new Point(site.number(x), site.number(y)), null));
  }

  /** Multiplies the scale about the centre of the viewport, within the extents. */
  public void scaleBy(SelectionOrTransition<? extends D, ?> context, double factor) {
    scaleBy(context, factor, null);
  }

  /** Multiplies the scale about a point of the viewport: if null, its centre. */
  public void scaleBy(
      SelectionOrTransition<? extends D, ?> context, double factor, @Nullable Point point) {
    move(context, point, site -> rules.scaledBy(site, factor, point));
  }

  /** Multiplies the scale by a factor for each datum. */
  public <T extends D> void scaleBy(
      SelectionOrTransition<T, ?> context, ToDoubleFunction<? super T> factor) {
    move(context, null, site -> rules.scaledBy(site, site.number(factor), null));
  }

  /** Sets the scale about the centre of the viewport, within the extents. */
  public void scaleTo(SelectionOrTransition<? extends D, ?> context, double k) {
    scaleTo(context, k, null);
  }

  /** Sets the scale about a point of the viewport: if null, its centre. */
  public void scaleTo(
      SelectionOrTransition<? extends D, ?> context, double k, @Nullable Point point) {
    move(context, point, site -> rules.scaledTo(site, k, point));
  }

  /** Sets the scale for each datum. */
  public <T extends D> void scaleTo(
      SelectionOrTransition<T, ?> context, ToDoubleFunction<? super T> k) {
    move(context, null, site -> rules.scaledTo(site, site.number(k), null));
  }

  private void move(
      SelectionOrTransition<?, ?> context,
      @Nullable Point point,
      Function<Site, ZoomTransform> destination) {
    new ZoomMove(this, destination, point, null).run(context);
  }

  /** Returns the accessor of the viewport. */
  public NodeFunction<D, Bounds> extent() {
    return Site.retyped(rules.extent);
  }

  /** Sets the viewport. By default it is the svg's view box, or else its size. */
  public Zoom<D> extent(double x0, double y0, double x1, double y1) {
    return extent(new Bounds(x0, y0, x1, y1));
  }

  /** Sets the viewport. */
  public Zoom<D> extent(Bounds extent) {
    requireNonNull(extent, "extent");
    return extent((d, i, node) -> extent);
  }

  /** Sets the viewport for each datum. */
  public <T extends D> Zoom<T> extent(Function<? super T, Bounds> extent) {
    return extent((T d, int i, Element node) -> extent.apply(d));
  }

  /** Sets the viewport for each element. */
  public <T extends D> Zoom<T> extent(NodeFunction<? super T, Bounds> extent) {
    rules.extent = Site.retyped(extent);
    return Site.retyped(this);
  }

  /** Returns the least and the greatest scale. */
  public double[] scaleExtent() {
    return new double[] {rules.minScale, rules.maxScale};
  }

  /**
   * Sets the least and the greatest scale: by default, 0 and infinity.
   *
   * @throws IllegalArgumentException if either is NaN
   */
  public Zoom<D> scaleExtent(double min, double max) {
    if (Double.isNaN(min) || Double.isNaN(max)) {
      throw new IllegalArgumentException(
          "Invalid scale extent "
              + NumberText.of(min)
              + ", "
              + NumberText.of(max)
              + ": use 0 or infinity for no limit");
    }
    rules.minScale = min;
    rules.maxScale = max;
    return this;
  }

  /** Sets the least and the greatest scale from an array of the two. */
  public Zoom<D> scaleExtent(double[] extent) {
    if (extent.length != 2) {
      throw new IllegalArgumentException(
          "Invalid scale extent " + Arrays.toString(extent) + ": give two numbers");
    }
    return scaleExtent(extent[0], extent[1]);
  }

  /** Returns the bounds of the world. */
  public Bounds translateExtent() {
    return rules.world;
  }

  /** Sets the bounds of the world, which the viewport cannot leave. By default there are none. */
  public Zoom<D> translateExtent(double x0, double y0, double x1, double y1) {
    return translateExtent(new Bounds(x0, y0, x1, y1));
  }

  /** Sets the bounds of the world. */
  public Zoom<D> translateExtent(Bounds extent) {
    rules.world = requireNonNull(extent, "extent");
    return this;
  }

  /** Returns the correction made to each transform. */
  public ZoomConstraint constrain() {
    return rules.constraint;
  }

  /** Sets the correction made to each transform. The default enforces the translate extent. */
  public Zoom<D> constrain(ZoomConstraint constraint) {
    rules.constraint = requireNonNull(constraint, "constraint");
    return this;
  }

  /** Returns the power of two that a wheel event zooms by. */
  public ToDoubleFunction<WheelEvent> wheelDelta() {
    return wheelDelta;
  }

  /** Sets the power of two that a wheel event zooms by. */
  public Zoom<D> wheelDelta(ToDoubleFunction<WheelEvent> wheelDelta) {
    this.wheelDelta = requireNonNull(wheelDelta, "wheelDelta");
    return this;
  }

  /** Sets one power of two for every wheel event. */
  public Zoom<D> wheelDelta(double delta) {
    return wheelDelta(event -> delta);
  }

  /** Returns how transitions pass between views. */
  public InterpolatorFactory<? super double[], double[]> interpolate() {
    return interpolate;
  }

  /**
   * Sets how transitions pass between views, each {@code {x, y, width}}: {@code interpolateZoom} by
   * default, {@code interpolateNumberArray} for a straight line.
   */
  public Zoom<D> interpolate(InterpolatorFactory<? super double[], double[]> interpolate) {
    this.interpolate = requireNonNull(interpolate, "interpolate");
    return this;
  }

  /** Returns the milliseconds that a double click or tap takes to zoom. */
  public double duration() {
    return duration;
  }

  /**
   * Sets the milliseconds that a double click or tap takes to zoom: 250 by default, 0 for at once.
   */
  public Zoom<D> duration(double duration) {
    this.duration = duration;
    return this;
  }

  /** Returns how far the mouse may move and still click. */
  public double clickDistance() {
    return clickDistance;
  }

  /** Sets how many client pixels the mouse may move and still click: 0 by default. */
  public Zoom<D> clickDistance(double clickDistance) {
    this.clickDistance = Math.abs(clickDistance);
    return this;
  }

  /** Returns how far apart the taps of a double tap may be. */
  public double tapDistance() {
    return tapDistance;
  }

  /** Sets how far apart the taps of a double tap may be: 10 by default. */
  public Zoom<D> tapDistance(double tapDistance) {
    this.tapDistance = tapDistance;
    return this;
  }

  @Override
  void install(Site site) {
    input.install(site);
  }
}
