package io.d3j.plot;

import io.d3j.geo.LineString;
import io.d3j.geo.Positions;
import io.d3j.path.Path;
import io.d3j.selection.Selection;
import io.d3j.shape.CurveFactory;
import io.d3j.shape.Shapes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A line from (x1, y1) to (x2, y2) for each datum; x or y stands for both ends.
 *
 * @param <D> the type of the data
 */
public final class LinkMark<D> extends SpanMark<D, LinkMark<D>> {
  private @Nullable CurveFactory curve;

  LinkMark(@Nullable Iterable<D> data) {
    super(data);
  }

  /** Sets the curve; by default a straight line, or a great circle on a map. */
  public LinkMark<D> curve(CurveFactory curve) {
    this.curve = curve;
    return this;
  }

  @Override
  String kind() {
    return "link";
  }

  @Override
  Set<String> positions() {
    return Set.of("x1", "y1", "x2", "y2");
  }

  @Override
  Map<String, Object> defaultStyle(Layer layer) {
    return outlined(layer, Map.of());
  }

  @Override
  void finish(Sheet sheet, Scene scene) {
    for (String dimension : List.of("x", "y")) {
      sheet.fallBack(dimension + "1", dimension);
      sheet.fallBack(dimension + "2", dimension);
      sheet.fallBack(dimension + "1", dimension + "2");
      sheet.fallBack(dimension + "2", dimension + "1");
      sheet.require(dimension + "1", "A link");
    }
  }

  @Override
  IntPredicate complete(Layer layer, Scene scene) {
    return scene.map != null && curve == null ? layer.completeOnTheGlobe() : layer.complete();
  }

  @Override
  void drawRows(Selection<Object> group, int[] rows, IntPredicate shown, Layer layer, Scene scene) {
    boolean geodesic = scene.map != null && curve == null;
    List<double[]> ends =
        List.of("x1", "y1", "x2", "y2").stream()
            .map(
                name ->
                    geodesic ? layer.input(name).numbers() : layer.requireCenters(name, "A link"))
            .toList();
    applyChannels(
        append(group, "path", rows)
            .attr(
                "d",
                row -> {
                  double[] xy = ends.stream().mapToDouble(values -> values[row]).toArray();
                  if (geodesic) {
                    return scene.geoPath().apply(new LineString(Positions.of(xy)));
                  }
                  var path = new Path(3);
                  SeriesPaths.line(
                      (curve == null ? Shapes.curveLinear : curve).apply(path),
                      new int[] {0, 2},
                      i -> xy[i],
                      i -> xy[i + 1]);
                  return path.toString();
                }),
        layer,
        scene);
  }
}
