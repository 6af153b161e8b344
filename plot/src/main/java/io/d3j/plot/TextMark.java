package io.d3j.plot;

import io.d3j.path.Bounds;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Labels. Margins that are not set grow to hold them.
 *
 * @param <D> the type of the data
 */
public final class TextMark<D> extends PointMark<D, TextMark<D>> {
  private @Nullable Alignment textAnchor;
  private @Nullable Alignment lineAnchor;

  TextMark(@Nullable Iterable<D> data, String along) {
    super(data, along);
  }

  /** Sets the text to a column. */
  public TextMark<D> text(String name) {
    return set("text", Channel.of(name));
  }

  /** Sets the text from each datum. */
  public TextMark<D> text(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("text", Channel.of(accessor));
  }

  /** Sets the text to an array with a value for each datum. */
  public TextMark<D> text(double[] values) {
    return set("text", Channel.of(values));
  }

  /** Sets the text to a channel. */
  public TextMark<D> text(Channel<? super D> channel) {
    return set("text", channel);
  }

  /** Sets the size of the text to a column. */
  public TextMark<D> fontSize(String name) {
    return set("fontSize", Channel.of(name));
  }

  /** Sets the size of the text from each datum. */
  public TextMark<D> fontSize(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("fontSize", Channel.of(accessor));
  }

  /** Sets the size of the text to a constant, which no scale changes. */
  public TextMark<D> fontSize(double value) {
    return constant("fontSize", value);
  }

  /** Sets the size of the text to an array with a value for each datum. */
  public TextMark<D> fontSize(double[] values) {
    return set("fontSize", Channel.of(values));
  }

  /** Sets the size of the text to a channel. */
  public TextMark<D> fontSize(Channel<? super D> channel) {
    return set("fontSize", channel);
  }

  /** Sets which end of the text is at its point. */
  public TextMark<D> textAnchor(Alignment anchor) {
    textAnchor = anchor;
    return this;
  }

  /**
   * Sets whether the top ({@code START}), middle or bottom ({@code END}) of the text is at its
   * point.
   */
  public TextMark<D> lineAnchor(Alignment anchor) {
    lineAnchor = anchor;
    return this;
  }

  /** Wraps lines at this width. */
  public TextMark<D> lineWidth(double ems) {
    constant("lineWidth", Checks.positive("line width", ems));
    return this;
  }

  /** Sets the font. */
  public TextMark<D> fontFamily(String family) {
    constant("fontFamily", family);
    return this;
  }

  /** Sets the weight, such as {@code "bold"}. */
  public TextMark<D> fontWeight(String weight) {
    constant("fontWeight", weight);
    return this;
  }

  /** Sets the style, such as {@code "italic"}. */
  public TextMark<D> fontStyle(String style) {
    constant("fontStyle", style);
    return this;
  }

  @Override
  String kind() {
    return "text";
  }

  @Override
  void supplyDefaults(Dataset<D> source, Sheet sheet) {
    super.supplyDefaults(source, sheet);
    if (!sheet.has("text")) {
      sheet.put("text", source.isPlain() ? source.identity() : source.indices());
    }
  }

  /** A stroke is a halo behind the letters. */
  @Override
  Map<String, Object> defaultStyle(Layer layer) {
    return layer.isPainted("stroke")
        ? Map.of("strokeWidth", 3, "strokeLinejoin", "round", "paintOrder", "stroke")
        : Map.of();
  }

  private Alignment horizontal() {
    return textAnchor != null ? textAnchor : Alignment.inside(frameAnchor.horizontal);
  }

  @Override
  void decorate(Selection<Object> group) {
    group.attr("text-anchor", horizontal().key());
  }

  private IntToDoubleFunction sizes(Layer layer, Scene scene) {
    return layer.numberOr("fontSize", number("fontSize", scene.ruler.fontSize));
  }

  private IntFunction<Label> labels(Layer layer, Scene scene) {
    IntToDoubleFunction x = xOf(layer, scene);
    IntToDoubleFunction y = yOf(layer, scene);
    IntToDoubleFunction rotate = layer.numberOr("rotate", number("rotate", 0));
    IntToDoubleFunction sizes = sizes(layer, scene);
    Column texts = layer.input("text");
    Alignment vertical = lineAnchor != null ? lineAnchor : Alignment.inside(frameAnchor.vertical);
    double lineWidth = number("lineWidth", 0);
    return row -> {
      String text = Values.text(texts.get(row));
      double size = sizes.applyAsDouble(row);
      return new Label(
          lineWidth > 0 ? scene.ruler.wrap(text, lineWidth * size, size, constants) : text,
          x.applyAsDouble(row),
          y.applyAsDouble(row),
          horizontal(),
          vertical,
          rotate.applyAsDouble(row));
    };
  }

  @Override
  void reserve(Layer layer, Scene scene, Margins margins) {
    if (isArranged() || isClipped() || scene.map != null) {
      return;
    }
    IntFunction<Label> labels = labels(layer, scene);
    IntToDoubleFunction sizes = sizes(layer, scene);

    for (int row : Rows.filter(layer.sheet.rows, layer.complete())) {
      Label label = labels.apply(row);
      // No margin can hold a label whose point is outside the domain.
      if (scene.panel.holds(label.x(), label.y())) {
        Bounds box = label.box(scene.ruler, sizes.applyAsDouble(row), constants);
        margins.enclose(
            new Bounds(box.x0() + dx() - 2, box.y0() + dy(), box.x1() + dx() + 2, box.y1() + dy()),
            scene.panel);
      }
    }
  }

  @Override
  void drawRows(Selection<Object> group, int[] rows, IntPredicate shown, Layer layer, Scene scene) {
    IntFunction<Label> labels = labels(layer, scene);
    Selection<Integer> texts =
        append(group, "text", rows)
            .each((row, i, element) -> labels.apply(row).write(Selections.select(element)));
    double[] sizes = layer.numbers("fontSize");
    if (sizes != null) {
      texts.attr("font-size", row -> sizes[row]);
    }
    applyChannels(texts, layer, scene);
  }
}
