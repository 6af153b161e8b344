package io.d3j.shape;

import io.d3j.array.IndexedPredicate;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What lines and areas share: they draw a series of rows, with a curve between the points and gaps
 * where rows are not defined.
 *
 * @param <D> the type of a row
 * @param <G> the generator's own type, which setters return
 */
public abstract class SeriesGenerator<D, G extends SeriesGenerator<D, G>>
    extends ShapeGenerator<Iterable<? extends D>, G> {
  IndexedPredicate<D> defined = (d, i) -> true;
  private CurveFactory curve = Curves.LINEAR;

  SeriesGenerator() {}

  /** Returns the path data for an array of rows, or null as for any other series. */
  public final @Nullable String apply(D[] rows) {
    return apply(Arrays.asList(rows));
  }

  /** Returns the path data for a series of plain numbers, which accessors get as {@code Double}. */
  public final @Nullable String apply(double[] rows) {
    return apply(Accessors.<List<D>>retype(Accessors.boxed(rows)));
  }

  /** Returns the test of which rows are drawn. */
  public final IndexedPredicate<D> defined() {
    return defined;
  }

  /** Draws every row, the default, or none. */
  public final G defined(boolean defined) {
    this.defined = (d, i) -> defined;
    return Accessors.retype(this);
  }

  /** Returns how points are joined. */
  public final CurveFactory curve() {
    return curve;
  }

  /** Sets how points are joined; the default is {@link Shapes#curveLinear}. */
  public final G curve(CurveFactory curve) {
    this.curve = Objects.requireNonNull(curve, "curve");
    return Accessors.retype(this);
  }

  @Override
  final Iterable<? extends D> drawable(Object rows) {
    if (rows instanceof Iterable<?>) {
      return Accessors.retype(rows);
    }
    if (rows == null || !rows.getClass().isArray()) {
      throw new IllegalArgumentException(
          "Cannot draw a series from "
              + (rows == null ? "a null datum" : "a datum of " + rows.getClass().getName())
              + ": give an Iterable or an array of rows");
    }
    return Accessors.retype(
        IntStream.range(0, Array.getLength(rows)).mapToObj(i -> Array.get(rows, i)).toList());
  }

  @Override
  long pointCount(Iterable<? extends D> rows) {
    return rows instanceof Collection<?> all ? all.size() : 0;
  }

  final <H extends SeriesGenerator<D, H>> H withSameStyle(H other) {
    other.defined = defined;
    return withSameOutput(other).curve(curve);
  }
}
