package io.d3j.plot;

import io.d3j.geo.GeoStreamWrapper;
import io.d3j.selection.Selection;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A mark in one drawing: its channels, the scales they are bound to, and their scaled values. */
final class Layer {
  private static final List<String> APPEARANCE =
      List.of("fill", "stroke", "opacity", "fillOpacity", "strokeOpacity", "strokeWidth");

  final Mark mark;
  final Sheet sheet;

  /** The group that holds each facet's elements. */
  final Map<Facet, Selection<Object>> groups = new LinkedHashMap<>();

  /** The rows that each facet shows now. */
  final Map<Facet, int[]> drawn = new HashMap<>();

  /** The brush that decides which rows are drawn, if one does. */
  @Nullable BrushedMark brushed;

  private final Scene scene;
  private final Map<String, ScaleName> bindings = new LinkedHashMap<>();
  private final Map<String, Column> inputs = new HashMap<>();
  private final Map<String, double[]> scaled = new HashMap<>();
  private final Map<String, @Nullable Object[]> outputs = new HashMap<>();
  private int @Nullable [][] rowsByFacet;

  Layer(Mark mark, Sheet sheet, Scene scene) {
    this.mark = mark;
    this.sheet = sheet;
    this.scene = scene;
  }

  void bind() {
    bindings.clear();
    inputs.clear();
    rowsByFacet = null;
    forgetScaledValues();
    sheet.columns.forEach(
        (name, column) -> {
          ScaleName scale = scaleOf(name, column);
          if (scale != null
              && (scale.isPosition() || scene.figure.options(scale).type != ScaleType.IDENTITY)) {
            bindings.put(name, scale);
            inputs.put(name, scene.figure.options(scale).input(column));
          }
        });
  }

  private @Nullable ScaleName scaleOf(String name, Column column) {
    if (column.role().literal()
        || (name.matches("[xy][12]?") && !mark.positions().contains(name))) {
      return null;
    }
    if (column.role().scale() != null) {
      return column.role().scale();
    }
    return switch (name) {
      case "x", "x1", "x2" -> scene.figure.projection == null ? ScaleName.X : null;
      case "y", "y1", "y2" -> scene.figure.projection == null ? ScaleName.Y : null;
      case "fx" -> ScaleName.FX;
      case "fy" -> ScaleName.FY;
      case "r" -> ScaleName.R;
      case "fill", "stroke" ->
          column.isCategorical() && column.all(Values::isColor) ? null : ScaleName.COLOR;
      case "opacity", "fillOpacity", "strokeOpacity" -> ScaleName.OPACITY;
      case "symbol" -> column.all(value -> Symbols.of(value) != null) ? null : ScaleName.SYMBOL;
      default -> null;
    };
  }

  void forgetScaledValues() {
    scaled.clear();
    outputs.clear();
  }

  List<Column> inputsOf(ScaleName scale) {
    return bindings.keySet().stream()
        .filter(name -> bindings.get(name) == scale)
        .map(this::input)
        .toList();
  }

  /** Returns a channel's values as its scale reads them. */
  Column input(String name) {
    return inputs.getOrDefault(name, sheet.require(name, "The " + mark.kind() + " mark"));
  }

  @Nullable FittedScale scale(String name) {
    ScaleName scale = bindings.get(name);
    return scale == null ? null : scene.scale(scale);
  }

  double bandwidth(String name) {
    FittedScale scale = scale(name);
    return scale == null ? 0 : scale.bandwidth();
  }

  boolean isCollapsed(String name) {
    return scale(name) instanceof ContinuousFit scale && scale.isCollapsed();
  }

  /** Returns a numeric channel after scaling or projection, or null if it is not set. */
  double @Nullable [] numbers(String name) {
    if (!sheet.has(name)) {
      return null;
    }
    if (!scaled.containsKey(name)) {
      FittedScale scale = scale(name);
      GeoStreamWrapper map = scene.map;
      if (scale == null
          && map != null
          && mark.positions().contains(name)
          && !input(name).role().literal()) {
        String end = name.substring(1);
        double[][] pixels = Maps.project(map, input("x" + end), input("y" + end));
        scaled.put("x" + end, pixels[0]);
        scaled.put("y" + end, pixels[1]);
      } else {
        scaled.put(name, scale == null ? input(name).numbers() : scale.numbers(input(name)));
      }
    }
    return scaled.get(name);
  }

  /** Returns positions in the middle of their bands, or null if the channel is not set. */
  double @Nullable [] centers(String name) {
    double[] starts = numbers(name);
    double half = bandwidth(name) / 2;
    return starts == null || half == 0
        ? starts
        : scaled.computeIfAbsent(
            name + " center", key -> Arrays.stream(starts).map(start -> start + half).toArray());
  }

  double[] requireCenters(String name, String user) {
    sheet.require(name, user);
    return Objects.requireNonNull(centers(name));
  }

  IntToDoubleFunction centerOr(String name, double otherwise) {
    return lookUp(centers(name), otherwise);
  }

  IntToDoubleFunction numberOr(String name, double otherwise) {
    return lookUp(numbers(name), otherwise);
  }

