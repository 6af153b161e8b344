package io.d3j.plot;

import io.d3j.array.ArrayOps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes one value from those of a group, a bin or a window. Missing values are skipped. Immutable.
 */
public final class Reducer {
  /** The number of data; needs no input channel. */
  public static final Reducer COUNT = new Reducer(Kind.COUNT, (column, rows) -> rows.length);

  /** The group's share of the total of the input channel, or of the count if there is none. */
  public static final Reducer PROPORTION = new Reducer(Kind.SHARE, Reducer::sum);

  /** As {@link #PROPORTION}, within the facet. */
  public static final Reducer PROPORTION_FACET = new Reducer(Kind.FACET_SHARE, Reducer::sum);

  /** The number of different values. */
  public static final Reducer DISTINCT =
      new Reducer(Kind.OTHER, (column, rows) -> Rows.split(rows, column).size());

  /** The sum, or the count if there is no input channel. */
  public static final Reducer SUM = new Reducer(Kind.SUM, Reducer::sum);

  /** The first value. */
  public static final Reducer FIRST =
      new Reducer(Kind.OTHER, (column, rows) -> rows.length == 0 ? null : column.get(rows[0]));

  /** The last value. */
  public static final Reducer LAST =
      new Reducer(
          Kind.OTHER,
          (column, rows) -> rows.length == 0 ? null : column.get(rows[rows.length - 1]));

  /** The least value. */
  public static final Reducer MIN =
      new Reducer(Kind.OTHER, (column, rows) -> extreme(column, rows, false));

  /** The greatest value. */
  public static final Reducer MAX =
      new Reducer(Kind.OTHER, (column, rows) -> extreme(column, rows, true));

  /** The mean. */
  public static final Reducer MEAN = location(values -> ArrayOps.mean(values));

  /** The median. */
  public static final Reducer MEDIAN = quantile(0.5);

  /** The most frequent value. */
  public static final Reducer MODE = new Reducer(Kind.OTHER, Reducer::mode);

  /** The standard deviation of the sample. */
  public static final Reducer DEVIATION = ofNumbers(values -> ArrayOps.deviation(values));

  /** The variance of the sample. */
  public static final Reducer VARIANCE = ofNumbers(values -> ArrayOps.variance(values));

  enum Kind {
    COUNT,
    SUM,
    SHARE,
    FACET_SHARE,
    OTHER
  }

  private interface Reduction {
    @Nullable Object apply(Column column, int[] rows);
  }

  final Kind kind;
  private final Reduction reduction;

  private Reducer(Kind kind, Reduction reduction) {
    this.kind = kind;
    this.reduction = reduction;
  }

  /** Returns the reducer to a quantile, such as 0.25 for the first quartile. */
  public static Reducer quantile(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("Invalid quantile " + p + ": give a number from 0 to 1");
    }
    return location(values -> ArrayOps.quantile(values, p));
  }

  /** Returns a reducer of your own over the numbers that are present. */
  public static Reducer ofNumbers(ToDoubleFunction<double[]> function) {
    return new Reducer(Kind.OTHER, (column, rows) -> function.applyAsDouble(column.present(rows)));
  }

  /**
   * Returns a reducer of your own over the values that are present: numbers as Double, dates as
   * Instant.
   */
  public static Reducer of(Function<List<Object>, ? extends @Nullable Object> function) {
    return new Reducer(
        Kind.OTHER,
        (column, rows) -> {
          List<Object> values = new ArrayList<>();
          for (int row : rows) {
            Object value = column.get(row);
            if (value != null) {
              values.add(value);
            }
          }
          return function.apply(values);
        });
  }

  /** A statistic in the units of its input, so that the mean of dates is a date. */
  static Reducer location(ToDoubleFunction<double[]> function) {
    return new Reducer(
        Kind.OTHER,
        (column, rows) -> {
          double value = function.applyAsDouble(column.present(rows));
          return column.parsed().isTemporal() && !Double.isNaN(value)
              ? Values.instant(value)
              : Double.valueOf(value);
        });
  }

  @Nullable Object reduce(Column column, int[] rows) {
    return Values.key(reduction.apply(column, rows));
  }

  private static Object sum(Column column, int[] rows) {
    return ArrayOps.sum(column.present(rows));
  }

  private static @Nullable Object extreme(Column column, int[] rows, boolean greatest) {
    Column ranks = column.parsed();
    Object best = null;
    Object bestRank = null;
    for (int row : rows) {
      Object rank = ranks.get(row);
      if (Values.compare(rank, bestRank, greatest) < 0) {
        bestRank = rank;
        best = column.get(row);
      }
    }
    return best;
  }

  private static @Nullable Object mode(Column column, int[] rows) {
    int[] best = {};
    for (int[] group : Rows.split(Rows.filter(rows, column::has), column)) {
      if (group.length > best.length) {
        best = group;
      }
    }
    return best.length == 0 ? null : column.get(best[0]);
  }
}
