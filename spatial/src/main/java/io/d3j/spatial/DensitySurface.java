package io.d3j.spatial;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limits;
import io.d3j.array.ThresholdGenerator;
import io.d3j.geo.MultiPolygon;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * An estimated density, in weight per square pixel, that can be cut at any value. It may be shared
 * between threads.
 */
public final class DensitySurface implements DoubleFunction<Contour> {
  private final double[] weights;
  private final double[] extent;
  private final ContourGrid grid;
  private final double cellSize;
  private final double margin;
  private final Limits limits;

  DensitySurface(DensityGrid cells, Limits limits) {
    weights = cells.blurred();
    extent = ContourLevels.finiteExtent(weights);
    grid = new ContourGrid(weights, cells.columns, cells.rows, true);
    cellSize = cells.cellSize;
    margin = cells.margin;
    this.limits = limits;
  }

  /** Returns the region where the density is at least a value. */
  @Override
  public Contour apply(double value) {
    return cut(ContourLevels.ascending(value)).get(0);
  }

  /** Returns the greatest density. */
  public double max() {
    return extent[1] / (cellSize * cellSize);
  }

  List<Contour> contours(ThresholdGenerator thresholds) {
    double area = cellSize * cellSize;
    Object answer = thresholds.apply(weights, extent[0] / area, max());
    if (answer instanceof Number count) {
      // Starting just above zero leaves out the contour that would cover everything.
      return max() > 0
          ? cut(ArrayOps.ticks(Double.MIN_VALUE, max(), count.doubleValue(), limits))
          : List.of();
    }
    return cut(ContourLevels.listed(answer));
  }

  private List<Contour> cut(double[] densities) {
    double[] perCell = Arrays.stream(densities).map(d -> d * cellSize * cellSize).toArray();
    List<MultiPolygon> regions = grid.regions(perCell, cellSize, -margin, limits);
    return IntStream.range(0, densities.length)
        .mapToObj(i -> new Contour(densities[i], regions.get(i)))
        .toList();
  }
}
