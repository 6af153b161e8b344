package io.d3j.spatial;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.geo.MultiPolygon;
import io.d3j.geo.Positions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Marching squares over a grid of samples, surrounded by samples that are below every threshold.
 *
 * <p>A square lies between four samples and is named after the bottom right one. In reading order,
 * the last square of every ring joins its top side to its left side. One scan finds such elbows for
 * all thresholds at once, and rings are then followed from them, so that the cost is the size of
 * the grid plus the size of the result.
 */
final class ContourGrid {
  private final double[] values;
  private final int width;
  private final int height;
  private final boolean smooth;

  ContourGrid(double[] values, int width, int height, boolean smooth) {
    this.values = values;
    this.width = width;
    this.height = height;
    this.smooth = smooth;
  }

  /** Returns a region for each ascending threshold, with coordinates scaled and then moved. */
  List<MultiPolygon> regions(double[] thresholds, double scale, double offset, Limits limits) {
    IntList[] elbows = findElbows(thresholds, limits);
    List<MultiPolygon> regions = new ArrayList<>();
    var passed = new BitSet();
    var scratch = new PointList();
    for (int level = 0; level < thresholds.length; level++) {
      List<double[]> rings = new ArrayList<>();
      // Going backwards, each ring is first met at its last square, where D3 starts it.
      while (elbows[level].size() > 0) {
        int square = elbows[level].pop();
        if (!passed.get(square)) {
          rings.add(follow(square, thresholds[level], passed, scratch));
        }
      }
      passed.clear();
      Collections.reverse(rings);
      regions.add(place(RingNesting.polygons(rings, height), scale, offset));
    }
    return regions;
  }

  private static MultiPolygon place(List<List<double[]>> polygons, double scale, double offset) {
    List<List<Positions>> placed = new ArrayList<>(polygons.size());
    for (List<double[]> polygon : polygons) {
      List<Positions> rings = new ArrayList<>(polygon.size());
      for (double[] ring : polygon) {
        for (int i = 0; i < ring.length; i++) {
          ring[i] = ring[i] * scale + offset;
        }
        rings.add(Positions.of(ring));
      }
      placed.add(rings);
    }
    return new MultiPolygon(placed);
  }

  private IntList[] findElbows(double[] thresholds, Limits limits) {
    var elbows = new IntList[thresholds.length];
    Arrays.setAll(elbows, level -> new IntList());
    int[] upper = new int[width + 1];
    int[] lower = new int[width + 1];
    long found = 0;
    rankRow(0, thresholds, upper);
    for (int y = 1; y <= height; y++) {
      rankRow(y, thresholds, lower);
      found += collectElbows(upper, lower, y * (width + 1), elbows);
      limits.check(Limit.RANGE, (double) found, "The number of bends in the contours");
      int[] spare = upper;
      upper = lower;
      lower = spare;
    }
    return elbows;
  }

  private long collectElbows(int[] upper, int[] lower, int firstSquare, IntList[] elbows) {
    long found = 0;
    for (int x = 1; x <= width; x++) {
      int corner = upper[x - 1];
      int right = upper[x];
      if (corner != right) {
        // The top left sample is cut off as a peak, or as a pit unless the square is a saddle.
        int below = lower[x - 1];
        int from = corner > right ? Math.max(right, below) : corner;
        int to = corner > right ? corner : Math.min(right, Math.min(below, lower[x]));
        for (int level = from; level < to; level++) {
          elbows[level].add(firstSquare + x);
          found++;
        }
      }
    }
    return found;
  }

  /** Counts the thresholds that each sample of a row reaches. */
  private void rankRow(int y, double[] thresholds, int[] ranks) {
    if (y >= height) {
      Arrays.fill(ranks, 0);
      return;
    }
    int rank = 0;
    double floor = Double.NaN;
    double ceiling = Double.NaN;
    for (int x = 0, start = y * width; x < width; x++) {
      double value = values[start + x];
      if (!(value >= floor && value < ceiling)) {
        rank = rank(thresholds, value);
        floor = rank == 0 ? Double.NEGATIVE_INFINITY : thresholds[rank - 1];
        ceiling = rank == thresholds.length ? Double.POSITIVE_INFINITY : thresholds[rank];
      }
      ranks[x] = rank;
    }
  }

  private static int rank(double[] thresholds, double value) {
    int low = 0;
    int high = thresholds.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (value >= thresholds[middle]) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Walks a ring with the sample (x, y) inside it on the left hand, heading along (dx, dy). */
  private double[] follow(int square, double threshold, BitSet passed, PointList ring) {
    int x = square % (width + 1) - 1;
    int y = square / (width + 1) - 1;
    boolean peak = reaches(x, y, threshold);
    y += peak ? 0 : 1;
    int dx = peak ? 0 : -1;
    int dy = peak ? -1 : 0;
    ring.clear();
    int elbow;
    do {
      addCrossing(x, y, x - dy, y + dx, threshold, ring);
      elbow = -1;
      int oldDx = dx;
      if (!reaches(x + dx, y + dy, threshold)) {
        dx = dy;
        dy = -oldDx;
        elbow = dy == -1 ? (y + 1) * (width + 1) + x + 1 : -1;
      } else if (reaches(x + dx - dy, y + dy + dx, threshold)) {
        x += dx - dy;
        y += dy + dx;
        dx = -dy;
        dy = oldDx;
        elbow = dx == -1 ? y * (width + 1) + x + 1 : -1;
      } else {
        x += dx;
        y += dy;
      }
      if (elbow >= 0) {
        passed.set(elbow);
      }
    } while (elbow != square);
    ring.add(ring.x(0), ring.y(0));
    return ring.toArray();
  }

  private boolean reaches(int x, int y, double threshold) {
    return x >= 0 && x < width && y >= 0 && y < height && values[y * width + x] >= threshold;
  }

  /** Adds the point where the ring passes between two adjacent samples. */
  private void addCrossing(int x0, int y0, int x1, int y1, double threshold, PointList ring) {
    int x = Math.max(x0, x1);
    int y = Math.max(y0, y1);
    int index = y * width + x;
    if (y0 == y1) {
      ring.add(smooth && x > 0 && x < width ? slide(x, index - 1, index, threshold) : x, y + 0.5);
    } else {
      ring.add(
          x + 0.5, smooth && y > 0 && y < height ? slide(y, index - width, index, threshold) : y);
    }
  }

  private double slide(int midpoint, int before, int after, double threshold) {
    double start = lowestIfMissing(values[before]);
    double rise = threshold - start;
    double span = lowestIfMissing(values[after]) - start;
    boolean unbounded = !Double.isFinite(rise) && !Double.isFinite(span);
    double share = unbounded ? Math.signum(rise) / Math.signum(span) : rise / span;
    return Double.isNaN(share) ? midpoint : midpoint + share - 0.5;
  }

  private static double lowestIfMissing(double value) {
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
  }
}
