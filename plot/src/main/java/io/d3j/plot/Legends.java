package io.d3j.plot;

import io.d3j.path.PathOps;
import io.d3j.selection.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws the legends that were asked for, one under another. */
final class Legends {
  private static final double RAMP_WIDTH = 240;
  private static final double RAMP_HEIGHT = 10;
  private static final int RAMP_STOPS = 32;
  private static final double SWATCH = 15;
  private static final double GAP = 5;

  private final Scene scene;
  private final Selection<Object> parent;
  private final double left;

  Legends(Scene scene, Selection<Object> parent, double left) {
    this.scene = scene;
    this.parent = parent;
    this.left = left;
  }

  /** Returns the bottom of the last legend. */
  double draw(double top) {
    double y = top;
    for (FittedScale scale : scene.scales().values()) {
      ScaleName name = scale.options.name;
      if (!scale.options.legend
          || name.isPosition()
          || (name == ScaleName.COLOR && colorOfSymbols() != null)) {
        continue;
      }
      Selection<Object> group = parent.append("g").attr("aria-label", name.key() + " legend");
      boolean isRamp = !(scale instanceof DiscreteFit) && name != ScaleName.R;
      // Categories speak for themselves, so only a label of the user's own is shown above them.
      String label =
          scale instanceof DiscreteFit
              ? Objects.requireNonNullElse(scale.options.axis.label, "")
              : scale.label();
      if (!label.isEmpty()) {
        String lines =
            scene.ruler.fit(label, room(), scene.ruler.fontSize, Map.of("fontWeight", "bold"));
        new Label(lines, left, y + 2, Alignment.START, Alignment.START, 0)
            .write(group.append("text").attr("font-weight", "bold"));
        y += lines.lines().count() * scene.ruler.fontSize + GAP;
      }
      y = (isRamp ? ramp(group, scale, y) : swatches(group, scale, y)) + GAP;
    }
    return y;
  }

  private double room() {
    return scene.outer.width() - 2 * left;
  }

  /** Returns the colour scale if the symbol legend can show it too. */
  private @Nullable FittedScale colorOfSymbols() {
    FittedScale symbol = scene.scale(ScaleName.SYMBOL);
    return symbol != null
            && symbol.options.legend
            && scene.scale(ScaleName.COLOR) instanceof DiscreteFit color
            && color.domain().equals(symbol.domain())
        ? color
        : null;
  }

  private double swatches(Selection<Object> group, FittedScale scale, double top) {
    boolean isRadius = scale.options.name == ScaleName.R;
    List<FittedScale.Tick> ticks =
        scale.ticks(scale.options.axis.ticks, 4).stream()
            .filter(tick -> !isRadius || Values.number(scale.apply(tick.value())) > 0)
            .toList();
    double height = Math.max(SWATCH, scene.ruler.fontSize);
    for (var tick : ticks) {
      if (isRadius) {
        height = Math.max(height, 2 * Values.number(scale.apply(tick.value())));
      }
    }
    double x = left;
    double y = top;
    double bottom = top + height;
    for (var tick : ticks) {
      Object value =
          scale instanceof DiscreteFit ? scale.domain().get((int) tick.position()) : tick.value();

      double size = isRadius ? 2 * Values.number(scale.apply(value)) : SWATCH;
      String text =
          scene.ruler.fit(
              value == null ? "missing" : tick.label(),
              room() - size - GAP,
              scene.ruler.fontSize,
              Map.of());
      double width = size + GAP + text.lines().mapToDouble(scene.ruler::width).max().orElse(0);
      if (x > left && x + width > scene.outer.width() - left) {
        x = left;
        y = bottom + GAP;
      }
      // The first line is level with the swatch, and any others hang below it.
      double hanging = Math.max(0, text.lines().count() - 1) * scene.ruler.fontSize;
      bottom = Math.max(bottom, y + height + hanging);
      swatch(group, scale, value, x + size / 2, y + height / 2, size);
      new Label(
              text,
              x + size + GAP,
              y + (height + hanging) / 2,
              Alignment.START,
              Alignment.MIDDLE,
              0)
          .write(group.append("text"));
      x += width + 2 * GAP;
    }
    return bottom;
  }

