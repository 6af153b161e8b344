package io.d3j.geo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers {@link Positions}, keeping altitudes only if there are any. */
final class PositionsBuilder {
  private double[] xy = new double[32];
  private double @Nullable [] altitudes;
  private int size;

  int size() {
    return size;
  }

  void add(double x, double y) {
    add(x, y, Double.NaN);
  }

  void add(Positions source, int index) {
    add(source.x(index), source.y(index), source.z(index));
  }

  void add(double x, double y, double z) {
    if (2 * size == xy.length) {
      xy = Arrays.copyOf(xy, 2 * xy.length);
      altitudes = altitudes == null ? null : Arrays.copyOf(altitudes, 2 * size);
    }
    if (altitudes == null && !Double.isNaN(z)) {
      altitudes = new double[xy.length / 2];
      Arrays.fill(altitudes, Double.NaN);
    }
    if (altitudes != null) {
      altitudes[size] = z;
    }
    xy[2 * size] = x;
    xy[2 * size + 1] = y;
    size++;
  }

  void repeatFirst() {
    add(xy[0], xy[1], altitudes == null ? Double.NaN : altitudes[0]);
  }

  void removeLast() {
    size--;
  }

  /** Returns what was added, and starts afresh. */
  Positions build() {
    var built =
        new Positions(
            Arrays.copyOf(xy, 2 * size), altitudes == null ? null : Arrays.copyOf(altitudes, size));
    altitudes = null;
    size = 0;
    return built;
  }
}
