package io.d3j.plot;

import io.d3j.path.PathOps;
import io.d3j.selection.Selection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * A mark drawn from data, with the channels that all such marks share.
 *
 * <p>A channel is set from a column name, an accessor, an array of numbers or a {@link Channel}.
 * Rows are filtered and sorted first; then the transforms run in the order they were added.
 *
 * @param <D> the type of the data
 * @param <M> the type of the mark, which setters return
 */
public abstract class DataMark<D, M extends DataMark<D, M>> extends StyledMark<M> {
  final Map<String, Channel<? super D>> channels = new LinkedHashMap<>();
  private final @Nullable Iterable<D> data;
  private final List<MarkTransform> transforms = new ArrayList<>();
  private final List<BiConsumer<Dataset<D>, Sheet>> rowChanges = new ArrayList<>();
  private final Map<ScaleName, DomainOrder> domainOrders = new EnumMap<>(ScaleName.class);
  private @Nullable TipOptions tip;
  private boolean clip;

  /** With no data, there is a datum for each value of the first array, or else one datum. */
  DataMark(@Nullable Iterable<D> data) {
    this.data = data;
  }

  /** Sets the horizontal position to a column. */
  public M x(String name) {
    return set("x", Channel.of(name));
  }

  /** Sets the horizontal position from each datum. */
  public M x(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("x", Channel.of(accessor));
  }

  /** Sets the horizontal position to one value, in the units of the data. */
  public M x(double value) {
    return set("x", Channel.constant(value));
  }

  /** Sets the horizontal position to an array with a value for each datum. */
  public M x(double[] values) {
    return set("x", Channel.of(values));
  }

  /** Sets the horizontal position to a channel. */
  public M x(Channel<? super D> channel) {
    return set("x", channel);
  }

  /** Sets the vertical position to a column. */
  public M y(String name) {
    return set("y", Channel.of(name));
  }

  /** Sets the vertical position from each datum. */
  public M y(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("y", Channel.of(accessor));
  }

  /** Sets the vertical position to one value, in the units of the data. */
  public M y(double value) {
    return set("y", Channel.constant(value));
  }

  /** Sets the vertical position to an array with a value for each datum. */
  public M y(double[] values) {
    return set("y", Channel.of(values));
  }

  /** Sets the vertical position to a channel. */
  public M y(Channel<? super D> channel) {
    return set("y", channel);
  }

  /** Sets the series, which is otherwise the fill or stroke, to a column. */
  public M z(String name) {
    return set("z", Channel.of(name));
  }

  /** Sets the series, which is otherwise the fill or stroke, from each datum. */
  public M z(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("z", Channel.of(accessor));
  }

  /**
   * Sets the series, which is otherwise the fill or stroke, to an array with a value for each
   * datum.
   */
  public M z(double[] values) {
    return set("z", Channel.of(values));
  }

  /** Sets the series, which is otherwise the fill or stroke, to a channel. */
  public M z(Channel<? super D> channel) {
    return set("z", channel);
  }

  /** Sets the column of facets to a column. */
  public M fx(String name) {
    return set("fx", Channel.of(name));
  }

  /** Sets the column of facets from each datum. */
  public M fx(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("fx", Channel.of(accessor));
  }

  /** Sets the column of facets to an array with a value for each datum. */
  public M fx(double[] values) {
    return set("fx", Channel.of(values));
  }

  /** Sets the column of facets to a channel. */
  public M fx(Channel<? super D> channel) {
    return set("fx", channel);
  }

  /** Sets the row of facets to a column. */
  public M fy(String name) {
    return set("fy", Channel.of(name));
  }

  /** Sets the row of facets from each datum. */
  public M fy(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("fy", Channel.of(accessor));
  }

  /** Sets the row of facets to an array with a value for each datum. */
  public M fy(double[] values) {
    return set("fy", Channel.of(values));
  }

  /** Sets the row of facets to a channel. */
  public M fy(Channel<? super D> channel) {
    return set("fy", channel);
  }

  /** Sets the fill to a CSS colour, or else the column of that name. */
  public M fill(String name) {
    return paint("fill", name);
  }

  /** Sets the fill from each datum. */
  public M fill(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("fill", Channel.of(accessor));
  }

  /** Sets the fill to an array with a value for each datum. */
  public M fill(double[] values) {
    return set("fill", Channel.of(values));
  }

  /** Sets the fill to a channel. */
  public M fill(Channel<? super D> channel) {
    return set("fill", channel);
  }

