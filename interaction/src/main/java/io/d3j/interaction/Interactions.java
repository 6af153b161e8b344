package io.d3j.interaction;

import io.d3j.dom.Event;
import io.d3j.dom.Touch;
import io.d3j.path.Point;
import io.d3j.selection.Selection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Dragging, zooming, brushing, and the position of the pointer. */
public final class Interactions {
  /** The transform that changes nothing. */
  public static final ZoomTransform zoomIdentity = ZoomTransform.IDENTITY;

  private Interactions() {}

  /** Returns a new drag behaviour. */
  public static <D> Drag<D> drag() {
    return new Drag<>();
  }

  /** Returns a new drag behaviour that is already applied to a selection, and typed by its data. */
  public static <D> Drag<D> drag(Selection<D> selection) {
    Drag<D> drag = drag();
    drag.apply(selection);
    return drag;
  }

  /** Cancels native dragging and text selection in a node's document. */
  public static void dragDisable(Node window) {
    NativeActions.disable(window);
  }

  /** Undoes {@link #dragDisable}. */
  public static void dragEnable(Node window) {
    dragEnable(window, false);
  }

  /**
   * Undoes {@link #dragDisable}, and optionally suppresses clicks until the scheduler next runs.
   */
  public static void dragEnable(Node window, boolean noClick) {
    NativeActions.enable(window, noClick);
  }

  /** Returns a new zoom behaviour. */
  public static <D> Zoom<D> zoom() {
    return new Zoom<>();
  }

  /** Returns the transform of a node or of its nearest zoomable ancestor, or else the identity. */
  public static ZoomTransform zoomTransform(@Nullable Node node) {
    return ZoomGesture.transformOf(node);
  }

  /** Returns a new two-dimensional brush. */
  public static <D> Brush<D> brush() {
    return new Brush<>(BrushAxes.XY);
  }

  /** Returns a new horizontal brush. */
  public static <D> Brush<D> brushX() {
    return new Brush<>(BrushAxes.X);
  }

  /** Returns a new vertical brush. */
  public static <D> Brush<D> brushY() {
    return new Brush<>(BrushAxes.Y);
  }

  /** Returns what the brush on a node has selected, or null. */
  public static @Nullable BrushSelection brushSelection(@Nullable Node node) {
    return BrushState.selectionOf(node);
  }

  /** Returns an event's position in the coordinates of the element whose listener has it. */
  public static Point pointer(Event event) {
    return pointer(event, event.currentTarget());
  }

  /**
   * Returns the position of the mouse, or of the first finger that changed, in an element's
   * coordinates. For null or a document it is in client coordinates; for an element scaled to
   * nothing it is NaN.
   *
   * @throws IllegalArgumentException if the event has no position
   */
  public static Point pointer(Event event, @Nullable Node target) {
    return Pointers.first(event, target);
  }

  /** As {@link #pointer(Event)}, for a gesture's source event. */
  public static Point pointer(GestureEvent event) {
    return pointer(Pointers.source(event));
  }

  /** As {@link #pointer(Event, Node)}, for a gesture's source event. */
  public static Point pointer(GestureEvent event, @Nullable Node target) {
    return pointer(Pointers.source(event), target);
  }

  /** Returns a finger's position in an element's coordinates. */
  public static Point pointer(Touch touch, @Nullable Node target) {
    return Pointers.of(touch, target);
  }

  /**
   * Returns the position of each finger, or of the mouse, for the element whose listener has the
   * event.
   */
  public static List<Point> pointers(Event event) {
    return pointers(event, event.currentTarget());
  }

  /** Returns the position of each finger, or of the mouse, in an element's coordinates. */
  public static List<Point> pointers(Event event, @Nullable Node target) {
    return Pointers.all(event, target);
  }

  /** As {@link #pointers(Event)}, for a gesture's source event. */
  public static List<Point> pointers(GestureEvent event) {
    return pointers(Pointers.source(event));
  }

  /** As {@link #pointers(Event, Node)}, for a gesture's source event. */
  public static List<Point> pointers(GestureEvent event, @Nullable Node target) {
    return pointers(Pointers.source(event), target);
  }
}
