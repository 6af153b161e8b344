package io.d3j.plot;

import io.d3j.format.Formats;
import org.jspecify.annotations.Nullable;

/** Chooses a plot's size and margins, and fits the position scales and the projection to them. */
final class Sizing {
  private static final double DEFAULT_WIDTH = 640;
  private static final double NARROWEST_FRAME = 200;
  private static final double SMALLEST_FRAME = 20;
  private static final double ROW_HEIGHT = 20;
  private static final double LINE_HEIGHT = 1.5;
  private static final double TREE_MARGIN = 10;
  private static final int MOST_PASSES = 12;
  private static final int MOST_ROWS = 60;

  private final Scene scene;
  private final Figure figure;

  Sizing(Scene scene) {
    this.scene = scene;
    this.figure = scene.figure;
  }

  /**
   * Ticks depend on the room left by the margins, which depend on the ticks: repeats until they
   * agree.
   */
  void settle() {
    var margins = new Margins(treeRows() > 0 ? TREE_MARGIN : 0.5);
    scene.layers.forEach(layer -> layer.mark.requestMargins(margins, scene));
    fit(size(margins));
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      scene.layers.forEach(layer -> layer.mark.reserve(layer, scene, margins));
      Panel next = size(margins);
      if (next.equals(scene.outer)) {
        growToHoldMarks();
        return;
      }
      if (next.frame().width() < SMALLEST_FRAME || next.frame().height() < SMALLEST_FRAME) {
        scene.warn(
            "The labels do not fit in the plot, so some are cut off. Give it a greater width or height, or shorten them with tickFormat.");
        return;
      }
      fit(next);
    }
  }

  /** Heightens a plot whose height was not set, where marks would pile up beyond its frame. */
  private void growToHoldMarks() {
    if (!Double.isNaN(figure.height) || figure.projection != null) {
      return;
    }
    double needed =
        scene.layers.stream().mapToDouble(layer -> layer.mark.neededHeight(layer)).max().orElse(0);
    double present = scene.panel.frame().height();
    Panel outer = scene.outer;
    if (needed > present && present > 0) {
      // Facets are rounded to whole pixels, so each is given a little more than it needs.
      double frame =
          Math.min(
              MOST_ROWS * ROW_HEIGHT,
              outer.frame().height()
                  * (needed + 2)
                  / present
                  * (scene.count(ScaleName.FY) > 1 ? 1.05 : 1));
      fit(
          new Panel(
              outer.width(),
              Math.max(outer.height(), Math.ceil(frame + outer.top() + outer.bottom())),
              outer.top(),
              outer.right(),
              outer.bottom(),
              outer.left()));
    }
  }

  private double treeRows() {
    return scene.layers.stream().mapToDouble(layer -> layer.sheet.treeRows).max().orElse(0);
  }

  private static double given(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  private Panel size(Margins automatic) {
    double top = given(figure.margins.top, automatic.top);
    double right = given(figure.margins.right, automatic.right);
    double bottom = given(figure.margins.bottom, automatic.bottom);
    double left = given(figure.margins.left, automatic.left);
    double width =
        given(figure.width, Math.max(DEFAULT_WIDTH, Math.ceil(left + right + NARROWEST_FRAME)));
    return new Panel(
        width,
        given(figure.height, height(width - left - right, top + bottom)),
        top,
        right,
        bottom,
        left);
  }

  private double height(double frameWidth, double margins) {
    int columns = Math.max(1, scene.count(ScaleName.FX));
    int rows = Math.max(1, scene.count(ScaleName.FY));
    if (figure.projection != null) {
      double aspect = Maps.aspect(scene) * (1.1 * rows - 0.1) / (1.1 * columns - 0.1);
      return Math.rint(frameWidth * Math.max(0.1, Math.min(10, aspect)) + margins);
    }
    double treeRows = treeRows();
    if (treeRows > 0) {
      return Math.ceil(rows * Math.max(5, treeRows) * LINE_HEIGHT * figure.fontSize + margins);
    }
    FittedScale y = scene.scale(ScaleName.Y);
    double lines =
        y == null
            ? 1
            : y instanceof DiscreteFit ? Math.max(1, y.domain().size()) : Math.max(7, 17.0 / rows);
    double body =
        y == null && scene.scale(ScaleName.FY) == null
            ? 0
            : Math.min(MOST_ROWS, lines * rows)
                * (y instanceof DiscreteFit
                    ? Math.max(ROW_HEIGHT, LINE_HEIGHT * figure.fontSize)
                    : ROW_HEIGHT);
    double facetLabels = scene.scale(ScaleName.FX) == null ? 0 : 30;
    var usual = new Margins(0.5);
    scene.layers.forEach(layer -> layer.mark.requestMargins(usual, scene));
    return body + facetLabels + 60 + Math.max(0, margins - usual.top - usual.bottom);
  }

  private void fit(Panel outer) {
    if (outer.frame().width() < 0 || outer.frame().height() < 0) {
      throw new IllegalArgumentException(
          Formats.str(
              "The margins leave no room in a plot of ",
              outer.width(),
              " by ",
              outer.height(),
              ": enlarge it, or set smaller margins"));
    }
    FittedScale fx = scene.scale(ScaleName.FX);
    FittedScale fy = scene.scale(ScaleName.FY);
    fit(fx, outer.x(-1), outer.x(1), 0);
    fit(fy, outer.y(-1), outer.y(1), 0);
    double width = fx == null ? outer.width() : fx.bandwidth() + outer.left() + outer.right();
    double height = fy == null ? outer.height() : fy.bandwidth() + outer.top() + outer.bottom();
    var panel = new Panel(width, height, outer.top(), outer.right(), outer.bottom(), outer.left());
    scene.outer = outer;
    scene.panel = panel;
    fit(scene.scale(ScaleName.X), panel.x(-1), panel.x(1), figure.inset);
    fit(scene.scale(ScaleName.Y), panel.y(-1), panel.y(1), figure.inset);
    scene.map = Maps.fit(scene);
    scene.layers.forEach(Layer::forgetScaledValues);
  }

  private static void fit(
      @Nullable FittedScale scale, double start, double end, double defaultInset) {
    if (scale == null) {
      return;
    }
    double inset = given(scale.options.inset, defaultInset);
    double near = start + inset;
    double far = Math.max(near, end - inset);
    boolean upward = scale.options.name == ScaleName.Y && scale instanceof ContinuousFit;
    scale.fit(upward ? far : near, upward ? near : far);
  }
}