  /** Sets the stroke to a CSS colour, or else the column of that name. */
  public M stroke(String name) {
    return paint("stroke", name);
  }

  /** Sets the stroke from each datum. */
  public M stroke(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("stroke", Channel.of(accessor));
  }

  /** Sets the stroke to an array with a value for each datum. */
  public M stroke(double[] values) {
    return set("stroke", Channel.of(values));
  }

  /** Sets the stroke to a channel. */
  public M stroke(Channel<? super D> channel) {
    return set("stroke", channel);
  }

  /** Sets the opacity to a column. */
  public M opacity(String name) {
    return set("opacity", Channel.of(name));
  }

  /** Sets the opacity from each datum. */
  public M opacity(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("opacity", Channel.of(accessor));
  }

  /** Sets the opacity to a constant, which no scale changes. */
  public M opacity(double value) {
    return constant("opacity", value);
  }

  /** Sets the opacity to an array with a value for each datum. */
  public M opacity(double[] values) {
    return set("opacity", Channel.of(values));
  }

  /** Sets the opacity to a channel. */
  public M opacity(Channel<? super D> channel) {
    return set("opacity", channel);
  }

  /** Sets the opacity of the fill to a column. */
  public M fillOpacity(String name) {
    return set("fillOpacity", Channel.of(name));
  }

  /** Sets the opacity of the fill from each datum. */
  public M fillOpacity(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("fillOpacity", Channel.of(accessor));
  }

  /** Sets the opacity of the fill to a constant, which no scale changes. */
  public M fillOpacity(double value) {
    return constant("fillOpacity", value);
  }

  /** Sets the opacity of the fill to an array with a value for each datum. */
  public M fillOpacity(double[] values) {
    return set("fillOpacity", Channel.of(values));
  }

  /** Sets the opacity of the fill to a channel. */
  public M fillOpacity(Channel<? super D> channel) {
    return set("fillOpacity", channel);
  }

  /** Sets the opacity of the stroke to a column. */
  public M strokeOpacity(String name) {
    return set("strokeOpacity", Channel.of(name));
  }

  /** Sets the opacity of the stroke from each datum. */
  public M strokeOpacity(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("strokeOpacity", Channel.of(accessor));
  }

  /** Sets the opacity of the stroke to a constant, which no scale changes. */
  public M strokeOpacity(double value) {
    return constant("strokeOpacity", value);
  }

  /** Sets the opacity of the stroke to an array with a value for each datum. */
  public M strokeOpacity(double[] values) {
    return set("strokeOpacity", Channel.of(values));
  }

  /** Sets the opacity of the stroke to a channel. */
  public M strokeOpacity(Channel<? super D> channel) {
    return set("strokeOpacity", channel);
  }

  /** Sets the width of the stroke to a column. */
  public M strokeWidth(String name) {
    return set("strokeWidth", Channel.of(name));
  }

  /** Sets the width of the stroke from each datum. */
  public M strokeWidth(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("strokeWidth", Channel.of(accessor));
  }

  /** Sets the width of the stroke to a constant, which no scale changes. */
  public M strokeWidth(double value) {
    return constant("strokeWidth", value);
  }

  /** Sets the width of the stroke to an array with a value for each datum. */
  public M strokeWidth(double[] values) {
    return set("strokeWidth", Channel.of(values));
  }

  /** Sets the width of the stroke to a channel. */
  public M strokeWidth(Channel<? super D> channel) {
    return set("strokeWidth", channel);
  }

  /** Sets the text of the {@code <title>} to a column. */
  public M title(String name) {
    return set("title", Channel.of(name));
  }

  /** Sets the text of the {@code <title>} from each datum. */
  public M title(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("title", Channel.of(accessor));
  }

  /** Sets the text of the {@code <title>} to a channel. */
  public M title(Channel<? super D> channel) {
    return set("title", channel);
  }

  /** Sets the address that a click opens to a column. */
  public M href(String name) {
    return set("href", Channel.of(name));
  }

  /** Sets the address that a click opens from each datum. */
  public M href(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("href", Channel.of(accessor));
  }

  /** Sets the address that a click opens to a channel. */
  public M href(Channel<? super D> channel) {
    return set("href", channel);
  }

  /** Sets each element's name for assistive technology to a column. */
  public M ariaLabel(String name) {
    return set("ariaLabel", Channel.of(name));
  }

