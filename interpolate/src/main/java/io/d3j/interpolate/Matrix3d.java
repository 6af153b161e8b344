package io.d3j.interpolate;

import io.d3j.path.internal.Affine;

/** The 4 by 4 matrices of CSS Transforms Level 2, by columns as in {@code matrix3d()}. */
final class Matrix3d {
  static final Matrix3d IDENTITY = scale(1, 1, 1);

  private final double[] cells;

  Matrix3d(double... cells) {
    this.cells = cells;
  }

  static Matrix3d of(Affine m) {
    return new Matrix3d(m.a(), m.b(), 0, 0, m.c(), m.d(), 0, 0, 0, 0, 1, 0, m.e(), m.f(), 0, 1);
  }

  static Matrix3d translate(double x, double y, double z) {
    return new Matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1);
  }

  static Matrix3d scale(double x, double y, double z) {
    return new Matrix3d(x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1);
  }

  static Matrix3d perspective(double distance) {
    return new Matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -1 / distance, 0, 0, 0, 1);
  }

  /** Rodrigues' formula. */
  static Matrix3d rotate(double axisX, double axisY, double axisZ, double degrees) {
    double length = Math.sqrt(axisX * axisX + axisY * axisY + axisZ * axisZ);
    if (length == 0) {
      return IDENTITY;
    }
    double x = axisX / length;
    double y = axisY / length;
    double z = axisZ / length;
    Affine turn = Affine.rotate(degrees);
    double cos = turn.a();
    double sin = turn.b();
    double k = 1 - cos;
    return new Matrix3d(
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
        1);
  }

  Matrix3d times(Matrix3d inner) {
    double[] product = new double[16];
    for (int cell = 0; cell < 16; cell++) {
      for (int k = 0; k < 4; k++) {
        product[cell] += cells[4 * k + cell % 4] * inner.cells[cell - cell % 4 + k];
      }
    }
    return new Matrix3d(product);
  }

  Affine flatten() {
    return new Affine(cells[0], cells[1], cells[4], cells[5], cells[12], cells[13]);
  }
}
