package io.d3j.dom.internal.measure;

import io.d3j.path.Bounds;
import io.d3j.path.internal.Affine;
import org.jspecify.annotations.Nullable;

/** Unions and images of boxes. */
public final class Boxes {
  private Boxes() {}

  /** Returns the box around two, of which the first may be absent. */
  public static Bounds union(@Nullable Bounds first, Bounds second) {
    return first == null
        ? second
        : new Bounds(
            Math.min(first.x0(), second.x0()),
            Math.min(first.y0(), second.y0()),
            Math.max(first.x1(), second.x1()),
            Math.max(first.y1(), second.y1()));
  }

  /** Returns the upright box around a box's image. */
  public static Bounds transform(Bounds box, Affine m) {
    double left = m.a() < 0 ? box.x1() : box.x0();
    double right = m.a() < 0 ? box.x0() : box.x1();
    double top = m.d() < 0 ? box.y1() : box.y0();
    double bottom = m.d() < 0 ? box.y0() : box.y1();
    return new Bounds(
        m.x(left, m.c() < 0 ? box.y1() : box.y0()),
        m.y(m.b() < 0 ? box.x1() : box.x0(), top),
        m.x(right, m.c() < 0 ? box.y0() : box.y1()),
        m.y(m.b() < 0 ? box.x0() : box.x1(), bottom));
  }
}
