package io.d3j.interpolate;

import java.util.Arrays;

/**
 * Makes {@link ZoomInterpolator}s between views, each {@code {centerX, centerY, width}}. Immutable.
 */
public final class ZoomInterpolatorFactory implements InterpolatorFactory<double[], double[]> {
  private static final double LEAST_RHO = 1e-3;

  private final double rho;
  private final double rhoSquared;

  ZoomInterpolatorFactory() {
    this(Math.sqrt(2), 2);
  }

  private ZoomInterpolatorFactory(double rho, double rhoSquared) {
    this.rho = rho;
    this.rhoSquared = rhoSquared;
  }

  /** Returns the curvature, the square root of 2 by default. */
  public double rho() {
    return rho;
  }

  /**
   * Returns a factory with another curvature: the greater, the further it zooms out on the way.
   * Near 0 it only pans.
   */
  public ZoomInterpolatorFactory rho(double rho) {
    double clamped = Math.max(LEAST_RHO, rho);
    return new ZoomInterpolatorFactory(clamped, clamped * clamped);
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if a view has fewer than three numbers
   */
  @Override
  public ZoomInterpolator apply(double[] a, double[] b) {
    return new ZoomInterpolator(checked(a), checked(b), rho, rhoSquared);
  }

  private static double[] checked(double[] view) {
    if (view.length < 3) {
      throw new IllegalArgumentException(
          "Invalid view " + Arrays.toString(view) + ": expected {centerX, centerY, width}");
    }
    return view;
  }
}
