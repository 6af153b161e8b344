package io.d3j.shape;

import io.d3j.path.PathSink;

/** The curves without parameters; an enum, as a lambda for each would slow start-up. */
enum Curves implements CurveFactory {
  BASIS,
  BASIS_CLOSED,
  BASIS_OPEN,
  BUMP_X,
  BUMP_Y,
  LINEAR,
  LINEAR_CLOSED,
  MONOTONE_X,
  MONOTONE_Y,
  NATURAL,
  STEP,
  STEP_AFTER,
  STEP_BEFORE;

  @Override
  public Curve apply(PathSink sink) {
    return switch (this) {
      case BASIS -> new BasisCurve(sink, Ends.CLAMPED);
      case BASIS_CLOSED -> new BasisCurve(sink, Ends.CLOSED);
      case BASIS_OPEN -> new BasisCurve(sink, Ends.OPEN);
      case BUMP_X -> new BumpCurve(sink, true);
      case BUMP_Y -> new BumpCurve(sink, false);
      case LINEAR -> new LinearCurve(sink);
      case LINEAR_CLOSED -> new PolygonCurve(sink);
      case MONOTONE_X -> new MonotoneCurve(sink, true);
      case MONOTONE_Y -> new MonotoneCurve(sink, false);
      case NATURAL -> new NaturalCurve(sink);
      case STEP -> new StepCurve(sink, 0.5);
      case STEP_AFTER -> new StepCurve(sink, 1);
      case STEP_BEFORE -> new StepCurve(sink, 0);
    };
  }
}
