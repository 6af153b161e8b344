package io.d3j.interpolate;

import io.d3j.path.internal.Affine;
import org.jspecify.annotations.Nullable;

/** Interpolates transforms by their parts, writing only those that either end uses. */
final class Transforms {
  private static final double DEGREES = 180 / Math.PI;

  private final NumbersInText.Builder out = new NumbersInText.Builder();
  private String separator = "";

  private Transforms() {}

  static Interpolator<String> svg(@Nullable String a, @Nullable String b) {
    return new Transforms()
        .between(
            Parts.of(Affine.parse(a, Transforms::rotation)),
            Parts.of(Affine.parse(b, Transforms::rotation)),
            "",
            "");
  }

  static Interpolator<String> css(@Nullable String a, @Nullable String b) {
    return new Transforms()
        .between(Parts.of(CssTransform.parse(a)), Parts.of(CssTransform.parse(b)), "px", "deg");
  }

  /**
   * A browser's arithmetic. Exact quarter turns would lose the difference between rotate(180) and
   * rotate(-180), and with it the direction of a tween.
   */
  private static Affine rotation(double degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return new Affine(cos, sin, -sin, cos, 0, 0);
  }

  private Interpolator<String> between(Parts a, Parts b, String lengthUnit, String angleUnit) {
    add("translate(", lengthUnit + ", ", lengthUnit, 0, a.x, b.x, a.y, b.y);
    double turn = b.rotation - a.rotation;
    add(
        "rotate(",
        "",
        angleUnit,
        0,
        turn > 180 ? a.rotation + 360 : a.rotation,
        turn < -180 ? b.rotation + 360 : b.rotation);
    add("skewX(", "", angleUnit, 0, a.skew, b.skew);
    add("scale(", ",", "", 1, a.scaleX, b.scaleX, a.scaleY, b.scaleY);
    return out.build();
  }

  /** Adds a function, given the start and end of each argument in turn, unless all are neutral. */
  private void add(String opening, String comma, String lastUnit, double neutral, double... ends) {
    boolean moves = false;
    boolean matters = false;
    for (int i = 0; i < ends.length; i += 2) {
      moves |= ends[i] != ends[i + 1];
      matters |= ends[i] != neutral;
    }
    if (!moves && !matters) {
      return;
    }
    out.text(separator);
    separator = " ";
    for (int i = 0; i < ends.length; i += 2) {
      out.text(i == 0 ? opening : comma);
      if (moves) {
        out.number(ends[i], ends[i + 1]);
      } else {
        out.fixed(ends[i]);
      }
    }
    out.text(lastUnit).text(")");
  }

  /** A matrix as translate, rotate, skewX and scale, in that order. */
  private record Parts(
      double x, double y, double rotation, double skew, double scaleX, double scaleY) {
    /**
     * Gram-Schmidt on the columns, as in Spencer Thomas's "unmatrix" (Graphics Gems II). A mirror
     * image negates the x scale.
     */
    static Parts of(Affine m) {
      double width = Math.sqrt(m.a() * m.a() + m.b() * m.b());
      double cos = over(m.a(), width);
      double sin = over(m.b(), width);
      double along = cos * m.c() + sin * m.d();
      double acrossX = m.c() - cos * along;
      double acrossY = m.d() - sin * along;
      double height = Math.sqrt(acrossX * acrossX + acrossY * acrossY);
      double sign = cos * over(acrossY, height) < sin * over(acrossX, height) ? -1 : 1;
      return new Parts(
          m.e(),
          m.f(),
          angle(sign * cos, sign * sin) * DEGREES,
          StrictMath.atan(sign * over(along, height)) * DEGREES,
          sign * width,
          height);
    }

    /**
     * Near a right angle StrictMath.atan2 can be an ulp out, enough to send rotate(270) to
     * rotate(90) the other way.
     */
    private static double angle(double cos, double sin) {
      double beyondDouble = 6.123233995736766e-17; // What Math.PI / 2 lacks of a right angle.
      return Math.abs(cos) < 1e-8 && sin != 0
          ? Math.copySign(Math.PI / 2 + (beyondDouble - cos), sin)
          : StrictMath.atan2(sin, cos);
    }

    private static double over(double value, double length) {
      return length == 0 ? value : value / length;
    }
  }
}
