package io.d3j.scale;

import io.d3j.array.Limit;
import io.d3j.array.Limits;

/**
 * What all scales with a continuous domain share.
 *
 * @param <S> the scale's own type, which setters return
 */
public abstract class ContinuousScale<S> {
  final Settings settings;

  ContinuousScale(Settings settings) {
    this.settings = settings;
  }

  /** Returns an independent copy. */
  public abstract S copy();

  /** Returns whether input beyond the domain is brought back to it. */
  public final boolean clamp() {
    return settings.domain.clamp;
  }

  /** Sets whether input beyond the domain, and the result of inverting, is brought back to it. */
  public final S clamp(boolean clamp) {
    return with(settings.domain.withClamp(clamp));
  }

  /** Returns whether a longer range is spread over the domain. */
  public final boolean spread() {
    return settings.domain.spread;
  }

  /**
   * Sets whether a longer range is spread evenly over a two-value domain (or the three values of a
   * diverging scale). By default, as in D3, its extra values are ignored.
   */
  public final S spread(boolean spread) {
    return with(settings.domain.withSpread(spread));
  }

  /** Returns the limits. */
  public final Limits limits() {
    return settings.limits;
  }

  /** Sets the limits; {@link Limit#TICKS} caps the ticks. */
  public final S limits(Limits limits) {
    settings.limits = limits;
    return self();
  }

  /** Extends the domain to round values. */
  public final S nice() {
    return nice(Ticker.DEFAULT_COUNT);
  }

  /** Extends the domain to the ticks of this count; a log scale extends it to whole powers. */
  public abstract S nice(double count);

  final S with(Domain domain) {
    settings.domain = domain;
    return self();
  }

  final S self() {
    return Values.retyped(this);
  }
}
