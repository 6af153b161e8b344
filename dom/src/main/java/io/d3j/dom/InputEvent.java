package io.d3j.dom;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A change to a form control, with the state that it was left in. It bubbles. */
public final class InputEvent extends Event {
  private String value = "";
  private boolean checked;

  /** Creates an event of a type such as {@code "input"} or {@code "change"}. */
  public InputEvent(String type) {
    super(type, true, false);
  }

  /** Returns the control's value. */
  public String value() {
    return value;
  }

  /** Sets the control's value. */
  public InputEvent value(String value) {
    this.value = requireNonNull(value);
    return this;
  }

  /** Returns whether a checkbox or radio button is checked. */
  public boolean checked() {
    return checked;
  }

  /** Sets whether a checkbox or radio button is checked. */
  public InputEvent checked(boolean checked) {
    this.checked = checked;
    return this;
  }

  @Override
  public InputEvent bubbles(boolean bubbles) {
    super.bubbles(bubbles);
    return this;
  }

  @Override
  public InputEvent cancelable(boolean cancelable) {
    super.cancelable(cancelable);
    return this;
  }

  @Override
  public InputEvent detail(@Nullable Object detail) {
    super.detail(detail);
    return this;
  }

  @Override
  public InputEvent timeStamp(double timeStamp) {
    super.timeStamp(timeStamp);
    return this;
  }
}
