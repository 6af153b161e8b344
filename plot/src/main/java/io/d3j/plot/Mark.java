package io.d3j.plot;

import io.d3j.selection.Selection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something to draw in a plot. {@link Plot} makes each kind. */
public abstract class Mark {
  /** The options that are the same for every datum, by their names in this API. */
  final Map<String, Object> constants = new LinkedHashMap<>();

  Mark() {}

  /** Draws this mark alone, and returns the SVG. */
  public Selection<PlotInfo> plot() {
    return new Figure().marks(this);
  }

  /** Draws this mark alone with the given options, and returns the SVG. */
  public Selection<PlotInfo> plot(Consumer<? super Figure> options) {
    var figure = new Figure();
    options.accept(figure);
    return figure.marks(this);
  }

  /** Returns the ARIA label of the mark's group. */
  abstract String kind();

  /** Reads and transforms the data. A composite mark returns the layers of its parts. */
  List<Layer> layers(Scene scene) {
    return List.of(new Layer(this, new Sheet(0), scene));
  }

  /** Returns the channels that place the mark. */
  Set<String> positions() {
    return Set.of();
  }

  boolean needsBand(Layer layer, ScaleName scale) {
    return false;
  }

  @Nullable DomainOrder domainOrder(ScaleName scale) {
    return null;
  }

  @Nullable TipOptions tipOptions() {
    return null;
  }

  /** Asks for the margins that the mark usually needs, before anything is measured. */
  void requestMargins(Margins margins, Scene scene) {}

  /** Widens the margins to hold what would be drawn outside the plot. */
  void reserve(Layer layer, Scene scene, Margins margins) {}

  /** Returns the height of frame that the mark needs at the present width, or zero for any. */
  double neededHeight(Layer layer) {
    return 0;
  }

  /** Returns whether {@link #arrange} changes anything. */
  boolean isArranged() {
    return false;
  }

  /** Applies the transforms that work on pixels. */
  void arrange(Layer layer, Scene scene) {}

  /** Appends the mark to the SVG. */
  void draw(Layer layer, Scene scene) {}
}
