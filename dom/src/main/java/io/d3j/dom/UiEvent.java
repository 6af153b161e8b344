package io.d3j.dom;

import org.jspecify.annotations.Nullable;

/**
 * An event from a mouse, pen, finger or keyboard, with the modifier keys that were held. Like a
 * real one, it bubbles and is cancelable unless its type ends in {@code enter} or {@code leave}.
 */
public abstract sealed class UiEvent extends Event permits MouseEvent, TouchEvent, KeyboardEvent {
  private boolean shiftKey;
  private boolean ctrlKey;
  private boolean altKey;
  private boolean metaKey;

  UiEvent(String type) {
    super(type, travels(type), travels(type));
  }

  private static boolean travels(String type) {
    return !type.endsWith("enter") && !type.endsWith("leave");
  }

  /** Returns the mouse button that changed, or 0, as for the main one, if there is no mouse. */
  public int button() {
    return 0;
  }

  /** Returns whether Shift was held. */
  public boolean shiftKey() {
    return shiftKey;
  }

  /** Sets whether Shift was held. */
  public UiEvent shiftKey(boolean shiftKey) {
    this.shiftKey = shiftKey;
    return this;
  }

  /** Returns whether Control was held. */
  public boolean ctrlKey() {
    return ctrlKey;
  }

  /** Sets whether Control was held. */
  public UiEvent ctrlKey(boolean ctrlKey) {
    this.ctrlKey = ctrlKey;
    return this;
  }

  /** Returns whether Alt or Option was held. */
  public boolean altKey() {
    return altKey;
  }

  /** Sets whether Alt or Option was held. */
  public UiEvent altKey(boolean altKey) {
    this.altKey = altKey;
    return this;
  }

  /** Returns whether Command or the Windows key was held. */
  public boolean metaKey() {
    return metaKey;
  }

  /** Sets whether Command or the Windows key was held. */
  public UiEvent metaKey(boolean metaKey) {
    this.metaKey = metaKey;
    return this;
  }

  @Override
  public UiEvent bubbles(boolean bubbles) {
    super.bubbles(bubbles);
    return this;
  }

  @Override
  public UiEvent cancelable(boolean cancelable) {
    super.cancelable(cancelable);
    return this;
  }

  @Override
  public UiEvent detail(@Nullable Object detail) {
    super.detail(detail);
    return this;
  }

  @Override
  public UiEvent timeStamp(double timeStamp) {
    super.timeStamp(timeStamp);
    return this;
  }
}
