package io.d3j.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** D3's offsets. Silhouette and wiggle are from Byron and Wattenberg, "Stacked Graphs" (2008). */
enum StackOffsets implements StackOffset {
  DIVERGING,
  EXPAND,
  NONE,
  SILHOUETTE,
  WIGGLE;

  @Override
  public void apply(List<? extends Series<?, ?>> series, int[] order) {
    if (series.isEmpty()) {
      return;
    }
    List<Series<?, ?>> layers = new ArrayList<>();
    for (int position : order) {
      layers.add(series.get(position));
    }
    int rows = series.get(0).size();
    switch (this) {
      case DIVERGING -> diverge(layers, rows);
      case EXPAND -> normalize(series, rows);
      case SILHOUETTE -> raise(layers.get(0), centredBaseline(series, rows));
      case WIGGLE -> raise(layers.get(0), calmestBaseline(layers, rows));
      case NONE -> {}
    }
    if (this != DIVERGING) {
      pile(layers, rows);
    }
  }

  private static void pile(List<Series<?, ?>> layers, int rows) {
    for (int i = 1; i < layers.size(); i++) {
      Series<?, ?> below = layers.get(i - 1);
      Series<?, ?> layer = layers.get(i);
      for (int row = 0; row < rows; row++) {
        double base = Double.isNaN(below.upper[row]) ? below.lower[row] : below.upper[row];
        layer.place(row, base, layer.upper[row] + base);
      }
    }
  }

  private static void diverge(List<Series<?, ?>> layers, int rows) {
    double[] top = new double[rows];
    double[] bottom = new double[rows];
    for (Series<?, ?> layer : layers) {
      for (int row = 0; row < rows; row++) {
        double value = layer.upper[row] - layer.lower[row];
        if (value > 0) {
          layer.place(row, top[row], top[row] + value);
          top[row] += value;
        } else if (value < 0) {
          layer.place(row, bottom[row] + value, bottom[row]);
          bottom[row] += value;
        } else {
          layer.place(row, 0, value);
        }
      }
    }
  }

  private static void normalize(List<? extends Series<?, ?>> series, int rows) {
    for (int row = 0; row < rows; row++) {
      double total = total(series, row);
      if (Math.abs(total) > 0) {
        for (Series<?, ?> layer : series) {
          layer.upper[row] /= total;
        }
      }
    }
  }

  private static double[] centredBaseline(List<? extends Series<?, ?>> series, int rows) {
    double[] baseline = new double[rows];
    Arrays.setAll(baseline, row -> -total(series, row) / 2);
    return baseline;
  }

  /**
   * At each step the baseline cancels the mean slope of the layers' midlines, weighted by
   * thickness.
   */
  private static double[] calmestBaseline(List<Series<?, ?>> layers, int rows) {
    double[] baseline = new double[rows];
    double[] growth = new double[layers.size()];
    for (int row = 1; row < rows; row++) {
      double weightedSlope = 0;
      for (int i = 0; i < growth.length; i++) {
        Series<?, ?> layer = layers.get(i);
        growth[i] = layer.thickness(row) - layer.thickness(row - 1);
        double slope = growth[i] / 2;
        // A running sum would be linear, but would round differently from D3.
        for (int below = 0; below < i; below++) {
          slope += growth[below];
        }
        weightedSlope += slope * layer.thickness(row);
      }
      double total = total(layers, row);
      baseline[row] = baseline[row - 1] - (Math.abs(total) > 0 ? weightedSlope / total : 0);
    }
    return baseline;
  }

  private static void raise(Series<?, ?> bottom, double[] baseline) {
    for (int row = 0; row < baseline.length; row++) {
      bottom.place(row, baseline[row], bottom.upper[row] + baseline[row]);
    }
  }

  private static double total(List<? extends Series<?, ?>> series, int row) {
    double total = 0;
    for (Series<?, ?> layer : series) {
      total += layer.thickness(row);
    }
    return total;
  }
}
