package io.d3j.shape;

import io.d3j.path.PathSink;

/**
 * D3's symbols. Filled ones have exactly the area asked for. The factors of stroked ones are D3's,
 * chosen to give each about the visual weight of the circle.
 */
final class StandardSymbol extends SymbolType {
  enum Kind {
    ASTERISK,
    CIRCLE,
    CROSS,
    DIAMOND,
    DIAMOND2,
    PLUS,
    SQUARE,
    SQUARE2,
    STAR,
    TIMES,
    TRIANGLE,
    TRIANGLE2,
    WYE
  }

  private static final double ROOT_3 = Math.sqrt(3);

  /** The squared outer radius of a pentagram of unit area. */
  private static final double STAR_RADIUS_SQUARED = 0.8908130915292852;

  private final Kind kind;

  StandardSymbol(Kind kind) {
    this.kind = kind;
  }

  @Override
  public void draw(PathSink sink, double size) {
    switch (kind) {
      case ASTERISK -> asterisk(sink, Math.sqrt(size + Math.min(size / 28, 0.75)) * 0.59436);
      case CIRCLE -> circle(sink, Math.sqrt(size / Math.PI));
      case CROSS -> cross(sink, Math.sqrt(size / 5) / 2);
      case DIAMOND -> {
        double slenderness = Math.sqrt(1.0 / 3);
        double y = Math.sqrt(size / (2 * slenderness));
        rhombus(sink, y * slenderness, y);
      }
      case DIAMOND2 -> {
        double r = Math.sqrt(size) * 0.62625;
        rhombus(sink, r, r);
      }
      case PLUS -> {
        double r = Math.sqrt(size - Math.min(size / 7, 2)) * 0.87559;
        stroke(sink, -r, 0);
        stroke(sink, 0, r);
      }
      case SQUARE -> {
        double side = Math.sqrt(size);
        sink.rect(-side / 2, -side / 2, side, side);
      }
      case SQUARE2 -> {
        double r = Math.sqrt(size) * 0.4431;
        polygon(sink, r, r, r, -r, -r, -r, -r, r);
      }
      case STAR -> star(sink, Math.sqrt(size * STAR_RADIUS_SQUARED));
      case TIMES -> {
        double r = Math.sqrt(size - Math.min(size / 6, 1.7)) * 0.6189;
        stroke(sink, -r, -r);
        stroke(sink, -r, r);
      }
      case TRIANGLE -> triangle(sink, Math.sqrt(size / (ROOT_3 * 3)));
      case TRIANGLE2 -> triangle(sink, Math.sqrt(size) * 0.6824 / 2);
      case WYE -> wye(sink, size);
    }
  }

  private static void asterisk(PathSink sink, double radius) {
    stroke(sink, 0, radius);
    stroke(sink, -radius / 2 * ROOT_3, -radius / 2);
    stroke(sink, -radius / 2 * ROOT_3, radius / 2);
  }

  private static void circle(PathSink sink, double radius) {
    sink.moveTo(radius, 0);
    sink.arc(0, 0, radius, 0, Angles.TAU);
  }

  private static void cross(PathSink sink, double near) {
    double far = 3 * near;
    double[] x = {-far, -near, -near, near, near, far, far, near, near, -near, -near, -far};
    sink.moveTo(x[0], -near);
    for (int i = 1; i < x.length; i++) {
      // A quarter turn maps the cross onto itself, so y is x three corners earlier.
      sink.lineTo(x[i], x[(i + 9) % x.length]);
    }
    sink.closePath();
  }

  private static void rhombus(PathSink sink, double x, double y) {
    polygon(sink, 0, -y, x, 0, 0, y, -x, 0);
  }

  private static void triangle(PathSink sink, double inradius) {
    polygon(sink, 0, -2 * inradius, ROOT_3 * inradius, inradius, -ROOT_3 * inradius, inradius);
  }

  private static void star(PathSink sink, double radius) {
    double notch = StrictMath.sin(Math.PI / 10) / StrictMath.sin(7 * Math.PI / 10);
    double notchX = StrictMath.sin(Angles.TAU / 10) * notch * radius;
    double notchY = -StrictMath.cos(Angles.TAU / 10) * notch * radius;
    sink.moveTo(0, -radius);
    sink.lineTo(notchX, notchY);
    for (int arm = 1; arm < 5; arm++) {
      double cos = StrictMath.cos(Angles.TAU * arm / 5);
      double sin = StrictMath.sin(Angles.TAU * arm / 5);
      turnedLineTo(sink, cos, sin, 0, -radius);
      turnedLineTo(sink, cos, sin, notchX, notchY);
    }
    sink.closePath();
  }

  /** Three squares around an equilateral triangle. */
  private static void wye(PathSink sink, double size) {
    double inradius = 1 / Math.sqrt(12);
    double side = Math.sqrt(size / ((inradius / 2 + 1) * 3));
    double near = side * inradius;
    sink.moveTo(side / 2, near);
    sink.lineTo(side / 2, near + side);
    sink.lineTo(-side / 2, near + side);
    for (double sin : new double[] {ROOT_3 / 2, -ROOT_3 / 2}) {
      turnedLineTo(sink, -0.5, sin, side / 2, near);
      turnedLineTo(sink, -0.5, sin, side / 2, near + side);
      turnedLineTo(sink, -0.5, sin, -side / 2, near + side);
    }
    sink.closePath();
  }

  private static void turnedLineTo(PathSink sink, double cos, double sin, double x, double y) {
    sink.lineTo(cos * x - sin * y, sin * x + cos * y);
  }

  /** Draws from a point, through the origin, to its opposite. */
  private static void stroke(PathSink sink, double x, double y) {
    sink.moveTo(x, y);
    sink.lineTo(-x, -y);
  }

  private static void polygon(PathSink sink, double... corners) {
    sink.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      sink.lineTo(corners[i], corners[i + 1]);
    }
    sink.closePath();
  }

  @Override
  public String toString() {
    return kind.name();
  }
}
