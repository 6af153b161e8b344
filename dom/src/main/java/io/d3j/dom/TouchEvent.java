package io.d3j.dom;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change in the fingers on a screen.
 *
 * <pre>{@code
 * new TouchEvent("touchstart").touches(new Touch(0, 10, 20), new Touch(1, 90, 20));
 * }</pre>
 */
public final class TouchEvent extends UiEvent {
  private List<Touch> touches = List.of();
  private @Nullable List<Touch> changedTouches;

  /** Creates an event of a type such as {@code "touchstart"}. */
  public TouchEvent(String type) {
    super(type);
  }

  /** Returns the fingers that are on the screen. */
  public List<Touch> touches() {
    return touches;
  }

  /** Sets the fingers that are on the screen. */
  public TouchEvent touches(Touch... touches) {
    this.touches = List.of(touches);
    return this;
  }

  /** Returns the fingers that landed, moved or lifted: unless set, all that are on the screen. */
  public List<Touch> changedTouches() {
    return changedTouches == null ? touches : changedTouches;
  }

  /** Sets the fingers that landed, moved or lifted. */
  public TouchEvent changedTouches(Touch... changedTouches) {
    this.changedTouches = List.of(changedTouches);
    return this;
  }

  @Override
  public TouchEvent bubbles(boolean bubbles) {
    super.bubbles(bubbles);
    return this;
  }

  @Override
  public TouchEvent cancelable(boolean cancelable) {
    super.cancelable(cancelable);
    return this;
  }

  @Override
  public TouchEvent detail(@Nullable Object detail) {
    super.detail(detail);
    return this;
  }

  @Override
  public TouchEvent timeStamp(double timeStamp) {
    super.timeStamp(timeStamp);
    return this;
  }

  @Override
  public TouchEvent shiftKey(boolean shiftKey) {
    super.shiftKey(shiftKey);
    return this;
  }

  @Override
  public TouchEvent ctrlKey(boolean ctrlKey) {
    super.ctrlKey(ctrlKey);
    return this;
  }

  @Override
  public TouchEvent altKey(boolean altKey) {
    super.altKey(altKey);
    return this;
  }

  @Override
  public TouchEvent metaKey(boolean metaKey) {
    super.metaKey(metaKey);
    return this;
  }
}
