package io.d3j.plot;

import java.util.List;

/** A side, a corner or the middle of a frame. */
public enum Anchor {
  /** The middle. */
  MIDDLE(0, 0),
  /** The top side. */
  TOP(0, -1),
  /** The right side. */
  RIGHT(1, 0),
  /** The bottom side. */
  BOTTOM(0, 1),
  /** The left side. */
  LEFT(-1, 0),
  /** The top left corner. */
  TOP_LEFT(-1, -1),
  /** The top right corner. */
  TOP_RIGHT(1, -1),
  /** The bottom right corner. */
  BOTTOM_RIGHT(1, 1),
  /** The bottom left corner. */
  BOTTOM_LEFT(-1, 1);

  final int horizontal;
  final int vertical;

  Anchor(int horizontal, int vertical) {
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  Anchor require(String subject, Anchor... allowed) {
    if (!List.of(allowed).contains(this)) {
      throw new IllegalArgumentException(
          "Invalid anchor " + this + " for " + subject + ": use one of " + List.of(allowed));
    }
    return this;
  }
}
