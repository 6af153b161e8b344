package io.d3j.interpolate;

/**
 * The path between two views that seems shortest to the eye, from Jarke van Wijk and Wim Nuij,
 * "Smooth and efficient zooming and panning" (2003). Each view is {@code {centerX, centerY,
 * width}}.
 */
public final class ZoomInterpolator implements Interpolator<double[]> {
  private static final double NEGLIGIBLE_SQUARED_PAN = 1e-12;

  private final double x;
  private final double y;
  private final double width;
  private final double dx;
  private final double dy;
  private final double rho;
  private final boolean pans;

  // The paper's S, r0, and the scale of u in equation 9.
  private final double length;
  private final double startAngle;
  private final double panScale;

  ZoomInterpolator(double[] a, double[] b, double rho, double rhoSquared) {
    this.rho = rho;
    x = a[0];
    y = a[1];
    width = a[2];
    dx = b[0] - x;
    dy = b[1] - y;
    double squaredPan = dx * dx + dy * dy;
    double pan = Math.sqrt(squaredPan);
    double widening = b[2] * b[2] - width * width;
    double travel = rhoSquared * rhoSquared * squaredPan;
    pans = !(squaredPan < NEGLIGIBLE_SQUARED_PAN);
    panScale = width / (rhoSquared * pan);
    startAngle = angle((widening + travel) / (2 * width * rhoSquared * pan));
    double endAngle = angle((widening - travel) / (2 * b[2] * rhoSquared * pan));
    length = (pans ? endAngle - startAngle : StrictMath.log(b[2] / width)) / rho;
  }

  /** The negative inverse hyperbolic sine, in a form that does not cancel for large arguments. */
  private static double angle(double b) {
    return -Math.copySign(StrictMath.log(Math.sqrt(b * b + 1) + Math.abs(b)), b);
  }

  /** Returns the milliseconds recommended for the move, in proportion to the length of its path. */
  public double duration() {
    return Math.abs(length) * 1000 * rho / Math.sqrt(2);
  }

  @Override
  public double[] apply(double t) {
    double turned = rho * (t * length);
    if (!pans) {
      return new double[] {x + t * dx, y + t * dy, width * StrictMath.exp(turned)};
    }
    // The paper's cosh(r0) tanh(r0 + x) - sinh(r0) is sinh(x) / cosh(r0 + x), which does not
    // cancel.
    double cosh = StrictMath.cosh(startAngle + turned);
    double share = panScale * StrictMath.sinh(turned) / cosh;
    return new double[] {
      x + share * dx, y + share * dy, width * StrictMath.cosh(startAngle) / cosh
    };
  }
}
