package io.d3j.spatial;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.path.Size;
import java.util.Arrays;

/**
 * Weights spread over square cells and blurred. Cells are floats, as D3's are: their rounding shows
 * in the sixth digit of every contour.
 */
final class DensityGrid {
  /** Three box blurs come close to a Gaussian one. */
  static final int PASSES = 3;

  final int columns;
  final int rows;
  final double cellSize;
  final double margin;
  private final double radius;
  private float[] cells;

  DensityGrid(Size size, double cellSize, double radius, Limits limits) {
    this.cellSize = cellSize;
    this.radius = radius / cellSize;
    margin = radius * PASSES;
    double across = Math.floor((size.width() + margin * 2) / cellSize);
    double down = Math.floor((size.height() + margin * 2) / cellSize);
    limits.check(
        Limit.PIXELS, Math.max(1, across) * Math.max(1, down), "The number of density cells");
    columns = (int) across;
    rows = (int) down;
    cells = new float[Math.multiplyExact(columns, rows)];
  }

  /**
   * Shares a weight between four cells. As in D3, the last column's share spills into the next row.
   */
  void add(double x, double y, double weight) {
    double u = (x + margin) / cellSize;
    double v = (y + margin) / cellSize;
    if (u >= 0 && u < columns && v >= 0 && v < rows && Double.isFinite(weight)) {
      int cell = (int) u + columns * (int) v;
      double right = u - Math.floor(u) - 0.5;
      double down = v - Math.floor(v) - 0.5;
      deposit(cell, (1 - right) * (1 - down) * weight);
      deposit(cell + 1, right * (1 - down) * weight);
      deposit(cell + columns + 1, right * down * weight);
      deposit(cell + columns, (1 - right) * down * weight);
    }
  }

  private void deposit(int cell, double weight) {
    if (cell < cells.length) {
      cells[cell] = (float) (cells[cell] + weight);
    }
  }

  /** Blurs the cells and returns the weight in each. */
  double[] blurred() {
    float[] target = new float[cells.length];
    for (int pass = 0; radius > 0 && cells.length > 0 && pass < 2 * PASSES; pass++) {
      boolean across = pass < PASSES;
      for (int line = 0; line < (across ? rows : columns); line++) {
        blurLine(
            target,
            across ? line * columns : line,
            across ? 1 : columns,
            (across ? columns : rows) - 1);
      }
      float[] spare = cells;
      cells = target;
      target = spare;
    }
    double[] weights = new double[cells.length];
    Arrays.setAll(weights, i -> cells[i]);
    return weights;
  }

  /**
   * A moving average whose ends repeat, and whose outermost cells count by the radius's fraction.
   */
  private void blurLine(float[] target, int start, int stride, int last) {
    int whole = (int) radius;
    double fraction = radius - whole;
    double window = (double) whole * cells[start];
    for (int i = 0; i < whole; i++) {
      window += cells[start + stride * Math.min(i, last)];
    }
    for (int i = 0; i <= last; i++) {
      window += cells[start + stride * Math.min(i + whole, last)];
      double fringe =
          (double) cells[start + stride * Math.max(i - whole - 1, 0)]
              + cells[start + stride * Math.min(i + whole + 1, last)];
      target[start + stride * i] = (float) ((window + fraction * fringe) / (2 * radius + 1));
      window -= cells[start + stride * Math.max(i - whole, 0)];
    }
  }
}
