package io.d3j.plot;

import io.d3j.array.Limits;
import io.d3j.geo.GeoObject;
import io.d3j.geo.Projection;
import io.d3j.selection.Selection;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The options of a whole plot. {@link #marks} draws it, and may be called again with other marks.
 */
public final class Figure {
  private final Map<ScaleName, ScaleOptions> scales = new EnumMap<>(ScaleName.class);
  final Margins margins = new Margins(Double.NaN);
  double width = Double.NaN;
  double height = Double.NaN;
  double inset;
  double fontSize = 10;
  boolean grid;
  @Nullable Boolean axis;
  @Nullable Projection projection;
  @Nullable GeoObject projectionDomain;
  @Nullable String ariaLabel;
  @Nullable String ariaDescription;
  String title = "";
  String subtitle = "";
  String caption = "";
  String className = "plot";
  String fontFamily = "Arial, Helvetica, sans-serif";
  Limits limits = Limits.DEFAULT;
  Consumer<String> warningListener =
      warning -> System.getLogger("io.d3j.plot").log(System.Logger.Level.WARNING, warning);

  Figure() {
    for (ScaleName name : ScaleName.values()) {
      scales.put(name, new ScaleOptions(name));
    }
  }

  /** Sets the width; 640 by default, or more if the labels need it. */
  public Figure width(double pixels) {
    width = Checks.positive("width", pixels);
    return this;
  }

  /**
   * Sets the height, not counting titles, legends and caption; by default it follows from the
   * scales.
   */
  public Figure height(double pixels) {
    height = Checks.positive("height", pixels);
    return this;
  }

  /** Sets all four margins. A margin that is not set grows to fit the labels. */
  public Figure margin(double pixels) {
    marginTop(pixels).marginRight(pixels).marginBottom(pixels).marginLeft(pixels);
    return this;
  }

  /** Sets the top margin. */
  public Figure marginTop(double pixels) {
    margins.top = Checks.notNegative("margin", pixels);
    return this;
  }

  /** Sets the right margin. */
  public Figure marginRight(double pixels) {
    margins.right = Checks.notNegative("margin", pixels);
    return this;
  }

  /** Sets the bottom margin. */
  public Figure marginBottom(double pixels) {
    margins.bottom = Checks.notNegative("margin", pixels);
    return this;
  }

  /** Sets the left margin. */
  public Figure marginLeft(double pixels) {
    margins.left = Checks.notNegative("margin", pixels);
    return this;
  }

  /** Keeps positions this far inside the frame. */
  public Figure inset(double pixels) {
    inset = pixels;
    return this;
  }

  /** Sets whether x and y have grid lines. */
  public Figure grid(boolean grid) {
    this.grid = grid;
    return this;
  }

  /** Sets whether position scales have axes. */
  public Figure axis(boolean shown) {
    axis = shown;
    return this;
  }

  /** Configures the horizontal scale. */
  public Figure x(Consumer<? super ScaleOptions> options) {
    options.accept(options(ScaleName.X));
    return this;
  }

  /** Configures the vertical scale. */
  public Figure y(Consumer<? super ScaleOptions> options) {
    options.accept(options(ScaleName.Y));
    return this;
  }

  /** Configures the columns of facets. */
  public Figure fx(Consumer<? super ScaleOptions> options) {
    options.accept(options(ScaleName.FX));
    return this;
  }

  /** Configures the rows of facets. */
  public Figure fy(Consumer<? super ScaleOptions> options) {
    options.accept(options(ScaleName.FY));
    return this;
  }

  /** Configures the radius scale. */
  public Figure r(Consumer<? super ScaleOptions> options) {
    options.accept(options(ScaleName.R));
    return this;
  }

  /** Configures the colour scale. */
  public Figure color(Consumer<? super ScaleOptions> options) {
    options.accept(options(ScaleName.COLOR));
    return this;
  }

  /** Configures the opacity scale. */
  public Figure opacity(Consumer<? super ScaleOptions> options) {
    options.accept(options(ScaleName.OPACITY));
    return this;
  }

  /** Configures the symbol scale. */
  public Figure symbol(Consumer<? super ScaleOptions> options) {
    options.accept(options(ScaleName.SYMBOL));
    return this;
  }

  /**
   * Reads x and y as longitude and latitude, through a copy of the projection fitted to the globe.
   */
  public Figure projection(Projection projection) {
    this.projection = projection.copy();
    projectionDomain = null;
    return this;
  }

  /** As {@link #projection(Projection)}, fitted to the given shape. */
  public Figure projection(Projection projection, GeoObject domain) {
    projection(projection);
    projectionDomain = domain;
    return this;
  }

  /** Sets the heading. */
  public Figure title(String title) {
    this.title = title;
    return this;
  }

  /** Sets the text under the heading. */
  public Figure subtitle(String subtitle) {
    this.subtitle = subtitle;
    return this;
  }

  /** Sets the text under the plot. */
  public Figure caption(String caption) {
    this.caption = caption;
    return this;
  }

  /** Sets the name that assistive technology gives the plot; the title by default. */
  public Figure ariaLabel(String label) {
    ariaLabel = label;
    return this;
  }

  /** Describes the plot for assistive technology. */
  public Figure ariaDescription(String description) {
    ariaDescription = description;
    return this;
  }

  /** Sets the class of the SVG; {@code plot} by default. */
  public Figure className(String className) {
    this.className = className;
    return this;
  }

  /** Sets the font that text is drawn and measured in. */
  public Figure fontFamily(String family) {
    fontFamily = family;
    return this;
  }

  /** Sets the size of text; 10 by default. */
  public Figure fontSize(double pixels) {
    fontSize = Checks.positive("font size", pixels);
    return this;
  }

  /** Sets the limits on the number of ticks, bins and facets. */
  public Figure limits(Limits limits) {
    this.limits = limits;
    return this;
  }

  /** Sets who is told of likely mistakes, in place of the logger {@code io.d3j.plot}. */
  public Figure onWarning(Consumer<String> listener) {
    warningListener = listener;
    return this;
  }

  /** Draws the marks, the first at the back, and returns the SVG. */
  public Selection<PlotInfo> marks(Mark... marks) {
    return marks(Arrays.asList(marks));
  }

  /** Draws the marks, the first at the back, and returns the SVG. */
  public Selection<PlotInfo> marks(Collection<? extends Mark> marks) {
    return new Scene(this).draw(List.copyOf(marks));
  }

  ScaleOptions options(ScaleName name) {
    return Objects.requireNonNull(scales.get(name));
  }
}
