package io.d3j.plot;

import io.d3j.array.ArrayOps;
import io.d3j.format.Formats;
import io.d3j.path.Bounds;
import io.d3j.path.PathOps;
import io.d3j.selection.Selection;
import io.d3j.shape.Shapes;
import io.d3j.shape.SymbolType;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Circles or other symbols, outlined unless given a fill. The largest are drawn first unless the
 * data are sorted.
 *
 * @param <D> the type of the data
 */
public final class DotMark<D> extends PointMark<D, DotMark<D>> {
  /** Room for the outer half of a stroke. */
  private static final double OUTLINE = 1;

  DotMark(@Nullable Iterable<D> data, String along) {
    super(data, along);
  }

  /** Sets the shape to the symbol of that name, or else the column of that name. */
  public DotMark<D> symbol(String name) {
    return symbolOrColumn("symbol", name);
  }

  /** Sets the shape from each datum. */
  public DotMark<D> symbol(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("symbol", Channel.of(accessor));
  }

  /** Sets the shape to a channel. */
  public DotMark<D> symbol(Channel<? super D> channel) {
    return set("symbol", channel);
  }

  /** Sets the shape of every dot. */
  public DotMark<D> symbol(SymbolType symbol) {
    constant("symbol", symbol);
    return this;
  }

  private DotMark<D> symbolOrColumn(String channel, String name) {
    SymbolType symbol = Symbols.of(name);
    return symbol != null ? symbol(symbol) : set(channel, Channel.of(name));
  }

  @Override
  String kind() {
    return "dot";
  }

  @Override
  Map<String, Object> defaultStyle(Layer layer) {
    return outlined(layer, Map.of("strokeWidth", 1.5));
  }

  @Override
  void finish(Sheet sheet, Scene scene) {
    super.finish(sheet, scene);
    Selectors.largestFirst(sheet);
  }

  @Override
  void reserve(Layer layer, Scene scene, Margins margins) {
    double[] radii = layer.numbers("r");
    double usual = layer.number("r", 3);
    double largest = (radii == null ? usual : ArrayOps.max(radii)) + OUTLINE;
    Panel panel = scene.panel;
    double narrowest =
        Math.min(Math.min(panel.top(), panel.bottom()), Math.min(panel.left(), panel.right()));
    if (isArranged() || isClipped() || scene.map != null || !(largest > narrowest)) {
      return;
    }
    IntToDoubleFunction x = xOf(layer, scene);
    IntToDoubleFunction y = yOf(layer, scene);
    for (int row : Rows.filter(layer.sheet.rows, layer.complete())) {
      double cx = x.applyAsDouble(row);
      double cy = y.applyAsDouble(row);
      double r = (radii == null ? usual : radii[row]) + OUTLINE;
      if (panel.holds(cx, cy)) {
        margins.enclose(
            new Bounds(cx + dx() - r, cy + dy() - r, cx + dx() + r, cy + dy() + r), panel);
      }
    }
  }

  @Override
  void arrange(Layer layer, Scene scene) {
    super.arrange(layer, scene);
    if (isArranged()) {
      Selectors.largestFirst(layer.sheet);
    }
  }

  @Override
  void drawRows(Selection<Object> group, int[] rows, IntPredicate shown, Layer layer, Scene scene) {
    IntToDoubleFunction x = xOf(layer, scene);
    IntToDoubleFunction y = yOf(layer, scene);
    @Nullable Object[] symbols = layer.outputs("symbol");
    Object symbol = layer.option("symbol");
    boolean circles = symbols == null && (symbol == null || symbol.equals(Shapes.symbolCircle));
    double usual = layer.number("r", circles ? 3 : 4.5);
    if (!(usual > 0)) {
      return;
    }
    IntToDoubleFunction radius = layer.numberOr("r", usual);
    Selection<Integer> dots = append(group, circles ? "circle" : "path", rows);
    if (circles) {
      dots.attr("cx", row -> x.applyAsDouble(row)).attr("cy", row -> y.applyAsDouble(row));
      if (layer.sheet.has("r")) {
        dots.attr("r", row -> radius.applyAsDouble(row));
      } else {
        dots.attr("r", Formats.str(usual));
      }
    } else {
      IntToDoubleFunction rotate = layer.numberOr("rotate", number("rotate", 0));
      Map<@Nullable Object, String> paths = new HashMap<>();
      boolean sized = layer.sheet.has("r");
      dots.attr(
              "transform",
              row ->
                  PathOps.translate(x.applyAsDouble(row), y.applyAsDouble(row))
                      + (rotate.applyAsDouble(row) == 0
                          ? ""
                          : " " + PathOps.rotate(rotate.applyAsDouble(row))))
          .attr(
              "d",
              row -> {
                Object shape = symbols == null ? symbol : symbols[row];
                return sized
                    ? Symbols.path(shape, radius.applyAsDouble(row))
                    : paths.computeIfAbsent(shape, key -> Symbols.path(key, usual));
              });
    }
    applyChannels(dots, layer, scene);
  }
}
