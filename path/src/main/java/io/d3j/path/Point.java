package io.d3j.path;

import io.d3j.format.internal.NumberText;

/** A position: D3's {@code [x, y]}. On the sphere, x is longitude and y latitude, in degrees. */
public record Point(double x, double y) implements Positioned {
  /** Returns {@code "x,y"} as JavaScript would, ready for a transform or a points attribute. */
  @Override
  public String toString() {
    return NumberText.of(x) + "," + NumberText.of(y);
  }
}
