package io.d3j.plot;

import io.d3j.array.Limits;
import java.util.Arrays;

/** Replaces each value with a summary of its neighbours in the series: a moving mean by default. */
public final class WindowTransform extends MarkTransform {
  private final String dimension;
  private final int size;
  private Reducer reducer = Reducer.MEAN;
  private Alignment anchor = Alignment.MIDDLE;
  private boolean strict;

  WindowTransform(String dimension, int size) {
    this.dimension = dimension;
    this.size = Checks.positive("window size", size);
  }

  /** Sets the summary. */
  public WindowTransform reduce(Reducer reducer) {
    this.reducer = reducer;
    return this;
  }

  /** Sets where in its window a value lies; the middle by default. */
  public WindowTransform anchor(Alignment anchor) {
    this.anchor = anchor;
    return this;
  }

  /** Sets whether a window that is cut short, or has a missing value, gives no value. */
  public WindowTransform strict(boolean strict) {
    this.strict = strict;
    return this;
  }

  @Override
  void apply(Sheet sheet, Limits limits) {
    int before =
        switch (anchor) {
          case START -> 0;
          case MIDDLE -> (size - 1) / 2;
          case END -> size - 1;
        };
    SeriesMaps.apply(
        sheet,
        dimension,
        "The window transform",
        (input, series, output) -> {
          for (int i = 0; i < series.length; i++) {
            int end = (int) Math.min(series.length, (long) i - before + size);
            int[] window =
                Rows.filter(Arrays.copyOfRange(series, Math.max(0, i - before), end), input::has);
            if (!strict || window.length == size) {
              output[series[i]] = Values.number(reducer.reduce(input, window));
            }
          }
        });
  }
}
