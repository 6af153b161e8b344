package io.d3j.interaction;

import io.d3j.dom.Event;
import io.d3j.dom.MouseEvent;
import io.d3j.dom.Touch;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.UiEvent;
import io.d3j.interaction.internal.PageLayout;
import io.d3j.path.Point;
import io.d3j.path.internal.Affine;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Turns client coordinates into those of an element. */
final class Pointers {
  private Pointers() {}

  /** Returns where the mouse is, or the first finger that changed. */
  static Point first(Event event, @Nullable Node target) {
    if (event instanceof MouseEvent mouse) {
      return local(mouse.clientX(), mouse.clientY(), target);
    }
    if (event instanceof TouchEvent touch && !touch.changedTouches().isEmpty()) {
      return of(touch.changedTouches().get(0), target);
    }
    throw new IllegalArgumentException(
        event + " has no position: send a MouseEvent, or a TouchEvent with a touch");
  }

  static List<Point> all(Event event, @Nullable Node target) {
    return event instanceof TouchEvent touch
        ? touch.touches().stream().map(finger -> of(finger, target)).toList()
        : List.of(first(event, target));
  }

  static Point of(Touch touch, @Nullable Node target) {
    return local(touch.clientX(), touch.clientY(), target);
  }

  static UiEvent source(GestureEvent event) {
    UiEvent source = event.sourceEvent();
    if (source == null) {
      throw new IllegalArgumentException(
          "The \""
              + event.type()
              + "\" event came from a program, so it has no position: check sourceEvent() for null first");
    }
    return source;
  }

  private static Point local(double x, double y, @Nullable Node target) {
    if (!(target instanceof Element element)) {
      return new Point(x, y);
    }
    Affine inverse = PageLayout.toClient(element).inverse();
    return inverse == null ? new Point(Double.NaN, Double.NaN) : inverse.apply(x, y);
  }
}
