package io.d3j.plot;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scale whose domain has been inferred for one drawing. */
abstract sealed class FittedScale permits ContinuousFit, DiscreteFit, SteppedFit {
  final ScaleOptions options;

  /** The label that the scale's channels agree on, or empty. */
  String inferredLabel = "";

  FittedScale(ScaleOptions options) {
    this.options = options;
  }

  /** A value to mark on an axis or legend, and where its middle is in the range. */
  record Tick(Object value, double position, String label) {}

  abstract List<@Nullable Object> domain();

  /** Returns the colour, symbol or number for a row; null if it has none. */
  abstract @Nullable Object output(Column input, int row);

  /** Returns the ticks that the options ask for, or else about {@code count}. */
  abstract List<Tick> ticks(TickOptions ticks, double count);

  /** Spans a position scale between two pixels, unless the user gave a range. */
  void fit(double start, double end) {}

  double[] numbers(Column input) {
    double[] result = new double[input.size()];
    Arrays.setAll(result, row -> Values.number(output(input, row)));
    return result;
  }

  double bandwidth() {
    return 0;
  }

  /** Returns whether the domain is a single value, so that a span in it has no length. */
  boolean isCollapsed() {
    return false;
  }

  @Nullable Object apply(@Nullable Object value) {
    return output(Column.of(1, i -> value), 0);
  }

  String label() {
    return options.axis.label != null ? options.axis.label : inferredLabel;
  }
}
