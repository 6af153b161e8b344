package io.d3j.scale;

import java.util.List;

/**
 * A scale that cuts its input at thresholds, so that its legend is a row of blocks.
 *
 * @param <D> the input
 * @param <R> the output
 */
public interface SteppedScale<D, R> extends Scale<D, R> {
  /** Returns the inputs at which the output moves from one value of the range to the next. */
  List<D> thresholdValues();

  @Override
  SteppedScale<D, R> copy();
}
