package io.d3j.dom;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** An event from a mouse, pen or finger. */
public final class PointerEvent extends MouseEvent {
  private int pointerId;
  private String pointerType = "mouse";
  private boolean isPrimary = true;
  private double pressure;

  /** Creates an event of a type such as {@code "pointerdown"}. */
  public PointerEvent(String type) {
    super(type);
  }

  /** Returns the number that tells this pointer from others. */
  public int pointerId() {
    return pointerId;
  }

  /** Sets the number that tells this pointer from others. */
  public PointerEvent pointerId(int pointerId) {
    this.pointerId = pointerId;
    return this;
  }

  /** Returns the device: {@code "mouse"} by default, {@code "pen"} or {@code "touch"}. */
  public String pointerType() {
    return pointerType;
  }

  /** Sets the device: {@code "mouse"} by default, {@code "pen"} or {@code "touch"}. */
  public PointerEvent pointerType(String pointerType) {
    this.pointerType = requireNonNull(pointerType);
    return this;
  }

  /** Returns whether this is the first pointer of its type, as it is by default. */
  public boolean isPrimary() {
    return isPrimary;
  }

  /** Sets whether this is the first pointer of its type, as it is by default. */
  public PointerEvent isPrimary(boolean isPrimary) {
    this.isPrimary = isPrimary;
    return this;
  }

  /** Returns the pressure, from 0 to 1. */
  public double pressure() {
    return pressure;
  }

  /** Sets the pressure, from 0 to 1. */
  public PointerEvent pressure(double pressure) {
    this.pressure = pressure;
    return this;
  }

  @Override
  public PointerEvent bubbles(boolean bubbles) {
    super.bubbles(bubbles);
    return this;
  }

  @Override
  public PointerEvent cancelable(boolean cancelable) {
    super.cancelable(cancelable);
    return this;
  }

  @Override
  public PointerEvent detail(@Nullable Object detail) {
    super.detail(detail);
    return this;
  }

  @Override
  public PointerEvent timeStamp(double timeStamp) {
    super.timeStamp(timeStamp);
    return this;
  }

  @Override
  public PointerEvent shiftKey(boolean shiftKey) {
    super.shiftKey(shiftKey);
    return this;
  }

  @Override
  public PointerEvent ctrlKey(boolean ctrlKey) {
    super.ctrlKey(ctrlKey);
    return this;
  }

  @Override
  public PointerEvent altKey(boolean altKey) {
    super.altKey(altKey);
    return this;
  }

  @Override
  public PointerEvent metaKey(boolean metaKey) {
    super.metaKey(metaKey);
    return this;
  }

  @Override
  public PointerEvent client(double x, double y) {
    super.client(x, y);
    return this;
  }

  @Override
  public PointerEvent button(int button) {
    super.button(button);
    return this;
  }

  @Override
  public PointerEvent buttons(int buttons) {
    super.buttons(buttons);
    return this;
  }
}
