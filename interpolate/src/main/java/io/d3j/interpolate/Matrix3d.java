package io.d3j.interpolate;

import io.d3j.path.internal.Affine;

/**
 * A 4 by 4 matrix of CSS Transforms Level 2, by columns as in {@code matrix3d()}, to which
 * transforms are appended.
 *
 * <p>Each step touches only the columns that it must. That keeps the signs of zeros as a browser
 * has them, and they decide which way a half turn goes.
 */
final class Matrix3d {
  private double[] cells = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
  private boolean onlyScaledAndMovedInPlane = true;

  void translate(double x, double y, double z) {
    onlyScaledAndMovedInPlane &= z == 0;
    for (int row = 0; row < 4; row++) {
      cells[12 + row] += cells[row] * x + cells[4 + row] * y + cells[8 + row] * z;
    }
  }

  void scale(double x, double y, double z) {
    onlyScaledAndMovedInPlane &= z == 1;
    for (int row = 0; row < 4; row++) {
      cells[row] *= x;
      cells[4 + row] *= y;
      cells[8 + row] *= z;
    }
    if (onlyScaledAndMovedInPlane) {
      cells[1] = 0;
      cells[4] = 0;
    }
  }

  /** Turns about axis 0, 1 or 2. */
  void rotate(int axis, double degrees) {
    if (degrees != 0) {
      onlyScaledAndMovedInPlane = false;
      mixColumns((axis + 1) % 3, (axis + 2) % 3, turn(degrees));
    }
  }

  /** Reduced to the first octant, where degrees lose least on the way to radians. */
  private static Affine turn(double degrees) {
    double angle = degrees - 360 * Math.floor(degrees / 360);
    double inQuadrant = angle % 90;
    double radians = Math.toRadians(Math.min(inQuadrant, 90 - inQuadrant));
    double larger = StrictMath.cos(radians);
    double smaller = inQuadrant == 45 ? larger : StrictMath.sin(radians);
    double cos = inQuadrant < 45 ? larger : smaller;
    double sin = inQuadrant < 45 ? smaller : larger;
    for (int quarters = (int) (angle / 90); quarters > 0; quarters--) {
      double previousSin = sin;
      sin = cos;
      cos = 0 - previousSin;
    }
    return new Affine(cos, sin, -sin, cos, 0, 0);
  }

  /** Rodrigues' formula. */
  void rotate(double axisX, double axisY, double axisZ, double degrees) {
    double length = Math.sqrt(axisX * axisX + axisY * axisY + axisZ * axisZ);
    if (length == 0) {
      return;
    }
    double x = axisX / length;
    double y = axisY / length;
    double z = axisZ / length;
    Affine turn = turn(degrees);
    double cos = turn.a();
    double sin = turn.b();
    double k = 1 - cos;
    append(
        new double[] {
          cos + x * x * k,
          x * y * k + z * sin,
          x * z * k - y * sin,
          0,
          x * y * k - z * sin,
          cos + y * y * k,
          y * z * k + x * sin,
          0,
          x * z * k + y * sin,
          y * z * k - x * sin,
          cos + z * z * k,
          0,
          0,
          0,
          0,
          1
        });
  }

  void perspective(double distance) {
    onlyScaledAndMovedInPlane = false;
    for (int row = 0; row < 4; row++) {
      cells[8 + row] -= cells[12 + row] / distance;
    }
  }

  void append(Affine inner) {
    translate(inner.e(), inner.f(), 0);
    onlyScaledAndMovedInPlane &= inner.b() == 0 && inner.c() == 0;
    mixColumns(0, 1, inner);
  }

  private void mixColumns(int left, int right, Affine weights) {
    for (int row = 0; row < 4; row++) {
      double first = cells[4 * left + row];
      double second = cells[4 * right + row];
      cells[4 * left + row] = first * weights.a() + second * weights.b();
      cells[4 * right + row] = first * weights.c() + second * weights.d();
    }
  }

  void append(double[] inner) {
    onlyScaledAndMovedInPlane = false;
    double[] product = new double[16];
    for (int cell = 0; cell < 16; cell++) {
      for (int k = 0; k < 4; k++) {
        product[cell] += cells[4 * k + cell % 4] * inner[cell - cell % 4 + k];
      }
    }
    cells = product;
  }

  Affine flatten() {
    return new Affine(cells[0], cells[1], cells[4], cells[5], cells[12], cells[13]);
  }
}
