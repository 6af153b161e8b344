package io.d3j.geo;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a projection from a formula that has parameters, and later changes them. */
public final class GeoProjectionMutator {
  private final int count;
  private final Function<double[], GeoRawProjection> factory;
  private @Nullable GeoProjection projection;

  GeoProjectionMutator(int count, Function<double[], GeoRawProjection> factory) {
    this.count = count;
    this.factory = factory;
  }

  /**
   * Calls the factory again, and returns the same projection as before, with the new formula and
   * its other settings kept.
   *
   * @throws IllegalArgumentException if the factory takes another number of parameters
   */
  public GeoProjection apply(double... parameters) {
    if (parameters.length != count) {
      throw new IllegalArgumentException(
          "Invalid parameters " + Arrays.toString(parameters) + ": the factory takes " + count);
    }
    GeoRawProjection raw = factory.apply(parameters);
    if (projection == null) {
      projection = new GeoProjection(raw);
    } else {
      projection.formula(raw);
    }
    return projection;
  }
}
