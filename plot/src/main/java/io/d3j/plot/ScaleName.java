package io.d3j.plot;

import java.util.Locale;

/** The scales of a plot. */
public enum ScaleName {
  /** Horizontal position. */
  X,
  /** Vertical position. */
  Y,
  /** The column of a facet. */
  FX,
  /** The row of a facet. */
  FY,
  /** Radius. */
  R,
  /** Fill and stroke. */
  COLOR,
  /** Opacity. */
  OPACITY,
  /** The shape of a dot. */
  SYMBOL;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isFacet() {
    return this == FX || this == FY;
  }

  boolean isHorizontal() {
    return this == X || this == FX;
  }

  boolean isPosition() {
    return this == X || this == Y || isFacet();
  }
}
