package io.d3j.plot;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limits;
import org.jspecify.annotations.Nullable;

/** Divides each series by a basis: its first value, unless another is set. */
public final class NormalizeTransform extends MarkTransform {
  private final String dimension;
  private @Nullable Reducer origin;
  private Reducer basis = Reducer.FIRST;

  NormalizeTransform(String dimension) {
    this.dimension = dimension;
  }

  /** Sets the basis; {@link Reducer#DEVIATION} also subtracts the mean, giving z-scores. */
  public NormalizeTransform basis(Reducer basis) {
    this.basis = basis;
    origin = basis.equals(Reducer.DEVIATION) ? Reducer.MEAN : null;
    return this;
  }

  /** Maps the least value of each series to zero and the greatest to one. */
  public NormalizeTransform extent() {
    basis = Reducer.ofNumbers(values -> ArrayOps.max(values) - ArrayOps.min(values));
    origin = Reducer.MIN;
    return this;
  }

  @Override
  void apply(Sheet sheet, Limits limits) {
    SeriesMaps.apply(
        sheet,
        dimension,
        "The normalize transform",
        (input, series, output) -> {
          int[] present = Rows.filter(series, input::has);
          double zero = origin == null ? 0 : Values.number(origin.reduce(input, present));
          double unit = Values.number(basis.reduce(input, present));
          boolean flat = basis.equals(Reducer.DEVIATION) && !(unit > 0);
          for (int row : present) {
            output[row] = flat ? 0 : (input.number(row) - zero) / unit;
          }
        });
  }
}