  /** Sets each element's name for assistive technology from each datum. */
  public M ariaLabel(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("ariaLabel", Channel.of(accessor));
  }

  /** Sets each element's name for assistive technology to a channel. */
  public M ariaLabel(Channel<? super D> channel) {
    return set("ariaLabel", channel);
  }

  /** Adds a column for tips to show, and for transforms and sorts to name. */
  public M channel(String label, String column) {
    channel(label, Channel.of(column));
    return self();
  }

  /** Adds a value for tips to show, and for transforms and sorts to name. */
  public M channel(String label, Function<? super D, ? extends @Nullable Object> accessor) {
    channel(label, Channel.<D>of(accessor));
    return self();
  }

  /** Adds a channel for tips to show, and for transforms and sorts to name. */
  public M channel(String label, Channel<? super D> channel) {
    set(label, channel.label(label));
    return self();
  }

  /** Sets whether each datum has a tip: a {@code <title>}, or when live a box at the pointer. */
  public M tip(boolean shown) {
    tip = shown ? new TipOptions() : null;
    return self();
  }

  /** Shows tips, with the given options. */
  public M tip(Consumer<? super TipOptions> options) {
    tip = new TipOptions();
    options.accept(tip);
    return self();
  }

  /** Sets whether the mark is cut off at the frame. */
  public M clip(boolean clip) {
    this.clip = clip;
    return self();
  }

  /** Adds a transform, such as {@link Plot#binX}. */
  public M transform(MarkTransform transform) {
    transforms.add(transform);
    return self();
  }

  /** Draws only the data that pass; the scales still cover the others. */
  public M filter(Predicate<? super D> test) {
    rowChanges.add(
        (source, sheet) ->
            sheet.rows = Rows.filter(sheet.rows, row -> test.test(source.rows().get(row))));
    return self();
  }

  /** Draws the data in the given order. */
  public M sort(Comparator<? super D> order) {
    reorder((source, rows) -> Rows.sort(rows, Comparator.comparing(source.rows()::get, order)));
    return self();
  }

  /**
   * Draws the data in order of a column; {@code "-name"} is descending. Missing values come last.
   */
  public M sort(String column) {
    boolean descending = column.startsWith("-");
    reorder(
        (source, rows) ->
            Rows.sort(rows, source.column(column.substring(descending ? 1 : 0)).order(descending)));
    return self();
  }

  /** Reverses the order of the data. */
  public M reverse() {
    reorder((source, rows) -> Rows.reverse(rows));
    return self();
  }

  /**
   * Sorts an ordinal domain by a channel, or by "width" or "height"; {@code "-y"} is descending.
   */
  public M sort(ScaleName scale, String channel) {
    sort(scale, channel, order -> {});
    return self();
  }

  /** Sorts an ordinal domain by a channel, with a reducer, an order or a limit. */
  public M sort(ScaleName scale, String channel, Consumer<? super DomainOrder> options) {
    var order = new DomainOrder(channel);
    options.accept(order);
    domainOrders.put(scale, order);
    return self();
  }

  private void reorder(BiFunction<Dataset<D>, int[], int[]> change) {
    rowChanges.add(
        (source, sheet) -> {
          sheet.rows = change.apply(source, sheet.rows);
          sheet.defaults.put("sorted", true);
        });
  }

  final M set(String name, Channel<? super D> channel) {
    constants.remove(name);
    channels.put(name, channel);
    return self();
  }

  @Override
  final M constant(String name, Object value) {
    channels.remove(name);
    return super.constant(name, value);
  }

  private M paint(String name, String colorOrColumn) {
    return Values.isColor(colorOrColumn)
        ? constant(name, colorOrColumn)
        : set(name, Channel.of(colorOrColumn));
  }

  /** Takes another mark's settings, to be a part of it. */
  final M inherit(DataMark<D, ?> whole) {
    constants.putAll(whole.constants);
    channels.putAll(whole.channels);
    transforms.addAll(whole.transforms);
    rowChanges.addAll(whole.rowChanges);
    domainOrders.putAll(whole.domainOrders);
    tip = whole.tip;
    clip = whole.clip;
    return self();
  }

  @SuppressWarnings("unchecked") // A mark without data is made with Integer for D.
  final Dataset<D> dataset() {
    if (data != null) {
      return new Dataset<>(data);
    }
    var rows = new Columns();
    int size =
        channels.values().stream()
            .mapToInt(Channel::length)
            .filter(length -> length >= 0)
            .findFirst()
            .orElse(1);
    rows.put("index", size, () -> Columns.numbers(size, i -> i));
    return new Dataset<>((Iterable<D>) rows);
  }

