package io.d3j.path;

import org.jspecify.annotations.Nullable;

/**
 * The arc that rounds a corner, from its tangent point on the first side to that on the second.
 *
 * @param needsLine whether the arc starts somewhere other than the far end of the first side
 */
record Fillet(double x0, double y0, double x1, double y1, boolean clockwise, boolean needsLine) {
  /** Returns the fillet of the corner at (x, y), or null if the sides are in line or r is zero. */
  static @Nullable Fillet of(
      double fromX, double fromY, double x, double y, double toX, double toY, double radius) {
    double backX = fromX - x;
    double backY = fromY - y;
    double onX = toX - x;
    double onY = toY - y;
    if (!(Math.abs(backY * onX - onY * backX) > Arcs.EPSILON && radius > 0)) {
      return null;
    }
    double acrossX = toX - fromX;
    double acrossY = toY - fromY;
    double backSquared = backX * backX + backY * backY;
    double onSquared = onX * onX + onY * onY;
    double acrossSquared = acrossX * acrossX + acrossY * acrossY;
    double back = Math.sqrt(backSquared);
    double on = Math.sqrt(onSquared);
    // The law of cosines gives the corner's angle; both tangent points are equally far from it.
    double corner = StrictMath.acos((onSquared + backSquared - acrossSquared) / (2 * on * back));
    double reach = radius * StrictMath.tan((Math.PI - corner) / 2);
    double alongBack = reach / back;
    double alongOn = reach / on;
    return new Fillet(
        x + alongBack * backX,
        y + alongBack * backY,
        x + alongOn * onX,
        y + alongOn * onY,
        backY * acrossX > backX * acrossY,
        Math.abs(alongBack - 1) > Arcs.EPSILON);
  }
}
