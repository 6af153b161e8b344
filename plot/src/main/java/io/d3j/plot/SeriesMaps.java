package io.d3j.plot;

import java.util.Arrays;
import java.util.List;

/** Replaces the values of x or y, and of their two ends, series by series. */
final class SeriesMaps {
  private SeriesMaps() {}

  interface Mapper {
    void map(Column input, int[] series, double[] output);
  }

  static void apply(Sheet sheet, String dimension, String user, Mapper mapper) {
    if (sheet.find(dimension + "1", dimension + "2") == null) {
      sheet.require(dimension, user);
    }
    List<int[]> allSeries = sheet.series();
    for (String name : List.of(dimension, dimension + "1", dimension + "2")) {
      Column input = sheet.find(name);
      if (input != null) {
        double[] output = new double[sheet.size];
        Arrays.fill(output, Double.NaN);
        for (int[] series : allSeries) {
          mapper.map(input, series, output);
        }
        sheet.put(name, input.with(output));
      }
    }
  }
}
