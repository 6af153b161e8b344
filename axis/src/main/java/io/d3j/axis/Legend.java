package io.d3j.axis;

import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.format.Formats;
import io.d3j.format.internal.ValueText;
import io.d3j.path.PathOps;
import io.d3j.scale.Scale;
import io.d3j.selection.Selection;
import io.d3j.selection.SelectionOrTransition;
import io.d3j.selection.Selections;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * The key to a scale, as plain SVG with its top left corner at the origin. Give it to {@code call}
 * on a group; it reads its scale anew each time, and replaces the legend that it finds there at
 * once, on a transition too.
 *
 * @param <D> the type of the scale's domain
 */
public final class Legend<D> implements Consumer<SelectionOrTransition<?, ?>> {
  private static final double TITLE_HEIGHT = 1.6;

  /** Draws what is under the title. */
  interface Body<D> {
    void draw(Legend<D> legend, Selection<?> group);
  }

  private final Body<D> body;
  private String title = "";
  private double width = 320;
  private double tickCount = Double.NaN;
  private @Nullable String specifier;
  private @Nullable List<?> tickValues;
  private @Nullable Function<? super D, ?> tickFormat;
  private @Nullable Function<? super D, ?> color;

  Legend(Body<D> body) {
    this.body = body;
  }

  /** Draws the legend in each element. */
  @Override
  public void accept(SelectionOrTransition<?, ?> context) {
    context.selection().forEach(this::draw);
  }

  /** The same as {@link #accept}, as on an axis. */
  public void apply(SelectionOrTransition<?, ?> context) {
    accept(context);
  }

  private void draw(Element parent) {
    Selection<Object> container = Selections.select(parent);
    container.selectChildren("g.legend").remove();
    Selection<Object> legend =
        container.append("g").attr("class", "legend").attr("text-anchor", "start");
    // As on an axis, but a font on the group itself is let through.
    legend.attr("font-size", styles(parent, "font-size") ? null : "10");
    legend.attr("font-family", styles(parent, "font-family") ? null : "sans-serif");
    double top = 0;
    if (!title.isEmpty()) {
      Selection<Object> heading = legend.append("text").attr("class", "title").attr("y", "0.9em");
      heading.attr("fill", "currentColor").attr("font-weight", "bold").text(title);
      top = Math.rint(TITLE_HEIGHT * LegendEntries.font(heading).size());
    }
    body.draw(this, legend.append("g").attr("transform", PathOps.translate(0, top)));
  }

  /** Returns the heading, "" by default. */
  public String title() {
    return title;
  }

  /** Sets the heading. */
  public Legend<D> title(String text) {
    title = text;
    return this;
  }

  /** Returns the width, 320 by default. */
  public double width() {
    return width;
  }

  /** Sets the length of a colour bar, or the width at which entries wrap: 0 gives one column. */
  public Legend<D> width(double pixels) {
    if (!Double.isFinite(pixels) || pixels < 0) {
      throw new IllegalArgumentException("Invalid legend width " + pixels + ": give 0 or more");
    }
    width = pixels;
    return this;
  }

  /** Asks a continuous scale for about a number of ticks. */
  public Legend<D> ticks(double count) {
    tickCount = count;
    specifier = null;
    return this;
  }

  /** Asks for about a number of ticks, and labels values by a specifier such as {@code "%"}. */
  public Legend<D> ticks(double count, String specifier) {
    this.tickCount = count;
    this.specifier = specifier;
    return this;
  }

  /** Labels exactly these values; null lets the scale choose. */
  public Legend<D> tickValues(@Nullable Iterable<?> values) {
    List<Object> copy = new ArrayList<>();
    if (values != null) {
      values.forEach(copy::add);
    }
    tickValues = values == null ? null : copy;
    return this;
  }

  /** Labels exactly these values, given one by one or as an array of any kind. */
  public Legend<D> tickValues(Object first, Object... rest) {
    return tickValues(DomainValues.listed(first, rest));
  }

  /** Labels each value by a function, such as {@code format(",.0f")}. */
  public Legend<D> tickFormat(Function<? super D, ?> format) {
    tickFormat = format;
    return this;
  }

  /** Colours the symbols or circles by their values: pass a colour scale, or {@code d -> "red"}. */
  public Legend<D> color(Function<? super D, ?> color) {
    this.color = color;
    return this;
  }

  String colorOf(D value) {
    return color == null ? "currentColor" : ValueText.of(color.apply(value));
  }

  double count(double fallback) {
    return Double.isNaN(tickCount) ? fallback : tickCount;
  }

  List<D> values(Scale<D, ?> scale, List<D> fallback) {
    return tickValues == null ? fallback : DomainValues.convert(tickValues, scale);
  }

  Function<D, String> labels(Scale<D, ?> scale, double count) {
    Function<? super D, ?> format = tickFormat;
    if (format == null) {
      return scale.tickLabels(count, specifier);
    }
    Function<D, String> text = d -> ValueText.of(format.apply(d));
    return tickValues != null ? text : scale.tickLabelsBy(count, text);
  }

  /** For values that are not round ticks: the user's format, or else a given one. */
  Function<D, String> exactLabels(Function<D, String> fallback) {
    Function<? super D, ?> format = tickFormat;
    if (format != null) {
      return d -> ValueText.of(format.apply(d));
    }
    String pattern = specifier;
    return pattern == null
        ? fallback
        : d -> d instanceof Number n ? Formats.format(pattern).apply(n) : fallback.apply(d);
  }

  private static boolean styles(Element element, String property) {
    return ComputedStyle.of(element).declares(property);
  }
}
