package io.d3j.interaction;

import io.d3j.dom.MouseEvent;
import io.d3j.dom.UiEvent;
import io.d3j.selection.NodePredicate;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Decides which input may start a behaviour's gestures. */
final class InputPolicy {
  /** Browsers follow a tap with mouse events, for pages that know nothing of touch. */
  private static final double EMULATED_MOUSE_MILLIS = 500;

  BiPredicate<UiEvent, Object> filter = (event, d) -> !event.ctrlKey() && event.button() == 0;
  @Nullable NodePredicate<Object> touchable;
  private final Countdown sinceTouch = new Countdown();

  boolean accepts(Site site, UiEvent event) {
    return filter.test(event, site.datum());
  }

  boolean acceptsPress(Site site, MouseEvent event) {
    return !sinceTouch.isRunning() && accepts(site, event);
  }

  void touchEnded(Site site) {
    sinceTouch.start(site.node(), EMULATED_MOUSE_MILLIS, () -> {});
  }

  /**
   * Returns whether to listen for touches. There is no device to ask, so unless told we listen, but
   * leave the markup as a desktop browser would.
   */
  boolean prepareForTouch(Site site, boolean disableTouchAction) {
    if (touchable == null) {
      return true;
    }
    if (!touchable.test(site.datum(), site.index(), site.node())) {
      return false;
    }
    if (disableTouchAction) {
      site.selection().style("touch-action", "none");
    }
    site.selection().style("-webkit-tap-highlight-color", "rgba(0, 0, 0, 0)");
    return true;
  }
}
