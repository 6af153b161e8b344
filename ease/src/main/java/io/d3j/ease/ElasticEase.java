package io.d3j.ease;

/** A sine wave that grows or dies away exponentially. Immutable. */
public final class ElasticEase implements Ease {
  private final Ends ends;
  private final double amplitude;
  private final double period;
  private final double timePerRadian;

  /** The shift in time that puts the wave at 1 where it is strongest. */
  private final double phase;

  ElasticEase(Ends ends) {
    this(ends, 1, 0.3);
  }

  private ElasticEase(Ends ends, double amplitude, double period) {
    this.ends = ends;
    this.amplitude = amplitude;
    this.period = period;
    this.timePerRadian = period / (2 * Math.PI);
    this.phase = StrictMath.asin(1 / amplitude) * timePerRadian;
  }

  /** Returns the amplitude, 1 by default. */
  public double amplitude() {
    return amplitude;
  }

  /** Returns an ease like this with another amplitude; less than 1 counts as 1. */
  public ElasticEase amplitude(double amplitude) {
    return new ElasticEase(ends, Math.max(1, amplitude), period);
  }

  /** Returns the period, 0.3 by default. */
  public double period() {
    return period;
  }

  /** Returns an ease like this with another period, as a share of the whole time. */
  public ElasticEase period(double period) {
    return new ElasticEase(ends, amplitude, period);
  }

  @Override
  public double apply(double t) {
    return switch (ends) {
      case IN -> wave(1 - t);
      case OUT -> 1 - wave(t);
      case IN_OUT -> (t < 0.5 ? wave(1 - 2 * t) : 2 - wave(2 * t - 1)) / 2;
    };
  }

  private double wave(double t) {
    return amplitude * FixedEase.decay(t) * StrictMath.sin((phase + t) / timePerRadian);
  }
}
