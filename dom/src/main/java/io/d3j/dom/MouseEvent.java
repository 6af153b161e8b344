package io.d3j.dom;

import org.jspecify.annotations.Nullable;

/**
 * An event from a mouse.
 *
 * <pre>{@code
 * new MouseEvent("mousedown").client(120, 40).shiftKey(true).dispatchTo(node);
 * }</pre>
 */
public sealed class MouseEvent extends UiEvent permits PointerEvent, WheelEvent {
  private int button;
  private int buttons;
  private double clientX;
  private double clientY;

  /** Creates an event of a type such as {@code "click"} or {@code "mousemove"}. */
  public MouseEvent(String type) {
    super(type);
  }

  /** Returns the distance in pixels from the left of the viewport. */
  public final double clientX() {
    return clientX;
  }

  /** Returns the distance in pixels from the top of the viewport. */
  public final double clientY() {
    return clientY;
  }

  /** Sets the position in the viewport, in pixels. */
  public MouseEvent client(double x, double y) {
    clientX = x;
    clientY = y;
    return this;
  }

  /** Returns the button that changed: 0 for the main one, 1 for the middle, 2 for the secondary. */
  @Override
  public int button() {
    return button;
  }

  /** Sets the button that changed: 0 for the main one, 1 for the middle, 2 for the secondary. */
  public MouseEvent button(int button) {
    this.button = button;
    return this;
  }

  /**
   * Returns the sum of the buttons held: 1 for the main one, 2 for the secondary, 4 for the middle.
   */
  public int buttons() {
    return buttons;
  }

  /**
   * Sets the sum of the buttons held: 1 for the main one, 2 for the secondary, 4 for the middle.
   */
  public MouseEvent buttons(int buttons) {
    this.buttons = buttons;
    return this;
  }

  @Override
  public MouseEvent bubbles(boolean bubbles) {
    super.bubbles(bubbles);
    return this;
  }

  @Override
  public MouseEvent cancelable(boolean cancelable) {
    super.cancelable(cancelable);
    return this;
  }

  @Override
  public MouseEvent detail(@Nullable Object detail) {
    super.detail(detail);
    return this;
  }

  @Override
  public MouseEvent timeStamp(double timeStamp) {
    super.timeStamp(timeStamp);
    return this;
  }

  @Override
  public MouseEvent shiftKey(boolean shiftKey) {
    super.shiftKey(shiftKey);
    return this;
  }

  @Override
  public MouseEvent ctrlKey(boolean ctrlKey) {
    super.ctrlKey(ctrlKey);
    return this;
  }

  @Override
  public MouseEvent altKey(boolean altKey) {
    super.altKey(altKey);
    return this;
  }

  @Override
  public MouseEvent metaKey(boolean metaKey) {
    super.metaKey(metaKey);
    return this;
  }
}
