package io.d3j.interaction;

import java.util.Locale;

/** What the pointer does to a brush's selection. */
enum BrushMode {
  /** Moves it whole. */
  DRAG,
  /** Moves it whole, while the space bar suspends a resize. */
  SPACE,
  /** Moves one side or corner. */
  HANDLE,
  /** Moves opposite sides apart. */
  CENTER;

  final String label = name().toLowerCase(Locale.ROOT);
}
