package io.d3j.plot;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.time.TimeInterval;
import io.d3j.time.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Groups numbers or dates into bins in x, y or both, and reduces each bin; counts by default. */
public final class BinTransform extends ReducingTransform<BinTransform> {
  private static final int MOST_AUTOMATIC_BINS = 200;

  private final List<String> dimensions;
  private int count;
  private double @Nullable [] thresholds;
  private @Nullable Interval interval;
  private double @Nullable [] domain;
  private boolean cumulative;
  private boolean keepEmpty;

  BinTransform(String defaultOutput, String... dimensions) {
    super(defaultOutput);
    this.dimensions = List.of(dimensions);
  }

  /** Asks for about this many bins; the default is Scott's rule, up to 200. */
  public BinTransform thresholds(int count) {
    this.count = Checks.positive("bin count", count);
    thresholds = null;
    interval = null;
    return this;
  }

  /** Sets the boundaries of the bins; each bin holds its lower one. */
  public BinTransform thresholds(double... boundaries) {
    thresholds = boundaries.clone();
    Arrays.sort(thresholds);
    return this;
  }

  /** Sets the width of the bins. */
  public BinTransform interval(double width) {
    interval = Interval.of(width);
    thresholds = null;
    return this;
  }

  /** Makes a bin of each day, month or other interval. */
  public BinTransform interval(TimeInterval width) {
    interval = Interval.of(width);
    thresholds = null;
    return this;
  }

  /** Sets the extent to bin; the default is that of the data. */
  public BinTransform domain(double min, double max) {
    domain = new double[] {min, max};
    return this;
  }

  /** Sets whether each bin also holds those before it. */
  public BinTransform cumulative(boolean cumulative) {
    this.cumulative = cumulative;
    return this;
  }

  /** Sets whether empty bins are kept, so that a line falls to zero there. */
  public BinTransform keepEmpty(boolean keepEmpty) {
    this.keepEmpty = keepEmpty;
    return this;
  }

  @Override
  void apply(Sheet sheet, Limits limits) {
    List<Column> inputs =
        dimensions.stream().map(name -> sheet.require(name, "The bin transform").parsed()).toList();
    List<double[]> edges = inputs.stream().map(input -> edges(input, limits)).toList();
    int inner = dimensions.size() == 2 ? edges.get(1).length - 1 : 1;
    limits.check(Limit.TICKS, (edges.get(0).length - 1.0) * inner, "The number of bins");
    int cells = (edges.get(0).length - 1) * inner;
    String other = dimensions.get(0).equals("x") ? "y" : "x";
    Column across = dimensions.size() == 1 && !reduces(other) ? sheet.find(other) : null;
    List<Group> groups = new ArrayList<>();
    List<Integer> cellOfGroup = new ArrayList<>();
    for (int[] facet : sheet.facets()) {
      for (int[] series : Rows.split(Rows.split(facet, seriesKey(sheet)), across)) {
        int[][] bins = Rows.distribute(series, cellsOf(series, inputs, edges, inner), cells);
        for (int cell = 0; cell < cells; cell++) {
          if (cumulative && cell >= inner) {
            bins[cell] =
                IntStream.concat(Arrays.stream(bins[cell - inner]), Arrays.stream(bins[cell]))
                    .toArray();
          }
          if (keepEmpty || bins[cell].length > 0) {
            groups.add(new Group(bins[cell], series, facet));
            cellOfGroup.add(cell);
          }
        }
        limits.check(Limit.RANGE, groups.size(), "The number of bins in all series");
      }
    }
    collapse(sheet, groups);
    for (int d = 0; d < dimensions.size(); d++) {
      double[] starts = new double[sheet.size];
      double[] ends = new double[sheet.size];
      for (int i = 0; i < sheet.size; i++) {
        int bin = d == 0 ? cellOfGroup.get(i) / inner : cellOfGroup.get(i) % inner;
        starts[i] = edges.get(d)[bin];
        ends[i] = edges.get(d)[bin + 1];
      }
      Column input = inputs.get(d);
      boolean temporal = input.isTemporal() || interval instanceof Interval.OfTime;
      sheet.span(
          dimensions.get(d),
          Column.of(starts, temporal).as(input.role()),
          Column.of(ends, temporal).as(input.role()));
      sheet.separate(dimensions.get(d));
    }
  }

  private static int[] cellsOf(int[] rows, List<Column> inputs, List<double[]> edges, int inner) {
    int[] cells = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int first = binOf(inputs.get(0).number(rows[i]), edges.get(0));
      int second = inputs.size() == 2 ? binOf(inputs.get(1).number(rows[i]), edges.get(1)) : 0;
      cells[i] = first < 0 || second < 0 ? -1 : first * inner + second;
    }
    return cells;
  }

  private static int binOf(double value, double[] edges) {
    double last = edges[edges.length - 1];
    if (edges.length == 2 && edges[0] == last) {
      return value == last ? 0 : -1;
    }
    return value >= edges[0] && value < last ? ArrayOps.bisectRight(edges, value) - 1 : -1;
  }

  /** Returns at least one boundary, and one more than there are bins. */
  private double[] edges(Column input, Limits limits) {
    if (thresholds != null) {
      return thresholds.length == 0 ? new double[1] : thresholds;
    }
    double[] values = Arrays.stream(input.numbers()).filter(Double::isFinite).toArray();
    if (values.length == 0) {
      if (input.isCategorical()) {
        throw new IllegalArgumentException(
            "Cannot bin values such as \""
                + input.first()
                + "\": bin takes numbers and dates; use group for categories");
      }
      return new double[1];
    }
    double[] extent = domain != null ? domain : ArrayOps.extent(values);
    double min = extent[0];
    double max = extent[1];
    if (interval != null) {
      return interval.cover(min, max, limits);
    }
    if (!(min < max)) {
      return new double[] {min, min};
    }
    int wanted =
        count > 0
            ? count
            : Math.min(MOST_AUTOMATIC_BINS, ArrayOps.thresholdScott(values, min, max));
    if (input.isTemporal()) {
      TimeInterval step = Times.utcTickInterval(Values.instant(min), Values.instant(max), wanted);
      return (step == null ? Interval.of(1) : Interval.of(step)).cover(min, max, limits);
    }
    return roundEdges(min, max, wanted, limits);
  }

  private static double[] roundEdges(double min, double max, int wanted, Limits limits) {
    double increment = ArrayOps.tickIncrement(min, max, wanted);
    if (!Double.isFinite(increment) || increment == 0) {
      return new double[] {min, Math.nextUp(max)};
    }
    // A negative increment is the inverse of a fractional step, which keeps boundaries exact.
    DoubleUnaryOperator edge = k -> increment > 0 ? k * increment : k / -increment;
    double step = edge.applyAsDouble(1);
    double nearFirst = Math.rint(min / step);
    double nearLast = Math.rint(max / step);
    double first = edge.applyAsDouble(nearFirst) > min ? nearFirst - 1 : nearFirst;
    double last = edge.applyAsDouble(nearLast) > max ? nearLast : nearLast + 1;
    limits.check(Limit.TICKS, last - first, "The number of bins");
    double[] edges = new double[(int) (last - first) + 1];
    Arrays.setAll(edges, i -> edge.applyAsDouble(first + i));
    return edges;
  }
}
