package io.d3j.shape;

import io.d3j.array.IndexedPredicate;
import io.d3j.array.IndexedToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Feeds rows or columns to a curve, one unbroken run of points at a time. */
final class Tracing {
  private Tracing() {}

  static <D> void line(
      Iterable<? extends D> rows,
      IndexedPredicate<? super D> defined,
      IndexedToDoubleFunction<? super D> x,
      IndexedToDoubleFunction<? super D> y,
      Curve curve) {
    boolean inRun = false;
    int index = 0;
    for (D row : rows) {
      inRun = enterOrLeave(inRun, defined.test(row, index), curve);
      if (inRun) {
        curve.point(x.applyAsDouble(row, index), y.applyAsDouble(row, index));
      }
      index++;
    }
    enterOrLeave(inRun, false, curve);
  }

  static void line(double[] x, double[] y, Curve curve) {
    checkLengths(x, y);
    boolean inRun = false;
    for (int i = 0; i < x.length; i++) {
      inRun = enterOrLeave(inRun, !Double.isNaN(x[i]) && !Double.isNaN(y[i]), curve);
      if (inRun) {
        curve.point(x[i], y[i]);
      }
    }
    enterOrLeave(inRun, false, curve);
  }

  /** A null accessor of the top line repeats the baseline's value. */
  static <D> void area(
      Iterable<? extends D> rows,
      IndexedPredicate<? super D> defined,
      IndexedToDoubleFunction<? super D> x0,
      IndexedToDoubleFunction<? super D> y0,
      @Nullable IndexedToDoubleFunction<? super D> x1,
      @Nullable IndexedToDoubleFunction<? super D> y1,
      Curve curve) {
    var baseline = new PointBuffer();
    int index = 0;
    for (D row : rows) {
      if (defined.test(row, index)) {
        double x = x0.applyAsDouble(row, index);
        double y = y0.applyAsDouble(row, index);
        extendArea(baseline, x, y, curve);
        curve.point(
            x1 == null ? x : x1.applyAsDouble(row, index),
            y1 == null ? y : y1.applyAsDouble(row, index));
      } else {
        finishArea(baseline, curve);
      }
      index++;
    }
    finishArea(baseline, curve);
  }

  static void area(double[] x, double[] y0, double[] y1, Curve curve) {
    checkLengths(x, y0);
    checkLengths(x, y1);
    var baseline = new PointBuffer();
    for (int i = 0; i < x.length; i++) {
      if (Double.isNaN(x[i]) || Double.isNaN(y0[i]) || Double.isNaN(y1[i])) {
        finishArea(baseline, curve);
      } else {
        extendArea(baseline, x[i], y0[i], curve);
        curve.point(x[i], y1[i]);
      }
    }
    finishArea(baseline, curve);
  }

  private static boolean enterOrLeave(boolean inRun, boolean defined, Curve curve) {
    if (defined && !inRun) {
      curve.lineStart();
    } else if (inRun && !defined) {
      curve.lineEnd();
    }
    return defined;
  }

  private static void extendArea(PointBuffer baseline, double x, double y, Curve curve) {
    if (baseline.size == 0) {
      curve.areaStart();
      curve.lineStart();
    }
    baseline.add(x, y);
  }

  private static void finishArea(PointBuffer baseline, Curve curve) {
    if (baseline.size == 0) {
      return;
    }
    curve.lineEnd();
    curve.lineStart();
    for (int i = baseline.size - 1; i >= 0; i--) {
      curve.point(baseline.x[i], baseline.y[i]);
    }
    curve.lineEnd();
    curve.areaEnd();
    baseline.size = 0;
  }

  private static void checkLengths(double[] first, double[] second) {
    if (first.length != second.length) {
      throw new IllegalArgumentException(
          "Columns of "
              + first.length
              + " and "
              + second.length
              + " values: give each one value for every point");
    }
  }
}
