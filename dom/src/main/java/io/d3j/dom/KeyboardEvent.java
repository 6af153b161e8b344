package io.d3j.dom;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The press or release of a key. */
public final class KeyboardEvent extends UiEvent {
  private String key = "";
  private String code = "";
  private int keyCode;
  private boolean repeat;

  /** Creates an event of a type such as {@code "keydown"}. */
  public KeyboardEvent(String type) {
    super(type);
  }

  /** Returns what the key means, such as {@code "a"} or {@code "Escape"}. */
  public String key() {
    return key;
  }

  /** Sets what the key means, such as {@code "a"} or {@code "Escape"}. */
  public KeyboardEvent key(String key) {
    this.key = requireNonNull(key);
    return this;
  }

  /** Returns which key it is, such as {@code "KeyA"} or {@code "Space"}. */
  public String code() {
    return code;
  }

  /** Sets which key it is, such as {@code "KeyA"} or {@code "Space"}. */
  public KeyboardEvent code(String code) {
    this.code = requireNonNull(code);
    return this;
  }

  /** Returns the legacy number of the key, such as 32 for the space bar. */
  public int keyCode() {
    return keyCode;
  }

  /** Sets the legacy number of the key, such as 32 for the space bar. */
  public KeyboardEvent keyCode(int keyCode) {
    this.keyCode = keyCode;
    return this;
  }

  /** Returns whether the key is repeating because it is held. */
  public boolean repeat() {
    return repeat;
  }

  /** Sets whether the key is repeating because it is held. */
  public KeyboardEvent repeat(boolean repeat) {
    this.repeat = repeat;
    return this;
  }

  @Override
  public KeyboardEvent bubbles(boolean bubbles) {
    super.bubbles(bubbles);
    return this;
  }

  @Override
  public KeyboardEvent cancelable(boolean cancelable) {
    super.cancelable(cancelable);
    return this;
  }

  @Override
  public KeyboardEvent detail(@Nullable Object detail) {
    super.detail(detail);
    return this;
  }

  @Override
  public KeyboardEvent timeStamp(double timeStamp) {
    super.timeStamp(timeStamp);
    return this;
  }

  @Override
  public KeyboardEvent shiftKey(boolean shiftKey) {
    super.shiftKey(shiftKey);
    return this;
  }

  @Override
  public KeyboardEvent ctrlKey(boolean ctrlKey) {
    super.ctrlKey(ctrlKey);
    return this;
  }

  @Override
  public KeyboardEvent altKey(boolean altKey) {
    super.altKey(altKey);
    return this;
  }

  @Override
  public KeyboardEvent metaKey(boolean metaKey) {
    super.metaKey(metaKey);
    return this;
  }
}
