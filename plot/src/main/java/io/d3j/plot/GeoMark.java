package io.d3j.plot;

import io.d3j.geo.Geo;
import io.d3j.geo.GeoObject;
import io.d3j.geo.GeoPath;
import io.d3j.path.Bounds;
import io.d3j.selection.Selection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Geographic shapes, through the plot's projection or, if it has none, its x and y scales.
 *
 * @param <D> the type of the data
 */
public final class GeoMark<D> extends DataMark<D, GeoMark<D>> {
  GeoMark(Iterable<D> data) {
    super(data);
  }

  /** Sets the radius of points to a column. */
  public GeoMark<D> r(String name) {
    return set("r", Channel.of(name));
  }

  /** Sets the radius of points from each datum. */
  public GeoMark<D> r(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("r", Channel.of(accessor));
  }

  /** Sets the radius of points to a constant, which no scale changes. */
  public GeoMark<D> r(double value) {
    return constant("r", value);
  }

  /** Sets the radius of points to an array with a value for each datum. */
  public GeoMark<D> r(double[] values) {
    return set("r", Channel.of(values));
  }

  /** Sets the radius of points to a channel. */
  public GeoMark<D> r(Channel<? super D> channel) {
    return set("r", channel);
  }

  /** Sets the shape of each datum, where the data are not shapes themselves. */
  public GeoMark<D> geometry(Function<? super D, ? extends @Nullable GeoObject> accessor) {
    set("geometry", Channel.<D>of(accessor));
    return this;
  }

  static @Nullable GeoObject shape(Column shapes, int row) {
    Object value = shapes.get(row);
    if (value == null || value instanceof GeoObject) {
      return (GeoObject) value;
    }
    throw new IllegalArgumentException(
        "A "
            + value.getClass().getSimpleName()
            + " is not a geometry: give features as the data, or set the geometry channel");
  }

  @Override
  String kind() {
    return "geo";
  }

  @Override
  Set<String> positions() {
    return Set.of("x", "y", "x1", "y1", "x2", "y2");
  }

  @Override
  Map<String, Object> defaultStyle(Layer layer) {
    return outlined(layer, Map.of("strokeLinejoin", "round", "strokeLinecap", "round"));
  }

  @Override
  void supplyDefaults(Dataset<D> source, Sheet sheet) {
    if (!sheet.has("geometry")) {
      sheet.put("geometry", source.identity());
    }
  }

  /** Without a projection, the shapes' bounds give the position scales their domain. */
  @Override
  void finish(Sheet sheet, Scene scene) {
    Selectors.largestFirst(sheet);
    if (scene.figure.projection != null) {
      return;
    }
    Column shapes = sheet.require("geometry", "A geo mark");
    double[][] sides = new double[4][sheet.size];
    for (int row = 0; row < sheet.size; row++) {
      GeoObject shape = shape(shapes, row);
      Bounds box =
          shape == null
              ? new Bounds(Double.NaN, Double.NaN, Double.NaN, Double.NaN)
              : Geo.geoPath().bounds(shape);
      sides[0][row] = box.x0();
      sides[1][row] = box.x1();
      sides[2][row] = box.y0();
      sides[3][row] = box.y1();
    }
    sheet.span("x", Column.of(sides[0]), Column.of(sides[1]));
    sheet.span("y", Column.of(sides[2]), Column.of(sides[3]));
  }

  @Override
  void drawRows(Selection<Object> group, int[] rows, IntPredicate shown, Layer layer, Scene scene) {
    GeoPath path = scene.geoPath();
    Column shapes = layer.input("geometry");
    IntToDoubleFunction radius = layer.numberOr("r", number("r", 3));
    applyChannels(
        append(group, "path", rows)
            .attr(
                "d",
                row ->
                    path.pointRadius(radius.applyAsDouble(row))
                        .apply(Objects.requireNonNull(shape(shapes, row)))),
        layer,
        scene);
  }
}