  /** Reads the channels, and filters and sorts the rows. */
  final Sheet read(Dataset<D> source) {
    var sheet = new Sheet(source.size());
    channels.forEach((name, channel) -> sheet.put(name, channel.read(source, name)));
    supplyDefaults(source, sheet);
    if (!sheet.has("geometry")
        && transforms.stream().anyMatch(CentroidTransform.class::isInstance)) {
      sheet.put("geometry", source.identity());
    }
    rowChanges.forEach(change -> change.accept(source, sheet));
    return sheet;
  }

  /** Transforms the channels into those that are drawn. */
  final Layer layer(Sheet sheet, Scene scene) {
    transforms.forEach(transform -> transform.apply(sheet, scene.figure.limits));
    finish(sheet, scene);
    return new Layer(this, sheet, scene);
  }

  @Override
  List<Layer> layers(Scene scene) {
    return List.of(layer(read(dataset()), scene));
  }

  /** Fills in the channels that the shorthand forms leave out, before the transforms. */
  void supplyDefaults(Dataset<D> source, Sheet sheet) {}

  /** Applies the mark's implicit transforms, after the user's. */
  void finish(Sheet sheet, Scene scene) {}

  /** Takes x and y from data that are pairs or points, if neither is set. */
  final void supplyPairs(Dataset<D> source, Sheet sheet) {
    if (sheet.find("x", "y") != null) {
      return;
    }
    Column x = source.coordinate(0);
    Column y = source.coordinate(1);
    if (x != null && y != null) {
      sheet.put("x", x);
      sheet.put("y", y);
    }
  }

  /**
   * Takes a dimension from data that are bare values. Where that dimension is then counted, the
   * values are what is binned or grouped; otherwise their index may stand for the other dimension.
   */
  final void supplyValues(Dataset<D> source, Sheet sheet, String along, boolean indexAcross) {
    String across = along.equals("x") ? "y" : "x";
    if (sheet.find(along, along + "1", along + "2") != null || !source.isPlain()) {
      if (indexAcross && isSeries() && sheet.find(across, across + "1") == null) {
        sheet.put(across, source.indices());
      }
      return;
    }
    boolean reduced =
        transforms.stream()
            .anyMatch(
                transform ->
                    transform instanceof ReducingTransform<?> reducing && reducing.reduces(along));
    sheet.put(along, source.identity());
    if ((reduced || indexAcross) && sheet.find(across, across + "1") == null) {
      sheet.put(across, reduced ? source.identity() : source.indices());
    }
  }

  /** Returns whether one element joins many rows, so that a missing value is a gap in it. */
  boolean isSeries() {
    return false;
  }

  @Override
  final @Nullable DomainOrder domainOrder(ScaleName scale) {
    return domainOrders.get(scale);
  }

  @Override
  final @Nullable TipOptions tipOptions() {
    return tip;
  }

  @Override
  final boolean isArranged() {
    return transforms.stream().anyMatch(DataMark::worksInPixels);
  }

  @Override
  void arrange(Layer layer, Scene scene) {
    for (MarkTransform transform : transforms) {
      transform.arrange(layer, scene);
      layer.bind();
    }
  }

  @Override
  final double neededHeight(Layer layer) {
    // After another transform in pixels, the positions to dodge are not known yet.
    List<MarkTransform> inPixels = transforms.stream().filter(DataMark::worksInPixels).toList();
    return inPixels.size() == 1 && inPixels.get(0) instanceof DodgeTransform dodge
        ? dodge.height(layer)
        : 0;
  }

  private static boolean worksInPixels(MarkTransform transform) {
    return transform instanceof DodgeTransform
        || transform instanceof HexbinTransform
        || transform instanceof CentroidTransform;
  }

  final boolean isClipped() {
    return clip;
  }

  @Override
  final void draw(Layer layer, Scene scene) {
    Selection<Object> group = group(scene, kind(), defaultStyle(layer));
    decorate(group);
    // What follows a brush must not catch the presses that are meant for it.
    if (layer.brushed != null) {
      group.attr("pointer-events", "none");
    }
    for (Facet facet : scene.facets) {
      Selection<Object> target = scene.enter(group, facet);
      layer.groups.put(facet, clip ? clipped(target, scene) : target);
    }
    redraw(layer, scene);
  }

