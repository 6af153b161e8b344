package io.d3j.scale;

import io.d3j.interpolate.Interpolator;
import org.jspecify.annotations.Nullable;

/** A named ramp, built on first use. */
final class ColorRamp implements Interpolator<String> {
  private final String name;
  private volatile @Nullable Interpolator<String> built;

  ColorRamp(String name) {
    this.name = name;
  }

  @Override
  public String apply(double t) {
    Interpolator<String> ramp = built;
    if (ramp == null) {
      ramp = RampFormulas.named(name);
      built = ramp;
    }
    return ramp.apply(t);
  }

  @Override
  public String toString() {
    return "interpolate" + name;
  }
}