  private void swatch(
      Selection<Object> group,
      FittedScale scale,
      @Nullable Object value,
      double x,
      double y,
      double size) {
    Object output = scale.apply(value);
    switch (scale.options.name) {
      case R ->
          group
              .append("circle")
              .attr("cx", x)
              .attr("cy", y)
              .attr("r", size / 2)
              .attr("fill", "none")
              .attr("stroke", "currentColor");
      case SYMBOL -> {
        FittedScale color = colorOfSymbols();
        Object paint = color == null ? "currentColor" : color.apply(value);
        boolean filled =
            scene.layers.stream()
                .filter(layer -> layer.sheet.has("symbol"))
                .allMatch(Layer::isFilled);
        group
            .append("path")
            .attr("transform", PathOps.translate(x, y))
            .attr("d", Symbols.path(output, 4.5))
            .attr("fill", filled ? paint : "none")
            .attr("stroke", filled ? null : paint)
            .attr("stroke-width", 1.5);
      }
      default -> paint(rect(group, x - size / 2, y - size / 2, size, size), scale, output);
    }
  }

  private static Selection<Object> rect(
      Selection<Object> group, double x, double y, double width, double height) {
    return group
        .append("rect")
        .attr("x", x)
        .attr("y", y)
        .attr("width", width)
        .attr("height", height);
  }

  private static void paint(Selection<Object> shape, FittedScale scale, @Nullable Object output) {
    shape.attr(scale.options.name == ScaleName.OPACITY ? "fill-opacity" : "fill", output);
  }

  private double ramp(Selection<Object> group, FittedScale scale, double top) {
    List<FittedScale.Tick> ticks =
        scale.ticks(scale.options.axis.ticks, RAMP_WIDTH / 64).stream()
            .filter(tick -> scale instanceof SteppedFit || !tick.label().isEmpty())
            .toList();
    double widest =
        ticks.stream()
            .flatMap(tick -> tick.label().lines())
            .mapToDouble(scene.ruler::width)
            .max()
            .orElse(0);
    double start = left + widest / 2;
    double width =
        Math.max(
            0,
            Math.min(
                Math.max(RAMP_WIDTH, (ticks.size() + 1) * (widest + GAP)),
                scene.outer.width() - 2 * start));
    double[] range = {0, 1};
    if (scale instanceof SteppedFit steps) {
      int count = ticks.size() + 1;
      for (int i = 0; i < count; i++) {
        paint(
            rect(group, start + width * i / count, top, width / count, RAMP_HEIGHT),
            scale,
            steps.outputs.get(i));
      }
    } else if (scale instanceof ContinuousFit continuous) {
      range = continuous.range();
      rect(group, start, top, width, RAMP_HEIGHT).attr("fill", gradient(group, continuous));
    }
    Selection<Object> axis = group.append("g").attr("text-anchor", "middle");
    List<Label> labels = new ArrayList<>();
    for (var tick : ticks) {
      double x =
          start + width * (tick.position() - range[0]) / (range[range.length - 1] - range[0]);
      axis.append("line")
          .attr("x1", x)
          .attr("x2", x)
          .attr("y1", top)
          .attr("y2", top + RAMP_HEIGHT + 4)
          .attr("stroke", "currentColor");
      labels.add(
          new Label(tick.label(), x, top + RAMP_HEIGHT + 7, Alignment.MIDDLE, Alignment.START, 0));
    }
    double bottom = top + RAMP_HEIGHT;
    for (int place : new Crowding(labels, scene.ruler, scene.ruler.fontSize, 0, 0).thinned()) {
      Label label = labels.get(place);
      label.write(axis.append("text"));
      bottom = Math.max(bottom, label.box(scene.ruler, scene.ruler.fontSize, Map.of()).y1());
    }
    return bottom;
  }

  /**
   * Adds a gradient named for its colours, so that plots on one page agree, and returns a reference
   * to it.
   */
  private static String gradient(Selection<Object> group, ContinuousFit scale) {
    boolean isOpacity = scale.options.name == ScaleName.OPACITY;
    double[] range = scale.range();
    Selection<Object> gradient = group.append("linearGradient");
    int hash = 0;
    for (int i = 0; i <= RAMP_STOPS; i++) {
      double t = (double) i / RAMP_STOPS;
      String color = isOpacity ? "currentColor" : scale.colorAt(t);
      Double opacity =
          isOpacity ? Double.valueOf(range[0] + t * (range[range.length - 1] - range[0])) : null;
      gradient
          .append("stop")
          .attr("offset", t)
          .attr("stop-color", color)
          .attr("stop-opacity", opacity);
      hash = 31 * hash + Objects.hash(color, opacity);
    }
    String id = "plot-ramp-" + Integer.toHexString(hash);
    gradient.attr("id", id);
    return "url(#" + id + ")";
  }
}
