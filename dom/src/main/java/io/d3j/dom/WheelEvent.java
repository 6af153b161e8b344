package io.d3j.dom;

import org.jspecify.annotations.Nullable;

/** A turn of a wheel, or a scroll or pinch on a trackpad. */
public final class WheelEvent extends MouseEvent {
  private double deltaX;
  private double deltaY;
  private int deltaMode;

  /** Creates an event of a type such as {@code "wheel"}. */
  public WheelEvent(String type) {
    super(type);
  }

  /** Returns the distance scrolled to the right. */
  public double deltaX() {
    return deltaX;
  }

  /** Sets the distance scrolled to the right. */
  public WheelEvent deltaX(double deltaX) {
    this.deltaX = deltaX;
    return this;
  }

  /** Returns the distance scrolled down. */
  public double deltaY() {
    return deltaY;
  }

  /** Sets the distance scrolled down. */
  public WheelEvent deltaY(double deltaY) {
    this.deltaY = deltaY;
    return this;
  }

  /** Returns the unit of the distances: 0 for pixels, 1 for lines, 2 for pages. */
  public int deltaMode() {
    return deltaMode;
  }

  /** Sets the unit of the distances: 0 for pixels, 1 for lines, 2 for pages. */
  public WheelEvent deltaMode(int deltaMode) {
    this.deltaMode = deltaMode;
    return this;
  }

  @Override
  public WheelEvent bubbles(boolean bubbles) {
    super.bubbles(bubbles);
    return this;
  }

  @Override
  public WheelEvent cancelable(boolean cancelable) {
    super.cancelable(cancelable);
    return this;
  }

  @Override
  public WheelEvent detail(@Nullable Object detail) {
    super.detail(detail);
    return this;
  }

  @Override
  public WheelEvent timeStamp(double timeStamp) {
    super.timeStamp(timeStamp);
    return this;
  }

  @Override
  public WheelEvent shiftKey(boolean shiftKey) {
    super.shiftKey(shiftKey);
    return this;
  }

  @Override
  public WheelEvent ctrlKey(boolean ctrlKey) {
    super.ctrlKey(ctrlKey);
    return this;
  }

  @Override
  public WheelEvent altKey(boolean altKey) {
    super.altKey(altKey);
    return this;
  }

  @Override
  public WheelEvent metaKey(boolean metaKey) {
    super.metaKey(metaKey);
    return this;
  }

  @Override
  public WheelEvent client(double x, double y) {
    super.client(x, y);
    return this;
  }

  @Override
  public WheelEvent button(int button) {
    super.button(button);
    return this;
  }

  @Override
  public WheelEvent buttons(int buttons) {
    super.buttons(buttons);
    return this;
  }
}
