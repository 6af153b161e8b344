package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;

import java.util.Arrays;

/**
 * A reusable buffer of vertices. A planar one holds x and y. A spherical one holds longitude and
 * latitude in radians as x and y, and beside them their sines and cosines, so that rotating,
 * clipping, resampling and projecting a vertex share one round of trigonometry.
 */
final class Trace {
  private static final int PLANAR = 2;
  private static final int SPHERICAL = 6;
  private static final double[] EMPTY = {};

  private final int stride;
  private double[] data;
  private int size;

  private Trace(int stride, double[] data) {
    this.stride = stride;
    this.data = data;
    this.size = data.length / stride;
  }

  static Trace planar() {
    return new Trace(PLANAR, EMPTY);
  }

  static Trace spherical() {
    return new Trace(SPHERICAL, EMPTY);
  }

  /** Returns a view for reading only. */
  static Trace viewOf(Positions positions) {
    return new Trace(PLANAR, positions.xy);
  }

  int size() {
    return size;
  }

  double x(int i) {
    return data[i * stride];
  }

  double y(int i) {
    return data[i * stride + 1];
  }

  double sinLambda(int i) {
    return data[i * SPHERICAL + 2];
  }

  double cosLambda(int i) {
    return data[i * SPHERICAL + 3];
  }

  double sinPhi(int i) {
    return data[i * SPHERICAL + 4];
  }

  double cosPhi(int i) {
    return data[i * SPHERICAL + 5];
  }

  Vector vector(int i) {
    return new Vector(cosPhi(i) * cosLambda(i), cosPhi(i) * sinLambda(i), sinPhi(i));
  }

  boolean coincide(int i, int j) {
    return Math.abs(x(i) - x(j)) < EPSILON && Math.abs(y(i) - y(j)) < EPSILON;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  /** Empties this, with room for about this many vertices. */
  void reset(int expected) {
    size = 0;
    if (expected * stride > data.length) {
      data = new double[expected * stride];
    }
  }

  /** Makes room for this many more vertices. */
  void reserve(int count) {
    int needed = (size + count) * stride;
    if (needed > data.length) {
      data = Arrays.copyOf(data, Math.max(needed, data.length + data.length / 2 + stride));
    }
  }

  void add(double x, double y) {
    if (stride == SPHERICAL) {
      add(x, y, Trig.sin(x), Trig.cos(x), Trig.sin(y), Trig.cos(y));
    } else {
      addPlanar(x, y);
    }
  }

  /** As {@link #add}, for the loops that know this to be planar. */
  void addPlanar(double x, double y) {
    reserve(1);
    int at = size++ * PLANAR;
    data[at] = x;
    data[at + 1] = y;
  }

  void add(
      double lambda, double phi, double sinLambda, double cosLambda, double sinPhi, double cosPhi) {
    reserve(1);
    int at = size++ * SPHERICAL;
    data[at] = lambda;
    data[at + 1] = phi;
    data[at + 2] = sinLambda;
    data[at + 3] = cosLambda;
    data[at + 4] = sinPhi;
    data[at + 5] = cosPhi;
  }

  /** Adds the place that a unit vector points at. */
  void addDirection(double x, double y, double z) {
    double lambda = Trig.atan2(y, x);
    if (Math.abs(z) < 0.999) {
      double cosPhi = Math.sqrt(x * x + y * y);
      double inverse = 1 / cosPhi;
      add(lambda, Trig.atan2(z, cosPhi), y * inverse, x * inverse, z, cosPhi);
    } else {
      // At a pole, x and y no longer tell the longitude's sine and cosine.
      add(lambda, Angles.asin(z));
    }
  }

  void addAll(Trace source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source.data, from * stride, data, size * stride, (to - from) * stride);
    size += to - from;
  }

  void add(Trace source, int i) {
    addAll(source, i, i + 1);
  }

  void shiftX(int i, double amount) {
    double x = x(i) + amount;
    data[i * stride] = x;
    if (stride == SPHERICAL) {
      data[i * stride + 2] = Trig.sin(x);
      data[i * stride + 3] = Trig.cos(x);
    }
  }
}
