package io.d3j.ease;

/** Draws back before setting off, or runs past the end before settling. Immutable. */
public final class BackEase implements Ease {
  private static final double TEN_PERCENT_PAST = 1.70158;

  private final Ends ends;
  private final double overshoot;

  BackEase(Ends ends) {
    this(ends, TEN_PERCENT_PAST);
  }

  private BackEase(Ends ends, double overshoot) {
    this.ends = ends;
    this.overshoot = overshoot;
  }

  /** Returns the overshoot, 1.70158 by default, which goes a tenth too far. */
  public double overshoot() {
    return overshoot;
  }

  /** Returns an ease like this with another overshoot: 0 is cubic. */
  public BackEase overshoot(double overshoot) {
    return new BackEase(ends, overshoot);
  }

  @Override
  public double apply(double t) {
    // One cubic throughout, grouped so that IN and OUT end on exactly 0 and 1.
    double early = t - 1;
    return switch (ends) {
      case IN -> t * t * (overshoot * early + t);
      case OUT -> early * early * (overshoot * (early + 1) + early) + 1;
      case IN_OUT -> (t < 0.5 ? half(2 * t) : 2 - half(2 - 2 * t)) / 2;
    };
  }

  private double half(double t) {
    return t * t * ((overshoot + 1) * t - overshoot);
  }
}
