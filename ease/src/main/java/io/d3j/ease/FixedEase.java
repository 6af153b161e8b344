package io.d3j.ease;

import io.d3j.array.internal.JsMath;

/**
 * The eases without parameters. One enum rather than 19 lambdas, which would slow every start-up.
 */
enum FixedEase implements Ease {
  LINEAR,
  QUAD_IN,
  QUAD_OUT,
  QUAD_IN_OUT,
  CUBIC_IN,
  CUBIC_OUT,
  CUBIC_IN_OUT,
  SIN_IN,
  SIN_OUT,
  SIN_IN_OUT,
  EXP_IN,
  EXP_OUT,
  EXP_IN_OUT,
  CIRCLE_IN,
  CIRCLE_OUT,
  CIRCLE_IN_OUT,
  BOUNCE_IN,
  BOUNCE_OUT,
  BOUNCE_IN_OUT;

  private static final double DECAY_AT_END = 1.0 / 1024;
  private static final double FIRST_LANDING = 4.0 / 11;
  private static final double GRAVITY = 1 / FIRST_LANDING / FIRST_LANDING;

  @Override
  public double apply(double t) {
    double twice = 2 * t;
    boolean firstHalf = twice <= 1;
    return switch (this) {
      case LINEAR -> t;
      case QUAD_IN -> t * t;
      case QUAD_OUT -> quadOut(t);
      case QUAD_IN_OUT -> (firstHalf ? twice * twice : quadOut(twice - 1) + 1) / 2;
      case CUBIC_IN -> cube(t);
      case CUBIC_OUT -> cube(t - 1) + 1;
      case CUBIC_IN_OUT -> (firstHalf ? cube(twice) : cube(twice - 2) + 2) / 2;
      // The cosine of the double nearest a right angle is not quite 0.
      case SIN_IN -> t == 1 ? 1 : 1 - StrictMath.cos(t * (Math.PI / 2));
      case SIN_OUT -> StrictMath.sin(t * (Math.PI / 2));
      case SIN_IN_OUT -> (1 - StrictMath.cos(t * Math.PI)) / 2;
      case EXP_IN -> decay(1 - t);
      case EXP_OUT -> 1 - decay(t);
      case EXP_IN_OUT -> (firstHalf ? decay(1 - twice) : 2 - decay(twice - 1)) / 2;
      case CIRCLE_IN -> 1 - circle(t);
      case CIRCLE_OUT -> circle(t - 1);
      case CIRCLE_IN_OUT -> (firstHalf ? 1 - circle(twice) : circle(twice - 2) + 1) / 2;
      case BOUNCE_IN -> 1 - bounce(1 - t);
      case BOUNCE_OUT -> bounce(t);
      case BOUNCE_IN_OUT -> (firstHalf ? 1 - bounce(1 - twice) : bounce(twice - 1) + 1) / 2;
    };
  }

  /** Ten halvings, shifted and stretched to fall from exactly 1 to exactly 0. */
  static double decay(double t) {
    return (JsMath.pow(2, -10 * t) - DECAY_AT_END) * (1 / (1 - DECAY_AT_END));
  }

  private static double quadOut(double t) {
    return t * (2 - t);
  }

  private static double cube(double t) {
    return t * t * t;
  }

  private static double circle(double x) {
    return Math.sqrt(1 - x * x);
  }

  /** A fall and three rebounds, each half as long as the one before and a quarter as high. */
  private static double bounce(double t) {
    if (t < FIRST_LANDING) {
      return fall(t);
    }
    if (t < 8.0 / 11) {
      return fall(t - 6.0 / 11) + 3.0 / 4;
    }
    return t < 10.0 / 11 ? fall(t - 9.0 / 11) + 15.0 / 16 : fall(t - 21.0 / 22) + 63.0 / 64;
  }

  private static double fall(double sinceApex) {
    return GRAVITY * sinceApex * sinceApex;
  }
}
