package io.d3j.format;

import io.d3j.format.internal.ValueText;
import org.jspecify.annotations.Nullable;

/** The functions of d3-format. */
public final class Formats {
  private Formats() {}

  /**
   * Joins values as a JavaScript template literal does: {@code str("rotate(", 90.0, ")")} is {@code
   * "rotate(90)"}. Arrays and collections among them are joined with commas.
   */
  public static String str(@Nullable Object... parts) {
    return ValueText.concat(parts);
  }
}
