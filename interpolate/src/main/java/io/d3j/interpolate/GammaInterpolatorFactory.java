package io.d3j.interpolate;

import io.d3j.color.Color;
import org.jspecify.annotations.Nullable;

/** Makes colour interpolators with a gamma. The ends are {@link Color}s or CSS text. Immutable. */
public final class GammaInterpolatorFactory
    implements InterpolatorFactory<@Nullable Object, String> {
  private final ColorBlend space;
  private final double gamma;

  GammaInterpolatorFactory(ColorBlend space, double gamma) {
    this.space = space;
    this.gamma = gamma;
  }

  /** Returns the gamma, 1 by default. */
  public double gamma() {
    return gamma;
  }

  /**
   * Returns a factory like this with another gamma. In RGB, 2.2 blends roughly as light does; in
   * Cubehelix, more than 1 favours the starting lightness.
   */
  public GammaInterpolatorFactory gamma(double gamma) {
    return new GammaInterpolatorFactory(space, gamma);
  }

  @Override
  public Interpolator<String> apply(@Nullable Object a, @Nullable Object b) {
    return space.between(a, b, gamma);
  }
}