  /** Undoes the mark's shift around the clip, so that it cuts at the frame itself. */
  private Selection<Object> clipped(Selection<Object> target, Scene scene) {
    if (dx() == 0 && dy() == 0) {
      return target.attr("clip-path", scene.frameClip());
    }
    return target
        .append("g")
        .attr("transform", PathOps.translate(-dx(), -dy()))
        .attr("clip-path", scene.frameClip())
        .append("g")
        .attr("transform", PathOps.translate(dx(), dy()));
  }

  /** Replaces the elements of each facet. */
  final void redraw(Layer layer, Scene scene) {
    IntPredicate complete = complete(layer, scene);
    layer.groups.forEach(
        (facet, group) -> {
          group.selectChildren().remove();
          IntPredicate shown =
              layer.brushed == null
                  ? complete
                  : complete.and(layer.brushed.shows(layer, facet, scene));
          int[] rows = layer.rowsIn(facet);
          int[] drawn = Rows.filter(rows, shown);
          layer.drawn.put(facet, drawn);
          drawRows(group, isSeries() ? rows : drawn, shown, layer, scene);
        });
  }

  /** Returns the test of whether a row can be drawn. */
  IntPredicate complete(Layer layer, Scene scene) {
    return layer.complete();
  }

  /** Sets the attributes of the mark's group that are not presentation options. */
  void decorate(Selection<Object> group) {}

  /** Appends the elements of one facet. Only a series is given rows that are not to be shown. */
  void drawRows(Selection<Object> group, int[] rows, IntPredicate shown, Layer layer, Scene scene) {
    throw new IllegalStateException("A " + kind() + " is drawn by its parts");
  }

  static Selection<Integer> append(Selection<Object> group, String element, int[] rows) {
    return group.selectAll().data(rows).enter().append(element);
  }

  /** Writes the channels that every element may have. Each element's datum is its row. */
  final void applyChannels(Selection<Integer> elements, Layer layer, Scene scene) {
    for (String name : layer.appearance()) {
      @Nullable Object[] values = Objects.requireNonNull(layer.outputs(name));
      elements.attr(attribute(name), row -> values[row]);
    }
    if (constants.get("mixBlendMode") instanceof String mode) {
      elements.style("mix-blend-mode", mode);
    }
    Column names = layer.sheet.find("ariaLabel");
    if (names != null) {
      elements.attr("aria-label", row -> names.has(row) ? Values.text(names.get(row)) : null);
    }
    Column titles = layer.sheet.find("title");
    if (tip != null && !isSeries() && !scene.pointerSeen) {
      Tips.addTitles(elements, new TipText(layer, tip));
    } else if (tip == null && titles != null) {
      elements
          .filter(row -> titles.has(row))
          .append("title")
          .text(row -> Values.text(titles.get(row)));
    }
    Column links = layer.sheet.find("href");
    if (links != null) {
      elements
          .filter(row -> links.has(row))
          .each((row, i, element) -> link(element, Values.text(links.get(row)), scene));
    }
  }

  private static void link(Element element, String address, Scene scene) {
    // Addresses come from data, and browsers ignore white space and controls in a scheme.
    String bare = address.replaceAll("[\\x00-\\x20]", "").toLowerCase(Locale.ROOT);
    if (bare.startsWith("javascript:")
        || bare.startsWith("vbscript:")
        || bare.startsWith("data:")) {
      scene.warn(
          "An href that could run a script was left out. Give addresses such as https://example.org/.");
      return;
    }
    Element anchor = element.getOwnerDocument().createElementNS(element.getNamespaceURI(), "a");
    anchor.setAttribute("href", address);
    element.getParentNode().replaceChild(anchor, element);
    anchor.appendChild(element);
  }

  /** The style of a mark that is an outline unless it is given a fill. */
  static Map<String, Object> outlined(Layer layer, Map<String, Object> stroke) {
    Map<String, Object> style = new HashMap<>();
    if (!layer.isFilled()) {
      style.put("fill", "none");
    }
    if (!layer.isFilled() && !layer.sheet.has("stroke")) {
      style.put("stroke", "currentColor");
    }
    if (!layer.isFilled() || layer.isPainted("stroke")) {
      style.putAll(stroke);
    }
    return style;
  }

  /** The style of a mark that is solid unless it is given a stroke. */
  static Map<String, Object> solid(Layer layer) {
    return layer.isPainted("stroke") && !layer.isFilled() ? Map.of("fill", "none") : Map.of();
  }
}
