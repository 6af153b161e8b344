package io.d3j.plot;

import io.d3j.path.Path;
import io.d3j.selection.Selection;
import io.d3j.shape.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Draws one path for each series of a line or an area. */
final class SeriesPaths {
  private SeriesPaths() {}

  /** Draws rows that are all present, as one unbroken piece of a path. */
  interface Tracer {
    void trace(int[] run, Path path);
  }

  static void draw(
      DataMark<?, ?> mark,
      Selection<Object> group,
      int[] rows,
      IntPredicate shown,
      Layer layer,
      Scene scene,
      Tracer tracer) {
    List<int[]> all = Rows.split(rows, layer.sheet.z());
    if (!layer.sheet.has("z") && all.size() > 2 && all.size() > rows.length / 2) {
      scene.warn(
          "The "
              + mark.kind()
              + " has "
              + all.size()
              + " series in "
              + rows.length
              + " points, because its colour tells them apart. To vary the colour along one series, set z, as in .z(Channel.constant(0)).");
    }
    List<int[]> pieces = new ArrayList<>();
    for (int[] series : all) {
      splitByAppearance(series, shown, layer, pieces);
    }
    int[] firsts = pieces.stream().mapToInt(piece -> piece[0]).toArray();
    mark.applyChannels(
        DataMark.append(group, "path", firsts)
            .attr("d", (row, i) -> path(pieces.get(i), shown, tracer)),
        layer,
        scene);
    TipOptions tip = mark.tipOptions();
    if (tip != null && !scene.pointerSeen) {
      Tips.addTargets(group, Rows.filter(rows, shown), layer, new TipText(layer, tip));
    }
  }

  /**
   * A path has one colour and width, so it ends at the point where they change and the next starts
   * there.
   */
  private static void splitByAppearance(
      int[] series, IntPredicate shown, Layer layer, List<int[]> pieces) {
    List<@Nullable Object[]> looks =
        layer.appearance().stream()
            .map(name -> Objects.requireNonNull(layer.outputs(name)))
            .toList();
    int start = -1;
    for (int i = 0; i < series.length; i++) {
      if (!shown.test(series[i])) {
        continue;
      }
      if (start < 0) {
        start = i;
      } else if (differ(looks, series[start], series[i])) {
        pieces.add(Arrays.copyOfRange(series, start, i + 1));
        start = i;
      }
    }
    if (start >= 0) {
      pieces.add(Arrays.copyOfRange(series, start, series.length));
    }
  }

  private static boolean differ(List<@Nullable Object[]> looks, int a, int b) {
    for (@Nullable Object[] values : looks) {
      if (!Objects.equals(values[a], values[b])) {
        return true;
      }
    }
    return false;
  }

  private static String path(int[] rows, IntPredicate shown, Tracer tracer) {
    var path = new Path(3);
    int start = 0;
    for (int i = 0; i <= rows.length; i++) {
      if (i == rows.length || !shown.test(rows[i])) {
        if (i > start) {
          tracer.trace(Arrays.copyOfRange(rows, start, i), path);
        }
        start = i + 1;
      }
    }
    return path.toString();
  }

  static void line(Curve curve, int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
    curve.lineStart();
    for (int row : rows) {
      curve.point(x.applyAsDouble(row), y.applyAsDouble(row));
    }
    curve.lineEnd();
  }
}
