package io.d3j.plot;

import io.d3j.array.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/**
 * Packs dots along one dimension so that none overlap, each as near the anchor as it fits: a
 * beeswarm.
 */
public final class DodgeTransform extends MarkTransform {
  private static final double TOUCHING = 1e-6;

  private final boolean vertical;
  private Anchor anchor;
  private double padding = 1;

  DodgeTransform(boolean vertical) {
    this.vertical = vertical;
    this.anchor = vertical ? Anchor.BOTTOM : Anchor.LEFT;
  }

  /** Sets the side that dots pile against, or the middle; bottom or left by default. */
  public DodgeTransform anchor(Anchor anchor) {
    this.anchor =
        vertical
            ? anchor.require("dodgeY", Anchor.TOP, Anchor.MIDDLE, Anchor.BOTTOM)
            : anchor.require("dodgeX", Anchor.LEFT, Anchor.MIDDLE, Anchor.RIGHT);
    return this;
  }

  /** Sets the gap between dots; 1 by default. */
  public DodgeTransform padding(double pixels) {
    padding = Checks.notNegative("padding", pixels);
    return this;
  }

  @Override
  void apply(Sheet sheet, Limits limits) {
    sheet.columns.remove(vertical ? "y" : "x");
  }

  @Override
  void arrange(Layer layer, Scene scene) {
    int side = vertical ? anchor.vertical : anchor.horizontal;
    double base = vertical ? scene.panel.y(side) : scene.panel.x(side);
    double[] offsets = offsets(layer);
    Panel panel = scene.panel;
    double start = vertical ? panel.top() : panel.left();
    double end = vertical ? panel.bottom() : panel.right();
    double margin = side > 0 ? start : side < 0 ? end : 2 * Math.min(start, end);
    if (depth(layer, offsets)
        > (vertical ? panel.height() : panel.width()) - start - end + margin) {
      scene.warn(
          "The dodged dots do not fit in the plot, so some are cut off. Give it a greater "
              + (vertical ? "height" : "width")
              + ", or the dots a smaller r.");
    }
    Arrays.setAll(offsets, row -> base + (side > 0 ? -offsets[row] : offsets[row]));
    layer.sheet.put(vertical ? "y" : "x", Column.pixels(offsets));
  }

  /** Returns the height of a frame that would hold the dots, or zero if they pile sideways. */
  double height(Layer layer) {
    return vertical ? depth(layer, offsets(layer)) : 0;
  }

  private double depth(Layer layer, double[] offsets) {
    IntToDoubleFunction radius = radius(layer);
    double reach = 0;
    for (int row = 0; row < offsets.length; row++) {
      if (!Double.isNaN(offsets[row])) {
        reach = Math.max(reach, Math.abs(offsets[row]) + radius.applyAsDouble(row));
      }
    }
    return anchor == Anchor.MIDDLE ? 2 * reach : reach;
  }

  private static IntToDoubleFunction radius(Layer layer) {
    return layer.numberOr("r", layer.number("r", 3));
  }

  /** Returns each dot's distance from the anchor, or NaN if it is not drawn. */
  private double[] offsets(Layer layer) {
    Sheet sheet = layer.sheet;
    double[] along = layer.requireCenters(vertical ? "x" : "y", "The dodge transform");
    IntToDoubleFunction radius = radius(layer);
    double[] offsets = new double[sheet.size];
    Arrays.fill(offsets, Double.NaN);
    for (int[] facet : sheet.facets()) {
      pack(
          Rows.filter(facet, row -> Double.isFinite(along[row]) && radius.applyAsDouble(row) > 0),
          along,
          radius,
          offsets);
    }
    return offsets;
  }

  private void pack(int[] rows, double[] along, IntToDoubleFunction radius, double[] offsets) {
    TreeMap<Double, List<Integer>> placed = new TreeMap<>();
    double largest = 0;
    for (int row : rows) {
      double r = radius.applyAsDouble(row);
      double rest = anchor == Anchor.MIDDLE ? 0 : r + padding;
      double reach = r + largest + padding;
      List<Blocked> blocked = new ArrayList<>();
      for (List<Integer> neighbours :
          placed.subMap(along[row] - reach, true, along[row] + reach, true).values()) {
        for (int other : neighbours) {
          double apart = r + radius.applyAsDouble(other) + padding;
          double gap = along[row] - along[other];
          if (Math.abs(gap) < apart) {
            double half = Math.sqrt(apart * apart - gap * gap);
            blocked.add(new Blocked(offsets[other] - rest - half, offsets[other] - rest + half));
          }
        }
      }
      offsets[row] = rest + nearestFree(blocked);
      placed.computeIfAbsent(along[row], key -> new ArrayList<>()).add(row);
      largest = Math.max(largest, r);
    }
  }

  private double nearestFree(List<Blocked> blocked) {
    double forward = firstFree(blocked);
    if (anchor != Anchor.MIDDLE) {
      return forward;
    }
    blocked.replaceAll(span -> new Blocked(-span.to, -span.from));
    double backward = firstFree(blocked);
    return backward <= forward ? -backward : forward;
  }

  private static double firstFree(List<Blocked> blocked) {
    blocked.sort(Comparator.comparingDouble(Blocked::from));
    double free = 0;
    for (Blocked span : blocked) {
      if (span.from + TOUCHING < free && free < span.to - TOUCHING) {
        free = span.to;
      }
    }
    return free;
  }

  private record Blocked(double from, double to) {}
}
