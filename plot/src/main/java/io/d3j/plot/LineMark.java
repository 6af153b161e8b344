package io.d3j.plot;

import io.d3j.geo.LineString;
import io.d3j.geo.Positions;
import io.d3j.selection.Selection;
import io.d3j.shape.CurveFactory;
import io.d3j.shape.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A line through each series, in the order of the data, with a gap at each missing value.
 *
 * @param <D> the type of the data
 */
public final class LineMark<D> extends DataMark<D, LineMark<D>> {
  private final String along;
  private @Nullable CurveFactory curve;

  LineMark(@Nullable Iterable<D> data, String along) {
    super(data);
    this.along = along;
  }

  /** Sets the curve; by default straight lines, or great circles on a map. */
  public LineMark<D> curve(CurveFactory curve) {
    this.curve = curve;
    return this;
  }

  @Override
  String kind() {
    return "line";
  }

  @Override
  Set<String> positions() {
    return Set.of("x", "y");
  }

  @Override
  boolean isSeries() {
    return true;
  }

  @Override
  Map<String, Object> defaultStyle(Layer layer) {
    return outlined(
        layer, Map.of("strokeWidth", 1.5, "strokeLinejoin", "round", "strokeLinecap", "round"));
  }

  @Override
  void supplyDefaults(Dataset<D> source, Sheet sheet) {
    if (along.isEmpty()) {
      supplyPairs(source, sheet);
    } else {
      supplyValues(source, sheet, along, true);
    }
  }

  /** A great circle may leave the map and return, so the projection is left to hide its points. */
  @Override
  IntPredicate complete(Layer layer, Scene scene) {
    return scene.map != null && curve == null ? layer.completeOnTheGlobe() : layer.complete();
  }

  @Override
  void drawRows(Selection<Object> group, int[] rows, IntPredicate shown, Layer layer, Scene scene) {
    if (layer.sheet.size == 0) {
      return;
    }
    double[] x = layer.requireCenters("x", "A line");
    double[] y = layer.requireCenters("y", "A line");
    SeriesPaths.draw(
        this,
        group,
        rows,
        shown,
        layer,
        scene,
        (run, path) -> {
          if (scene.map != null && curve == null) {
            double[] places = new double[2 * run.length];
            List<Column> coordinates = List.of(layer.input("x"), layer.input("y"));
            Arrays.setAll(places, i -> coordinates.get(i % 2).number(run[i / 2]));
            scene.geoPath().context(path).apply(new LineString(Positions.of(places)));
          } else {
            SeriesPaths.line(
                (curve == null ? Shapes.curveLinear : curve).apply(path),
                run,
                row -> x[row],
                row -> y[row]);
          }
        });
  }
}
