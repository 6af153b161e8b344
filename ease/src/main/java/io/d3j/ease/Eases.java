package io.d3j.ease;

/**
 * The easing functions of d3-ease, most of them after Robert Penner's equations. All are immutable.
 */
public final class Eases {
  /** No easing: returns its input. */
  public static final Ease easeLinear = FixedEase.LINEAR;

  /** Quadratic, at the start. */
  public static final Ease easeQuadIn = FixedEase.QUAD_IN;

  /** Quadratic, at the end. */
  public static final Ease easeQuadOut = FixedEase.QUAD_OUT;

  /** Quadratic, at both ends. */
  public static final Ease easeQuadInOut = FixedEase.QUAD_IN_OUT;

  /** The same as {@link #easeQuadInOut}. */
  public static final Ease easeQuad = easeQuadInOut;

  /** Cubic, at the start. */
  public static final Ease easeCubicIn = FixedEase.CUBIC_IN;

  /** Cubic, at the end. */
  public static final Ease easeCubicOut = FixedEase.CUBIC_OUT;

  /** Cubic, at both ends. */
  public static final Ease easeCubicInOut = FixedEase.CUBIC_IN_OUT;

  /** The same as {@link #easeCubicInOut}. */
  public static final Ease easeCubic = easeCubicInOut;

  /** Polynomial, by default cubic, at the start. */
  public static final PolyEase easePolyIn = new PolyEase(Ends.IN);

  /** Polynomial, by default cubic, at the end. */
  public static final PolyEase easePolyOut = new PolyEase(Ends.OUT);

  /** Polynomial, by default cubic, at both ends. */
  public static final PolyEase easePolyInOut = new PolyEase(Ends.IN_OUT);

  /** The same as {@link #easePolyInOut}. */
  public static final PolyEase easePoly = easePolyInOut;

  /** Sinusoidal, at the start. */
  public static final Ease easeSinIn = FixedEase.SIN_IN;

  /** Sinusoidal, at the end. */
  public static final Ease easeSinOut = FixedEase.SIN_OUT;

  /** Sinusoidal, at both ends. */
  public static final Ease easeSinInOut = FixedEase.SIN_IN_OUT;

  /** The same as {@link #easeSinInOut}. */
  public static final Ease easeSin = easeSinInOut;

  /** Exponential, at the start. */
  public static final Ease easeExpIn = FixedEase.EXP_IN;

  /** Exponential, at the end. */
  public static final Ease easeExpOut = FixedEase.EXP_OUT;

  /** Exponential, at both ends. */
  public static final Ease easeExpInOut = FixedEase.EXP_IN_OUT;

  /** The same as {@link #easeExpInOut}. */
  public static final Ease easeExp = easeExpInOut;

  /** Circular, at the start. */
  public static final Ease easeCircleIn = FixedEase.CIRCLE_IN;

  /** Circular, at the end. */
  public static final Ease easeCircleOut = FixedEase.CIRCLE_OUT;

  /** Circular, at both ends. */
  public static final Ease easeCircleInOut = FixedEase.CIRCLE_IN_OUT;

  /** The same as {@link #easeCircleInOut}. */
  public static final Ease easeCircle = easeCircleInOut;

  /** Bouncing like a dropped ball, at the start. */
  public static final Ease easeBounceIn = FixedEase.BOUNCE_IN;

  /** Bouncing like a dropped ball, at the end. */
  public static final Ease easeBounceOut = FixedEase.BOUNCE_OUT;

  /** Bouncing like a dropped ball, at both ends. */
  public static final Ease easeBounceInOut = FixedEase.BOUNCE_IN_OUT;

  /** The same as {@link #easeBounceOut}. */
  public static final Ease easeBounce = easeBounceOut;

  /** Overshooting and coming back, at the start. */
  public static final BackEase easeBackIn = new BackEase(Ends.IN);

  /** Overshooting and coming back, at the end. */
  public static final BackEase easeBackOut = new BackEase(Ends.OUT);

  /** Overshooting and coming back, at both ends. */
  public static final BackEase easeBackInOut = new BackEase(Ends.IN_OUT);

  /** The same as {@link #easeBackInOut}. */
  public static final BackEase easeBack = easeBackInOut;

  /** Oscillating like a spring, at the start. */
  public static final ElasticEase easeElasticIn = new ElasticEase(Ends.IN);

  /** Oscillating like a spring, at the end. */
  public static final ElasticEase easeElasticOut = new ElasticEase(Ends.OUT);

  /** Oscillating like a spring, at both ends. */
  public static final ElasticEase easeElasticInOut = new ElasticEase(Ends.IN_OUT);

  /** The same as {@link #easeElasticOut}. */
  public static final ElasticEase easeElastic = easeElasticOut;

  private Eases() {}
}
