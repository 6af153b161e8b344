package io.d3j.scale;

import java.util.function.DoubleFunction;

/**
 * A scale whose output varies smoothly, so that its legend is a gradient.
 *
 * @param <D> the input: {@code Double} or {@code Instant}
 * @param <R> the output
 */
public interface RampScale<D, R> extends Scale<D, R> {
  /** Returns the output along the gradient, from 0 to 1. */
  DoubleFunction<R> ramp();

  /** Returns where each input lies on the gradient when that is drawn from start to stop. */
  AxisScale<D> along(double start, double stop);

  @Override
  RampScale<D, R> copy();
}
