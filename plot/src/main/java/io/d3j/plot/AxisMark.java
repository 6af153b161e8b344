package io.d3j.plot;

import io.d3j.axis.LabelOverlap;
import io.d3j.time.TimeFormat;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ticks, tick labels and label of a position scale. */
public final class AxisMark extends TickedMark<AxisMark> {
  @Nullable String label;
  @Nullable Anchor side;
  @Nullable LabelOverlap overlap;
  boolean centered;
  boolean line;

  AxisMark(ScaleName name) {
    super(name);
  }

  /**
   * Sets the side of the frame; by default bottom for x, left for y, and the opposite for facets.
   */
  public AxisMark anchor(Anchor side) {
    this.side =
        name.isHorizontal()
            ? side.require(kind(), Anchor.TOP, Anchor.BOTTOM)
            : side.require(kind(), Anchor.LEFT, Anchor.RIGHT);
    return this;
  }

  /** Sets the label; empty for none. */
  public AxisMark label(String label) {
    this.label = label;
    return this;
  }

  /** Sets whether the label of a continuous scale is centred, as that of an ordinal one is. */
  public AxisMark labelCentered(boolean centered) {
    this.centered = centered;
    return this;
  }

  /** Sets whether a line is drawn along the axis. */
  public AxisMark line(boolean line) {
    this.line = line;
    return this;
  }

  /** Sets the length of ticks; 6 by default, and 0 for facets. */
  public AxisMark tickSize(double pixels) {
    constant("tickSize", pixels);
    return this;
  }

  /** Sets the gap between a tick and its label. */
  public AxisMark tickPadding(double pixels) {
    constant("tickPadding", pixels);
    return this;
  }

  /** Turns the tick labels clockwise. */
  public AxisMark tickRotate(double degrees) {
    constant("tickRotate", degrees);
    return this;
  }

  /**
   * Sets what is done when tick labels would collide. By default names are wrapped or turned, and
   * what still collides is thinned.
   */
  public AxisMark labelOverlap(LabelOverlap remedy) {
    overlap = remedy;
    return this;
  }

  /** Sets the size of the text. */
  public AxisMark fontSize(double pixels) {
    constant("fontSize", Checks.positive("font size", pixels));
    return this;
  }

  /** Formats ticks with a d3-format or d3-time-format specifier. */
  public AxisMark tickFormat(String specifier) {
    ticks.specifier = specifier;
    ticks.format = null;
    return this;
  }

  /** Formats dates with a format such as {@code utcFormat("%b")}. */
  public AxisMark tickFormat(TimeFormat format) {
    return tickFormat(Instant.class, format);
  }

  /** Formats ticks with a function of a Double, an Instant or a category. */
  public AxisMark tickFormat(Function<Object, ?> format) {
    ticks.format = Values.format(Object.class, format);
    return this;
  }

  /**
   * Formats ticks with a function of the given class: Double, Instant, or that of the categories.
   */
  public <T> AxisMark tickFormat(Class<T> type, Function<? super T, ?> format) {
    return tickFormat(Values.format(type, format));
  }

  @Override
  String kind() {
    return name.key() + "-axis";
  }

  Anchor side(Scene scene) {
    Anchor chosen = side != null ? side : scene.figure.options(name).axis.side;
    if (chosen != null) {
      return chosen;
    }
    if (!name.isFacet()) {
      return name.isHorizontal() ? Anchor.BOTTOM : Anchor.LEFT;
    }
    ScaleName inner = name.isHorizontal() ? ScaleName.X : ScaleName.Y;
    Anchor taken =
        scene.layers.stream()
            .map(
                layer ->
                    layer.mark instanceof AxisMark axis && axis.name == inner
                        ? axis.side(scene)
                        : Anchor.MIDDLE)
            .filter(anchor -> anchor != Anchor.MIDDLE)
            .findFirst()
            .orElse(Anchor.MIDDLE);
    return name.isHorizontal()
        ? (taken == Anchor.BOTTOM ? Anchor.TOP : Anchor.BOTTOM)
        : taken == Anchor.LEFT ? Anchor.RIGHT : Anchor.LEFT;
  }

  @Override
  void requestMargins(Margins margins, Scene scene) {
    Anchor at = side(scene);
    if (name.isHorizontal()) {
      margins.atLeast(at == Anchor.TOP ? 30 : 0, 20, at == Anchor.BOTTOM ? 30 : 0, 20);
    } else {
      margins.atLeast(20, at == Anchor.RIGHT ? 40 : 0, 20, at == Anchor.LEFT ? 40 : 0);
    }
  }

  @Override
  void reserve(Layer layer, Scene scene, Margins margins) {
    FittedScale scale = scene.scale(name);
    if (scale != null) {
      new AxisDrawing(this, scale, scene).reserve(margins);
    }
  }

  @Override
  void draw(Layer layer, Scene scene) {
    FittedScale scale = scene.scale(name);
    if (scale != null) {
      new AxisDrawing(this, scale, scene).draw();
    }
  }
}
