package io.d3j.plot;

import io.d3j.selection.Selection;
import io.d3j.shape.Curve;
import io.d3j.shape.CurveFactory;
import io.d3j.shape.Shapes;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The region between a baseline (x1, y1) and a topline (x2, y2) for each series. A lone length is
 * stacked.
 *
 * @param <D> the type of the data
 */
public final class AreaMark<D> extends SpanMark<D, AreaMark<D>> {
  private final String along;
  private CurveFactory curve = Shapes.curveLinear;

  AreaMark(@Nullable Iterable<D> data, String along) {
    super(data);
    this.along = along;
  }

  /** Sets the curve; straight lines by default. */
  public AreaMark<D> curve(CurveFactory curve) {
    this.curve = curve;
    return this;
  }

  @Override
  String kind() {
    return "area";
  }

  @Override
  Set<String> positions() {
    return Set.of("x1", "y1", "x2", "y2");
  }

  @Override
  boolean isSeries() {
    return true;
  }

  @Override
  Map<String, Object> defaultStyle(Layer layer) {
    return solid(layer);
  }

  @Override
  void supplyDefaults(Dataset<D> source, Sheet sheet) {
    if (!along.isEmpty()) {
      supplyValues(source, sheet, along, true);
    }
  }

  @Override
  void finish(Sheet sheet, Scene scene) {
    if (along.isEmpty()) {
      return;
    }
    stackOrGround(sheet, along, scene);
    String across = other(along);
    if (sheet.has(across)) {
      sheet.columns.remove(across + "2");
      sheet.put(across + "1", sheet.require(across, "An area"));
    }
  }

  @Override
  void drawRows(Selection<Object> group, int[] rows, IntPredicate shown, Layer layer, Scene scene) {
    if (layer.sheet.size == 0) {
      return;
    }
    double[] x1 = layer.requireCenters("x1", "An area");
    double[] y1 = layer.requireCenters("y1", "An area");
    double[] x2 = Objects.requireNonNullElse(layer.centers("x2"), x1);
    double[] y2 = Objects.requireNonNullElse(layer.centers("y2"), y1);
    SeriesPaths.draw(
        this,
        group,
        rows,
        shown,
        layer,
        scene,
        (run, path) -> {
          Curve outline = curve.apply(path);
          outline.areaStart();
          SeriesPaths.line(outline, run, row -> x2[row], row -> y2[row]);
          SeriesPaths.line(outline, Rows.reverse(run), row -> x1[row], row -> y1[row]);
          outline.areaEnd();
        });
  }
}