  private static IntToDoubleFunction lookUp(double @Nullable [] values, double otherwise) {
    return values == null ? row -> otherwise : row -> values[row];
  }

  /** Returns where a row is, for a pointer or a brush: its point, or the middle of its span. */
  IntToDoubleFunction middle(String dimension) {
    double frame = dimension.equals("x") ? scene.panel.x(0) : scene.panel.y(0);
    if (mark instanceof PointMark<?, ?> point) {
      return dimension.equals("x") ? point.xOf(this, scene) : point.yOf(this, scene);
    }
    if (sheet.has("geometry") && !sheet.has(dimension)) {
      CentroidTransform.placeOnScreen(sheet, scene);
    }
    if (mark.positions().contains(dimension) || !sheet.has(dimension + "1")) {
      return mark.positions().contains(dimension) ? centerOr(dimension, frame) : row -> frame;
    }
    IntToDoubleFunction start = centerOr(dimension + "1", frame);
    IntToDoubleFunction end = sheet.has(dimension + "2") ? centerOr(dimension + "2", frame) : start;
    return row -> (start.applyAsDouble(row) + end.applyAsDouble(row)) / 2;
  }

  /** Returns how far a row's rectangle or rule reaches on either side of its middle. */
  IntToDoubleFunction halfSpan(String dimension) {
    if (!(mark instanceof IntervalMark<?, ?> shape)
        || (mark instanceof RuleMark<?>
            && mark.positions().contains(dimension)
            && !mark.needsBand(this, dimension.equals("x") ? ScaleName.X : ScaleName.Y))) {
      return row -> 0;
    }
    IntervalMark.Extent extent = shape.extent(this, scene, dimension);
    return row -> extent.length(row) / 2;
  }

  /** Returns any channel after scaling, or null if it is not set. */
  @Nullable Object @Nullable [] outputs(String name) {
    if (!sheet.has(name)) {
      return null;
    }
    return outputs.computeIfAbsent(
        name,
        key -> {
          FittedScale scale = scale(name);
          Column input = input(name);
          @Nullable Object[] values = new Object[input.size()];
          for (int row = 0; row < values.length; row++) {
            values[row] = scale == null ? input.get(row) : scale.output(input, row);
          }
          return values;
        });
  }

  /** Returns an option as the user set it, or else as a transform suggests it. */
  @Nullable Object option(String name) {
    return mark.constants.getOrDefault(name, sheet.defaults.get(name));
  }

  double number(String name, double otherwise) {
    return option(name) instanceof Double value ? value : otherwise;
  }

  boolean isPainted(String name) {
    return sheet.has(name) || (option(name) != null && !"none".equals(option(name)));
  }

  boolean isFilled() {
    return isPainted("fill");
  }

  /** Returns the names of the channels that are written as presentation attributes. */
  List<String> appearance() {
    return APPEARANCE.stream().filter(sheet::has).toList();
  }

  /** Returns the test of whether a row has every value needed to draw it. */
  IntPredicate complete() {
    return complete(true);
  }

  /** As {@link #complete()}, but a place that the projection hides still counts. */
  IntPredicate completeOnTheGlobe() {
    return complete(false);
  }

  private IntPredicate complete(boolean projected) {
    boolean[] missing = new boolean[sheet.size];
    for (String name : sheet.columns.keySet()) {
      boolean radius = name.equals("r") || name.equals("fontSize");
      if (radius || name.equals("rotate") || mark.positions().contains(name)) {
        double[] values = projected ? Objects.requireNonNull(numbers(name)) : input(name).numbers();
        for (int row = 0; row < missing.length; row++) {
          missing[row] |= !Double.isFinite(values[row]) || (radius && values[row] <= 0);
        }
      } else if (APPEARANCE.contains(name)
          || name.equals("symbol")
          || name.equals("text")
          || name.equals("geometry")) {
        @Nullable Object[] values = Objects.requireNonNull(outputs(name));
        for (int row = 0; row < missing.length; row++) {
          missing[row] |= values[row] == null || "".equals(values[row]);
        }
      }
    }
    return row -> !missing[row];
  }

  /** Returns the rows of a facet. A mark without fx or fy is repeated along that dimension. */
  int[] rowsIn(Facet facet) {
    boolean across = sheet.has("fx");
    boolean down = sheet.has("fy");
    if (!across && !down) {
      return sheet.rows;
    }
    int rows = scene.count(ScaleName.FY);
    if (rowsByFacet == null) {
      int[] columnOf = places("fx");
      int[] rowOf = places("fy");
      Arrays.setAll(
          columnOf, i -> columnOf[i] < 0 || rowOf[i] < 0 ? -1 : columnOf[i] * rows + rowOf[i]);
      rowsByFacet = Rows.distribute(sheet.rows, columnOf, scene.count(ScaleName.FX) * rows);
    }
    return rowsByFacet[(across ? facet.column() : 0) * rows + (down ? facet.row() : 0)];
  }

  private int[] places(String name) {
    int[] places = new int[sheet.rows.length];
    if (scale(name) instanceof DiscreteFit scale) {
      Column keys = input(name);
      Arrays.setAll(places, i -> scale.place(keys.get(sheet.rows[i])));
    }
    return places;
  }
}
