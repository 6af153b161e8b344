package io.d3j.plot;

import io.d3j.array.Limit;
import io.d3j.geo.Geo;
import io.d3j.geo.GeoPath;
import io.d3j.geo.GeoStreamWrapper;
import io.d3j.path.Bounds;
import io.d3j.path.PathOps;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The state of one drawing of a figure, and the order of its steps. */
final class Scene {
  final Figure figure;
  final List<Layer> layers = new ArrayList<>();
  final Selection<Object> svg = Selections.create("svg");
  final Ruler ruler;
  final Set<String> warnings = new LinkedHashSet<>();

  /** The whole plot. */
  Panel outer = new Panel(0, 0, 0, 0, 0, 0);

  /** One facet, with the margins of the whole plot. */
  Panel panel = outer;

  /** The facets that hold data. */
  List<Facet> facets = List.of();

  @Nullable GeoStreamWrapper map;

  /** What each brush covers; nothing for one that is clear. */
  final Map<BrushMark<?>, BrushRegion> brushes = new HashMap<>();

  /** Whether the plot is live, so that tips follow the pointer instead of being titles. */
  boolean pointerSeen;

  private final Map<ScaleName, FittedScale> scales = new EnumMap<>(ScaleName.class);

  Scene(Figure figure) {
    this.figure = figure;
    svg.attr("class", figure.className)
        .attr("fill", "currentColor")
        .attr("font-family", figure.fontFamily)
        .attr("font-size", figure.fontSize)
        .attr("text-anchor", "middle");
    this.ruler = new Ruler(svg, figure.fontSize);
  }

  Selection<PlotInfo> draw(List<Mark> marks) {
    for (Mark mark : marks) {
      layers.addAll(mark.layers(this));
    }
    layers.forEach(Layer::bind);
    inferScales(name -> true);
    addGuides();
    new Sizing(this).settle();
    if (layers.stream().anyMatch(layer -> layer.mark.isArranged())) {
      layers.forEach(
          layer -> {
            layer.mark.arrange(layer, this);
            layer.bind();
          });
      inferScales(name -> !name.isPosition());
    }
    facets = findFacets();
    layers.forEach(layer -> layer.mark.draw(layer, this));

    Tips.follow(this);
    new Surround(this).draw();
    warnings.forEach(figure.warningListener);
    return svg.datum(new PlotInfo(this));
  }

  private void inferScales(Predicate<ScaleName> which) {
    for (ScaleName name : ScaleName.values()) {
      if (which.test(name)) {
        scales.compute(name, (key, old) -> new ScaleInference(this, name).infer());
      }
    }
  }

  /**
   * Puts an axis, and a grid if asked for, under the marks for each position scale that has none.
   */
  private void addGuides() {
    List<Layer> guides = new ArrayList<>();
    boolean axes =
        figure.axis != null
            ? figure.axis
            : layers.stream().noneMatch(layer -> layer.sheet.treeRows > 0);
    for (ScaleName name : List.of(ScaleName.FY, ScaleName.FX, ScaleName.Y, ScaleName.X)) {
      ScaleOptions options = figure.options(name);
      if (!scales.containsKey(name)) {
        continue;
      }
      if (!name.isFacet() && (options.grid != null ? options.grid : figure.grid)) {
        guides.addAll(new GridMark(name).layers(this));
      }
      boolean explicit =
          layers.stream()
              .anyMatch(layer -> layer.mark instanceof AxisMark axis && axis.name == name);
      if (options.showAxis != null
          ? options.showAxis && !explicit
          : (axes || (name.isFacet() && figure.axis == null)) && !explicit) {
        guides.addAll(options.axis.layers(this));
      }
    }
    layers.addAll(0, guides);
  }

  private List<Facet> findFacets() {
    if (!isFaceted()) {
      return List.of(new Facet(0, 0, 0, 0));
    }
    figure.limits.check(
        Limit.TICKS, (double) count(ScaleName.FX) * count(ScaleName.FY), "The number of facets");
    List<Layer> faceted =
        layers.stream().filter(layer -> layer.sheet.find("fx", "fy") != null).toList();
    List<Facet> found = new ArrayList<>();
    for (int column = 0; column < count(ScaleName.FX); column++) {
      for (int row = 0; row < count(ScaleName.FY); row++) {
        var facet =
            new Facet(
                column,
                row,
                scale(ScaleName.FX) instanceof DiscreteFit fx
                    ? fx.position(column) - outer.left()
                    : 0,
                scale(ScaleName.FY) instanceof DiscreteFit fy ? fy.position(row) - outer.top() : 0);
        if (faceted.isEmpty()
            || faceted.stream().anyMatch(layer -> layer.rowsIn(facet).length > 0)) {
          found.add(facet);
        }
      }
    }
    return found;
  }

  boolean isFaceted() {
    return scales.containsKey(ScaleName.FX) || scales.containsKey(ScaleName.FY);
  }

  /** Returns the number of columns or rows of facets. */
  int count(ScaleName facetScale) {
    return scale(facetScale) instanceof DiscreteFit scale ? scale.domain().size() : 1;
  }

  @Nullable FittedScale scale(ScaleName name) {
    return scales.get(name);
  }

  Map<ScaleName, FittedScale> scales() {
    return scales;
  }

  GeoPath geoPath() {
    if (map == null
        && scale(ScaleName.X) instanceof ContinuousFit x
        && scale(ScaleName.Y) instanceof ContinuousFit y) {
      return Geo.geoPath(Maps.through(x, y));
    }
    return Geo.geoPath(map);
  }

  /** Returns the group to draw a facet's share of a mark in. */
  Selection<Object> enter(Selection<Object> group, Facet facet) {
    return isFaceted()
        ? group.append("g").attr("transform", PathOps.translate(facet.dx(), facet.dy()))
        : group;
  }

  /**
   * Returns a reference to a clip path of the frame, named for its shape so that plots on one page
   * agree.
   */
  String frameClip() {
    Bounds frame = panel.frame();
    String id = "plot-clip-" + Integer.toHexString(frame.toString().hashCode());
    if (svg.select("#" + id).empty()) {
      svg.insert("clipPath", "g")
          .attr("id", id)
          .append("rect")
          .attr("x", frame.x0())
          .attr("y", frame.y0())
          .attr("width", frame.width())
          .attr("height", frame.height());
    }
    return "url(#" + id + ")";
  }

  void warn(String message) {
    warnings.add(message);
  }
}
