package io.d3j.export.internal.animation;

import io.d3j.path.internal.Affine;

/**
 * Splits matrices into the parts that SMIL animates: translate, rotate, skewX and scale, in that
 * order.
 */
final class TransformParts {
  final Track<Value> translate = new Track<>();
  final Track<Value> rotate = new Track<>();
  final Track<Value> skew = new Track<>();
  final Track<Value> scale = new Track<>();

  TransformParts(Track<Affine> matrices) {
    double angle = 0;
    for (var change : matrices.changes) {
      Affine m = change.value();
      // The first column gives the direction, and failing that the second; a point keeps the last.
      boolean first = m.a() != 0 || m.b() != 0;
      if (first || m.c() != 0 || m.d() != 0) {
        double wanted =
            Math.toDegrees(
                first ? StrictMath.atan2(m.b(), m.a()) : StrictMath.atan2(-m.c(), m.d()));
        // Half a turn is the same as negating both scales, so the nearest will do.
        angle += Math.IEEEremainder(wanted - angle, 180);
      }
      Affine upright = Affine.rotate(-angle).times(m);
      double slant =
          upright.d() == 0 ? 0 : Math.toDegrees(StrictMath.atan(upright.c() / upright.d()));
      translate.set(change.frame(), Value.list(m.e(), m.f()));
      rotate.set(change.frame(), Value.list(tidy(angle)));
      skew.set(change.frame(), Value.list(tidy(slant)));
      scale.set(change.frame(), Value.list(tidy(upright.a()), tidy(upright.d())));
    }
  }

  /** Drops rounding error, so that a part that stays the same is seen to. */
  private static double tidy(double value) {
    return (Math.abs(value) < 1e-10 ? 0 : (float) value) + 0.0;
  }
}
