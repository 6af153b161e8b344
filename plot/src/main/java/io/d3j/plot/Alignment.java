package io.d3j.plot;

import java.util.Locale;

/** Which part of a text, or of a moving window, lies at its position. */
public enum Alignment {
  /** The start. */
  START,
  /** The middle. */
  MIDDLE,
  /** The end. */
  END;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the alignment that keeps text inside the given side of a frame. */
  static Alignment inside(int side) {
    return side < 0 ? START : side > 0 ? END : MIDDLE;
  }
}
