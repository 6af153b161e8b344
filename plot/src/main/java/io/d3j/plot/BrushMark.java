package io.d3j.plot;

import io.d3j.dom.Event;
import io.d3j.interaction.Brush;
import io.d3j.interaction.BrushEvent;
import io.d3j.interaction.Interactions;
import io.d3j.selection.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A region to drag out with the pointer, in one facet at a time. Marks wrapped by {@link
 * #inactive}, {@link #context} and {@link #focus} follow it. A brush holds the state of the plot it
 * was last drawn in, so it belongs to that document's thread.
 *
 * @param <D> the type of the data that it selects from
 */
public final class BrushMark<D> extends Mark {
  private final DotMark<D> points;
  private final Set<String> dimensions;
  private final List<Consumer<? super @Nullable BrushValue<D>>> listeners = new ArrayList<>();
  private @Nullable Drawn drawn;

  BrushMark(Iterable<D> data, String... dimensions) {
    this.points = new DotMark<>(data, "");
    this.dimensions = Set.of(dimensions);
  }

  /** Sets the horizontal position of the data to a column. */
  public BrushMark<D> x(String name) {
    return set("x", Channel.of(name));
  }

  /** Sets the horizontal position of the data from each datum. */
  public BrushMark<D> x(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("x", Channel.of(accessor));
  }

  /** Sets the horizontal position of the data to one value, in the units of the data. */
  public BrushMark<D> x(double value) {
    return set("x", Channel.constant(value));
  }

  /** Sets the horizontal position of the data to an array with a value for each datum. */
  public BrushMark<D> x(double[] values) {
    return set("x", Channel.of(values));
  }

  /** Sets the horizontal position of the data to a channel. */
  public BrushMark<D> x(Channel<? super D> channel) {
    return set("x", channel);
  }

  /** Sets the vertical position of the data to a column. */
  public BrushMark<D> y(String name) {
    return set("y", Channel.of(name));
  }

  /** Sets the vertical position of the data from each datum. */
  public BrushMark<D> y(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("y", Channel.of(accessor));
  }

  /** Sets the vertical position of the data to one value, in the units of the data. */
  public BrushMark<D> y(double value) {
    return set("y", Channel.constant(value));
  }

  /** Sets the vertical position of the data to an array with a value for each datum. */
  public BrushMark<D> y(double[] values) {
    return set("y", Channel.of(values));
  }

  /** Sets the vertical position of the data to a channel. */
  public BrushMark<D> y(Channel<? super D> channel) {
    return set("y", channel);
  }

  /** Sets the data's column of facets to a column. */
  public BrushMark<D> fx(String name) {
    return set("fx", Channel.of(name));
  }

  /** Sets the data's column of facets from each datum. */
  public BrushMark<D> fx(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("fx", Channel.of(accessor));
  }

  /** Sets the data's column of facets to an array with a value for each datum. */
  public BrushMark<D> fx(double[] values) {
    return set("fx", Channel.of(values));
  }

  /** Sets the data's column of facets to a channel. */
  public BrushMark<D> fx(Channel<? super D> channel) {
    return set("fx", channel);
  }

  /** Sets the data's row of facets to a column. */
  public BrushMark<D> fy(String name) {
    return set("fy", Channel.of(name));
  }

  /** Sets the data's row of facets from each datum. */
  public BrushMark<D> fy(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("fy", Channel.of(accessor));
  }

  /** Sets the data's row of facets to an array with a value for each datum. */
  public BrushMark<D> fy(double[] values) {
    return set("fy", Channel.of(values));
  }

  /** Sets the data's row of facets to a channel. */
  public BrushMark<D> fy(Channel<? super D> channel) {
    return set("fy", channel);
  }

  /** Adds a listener for each new value, which is null when the brush is cleared. */
  public BrushMark<D> onChange(Consumer<? super @Nullable BrushValue<D>> listener) {
    listeners.add(listener);
    return this;
  }

  /** Returns the mark, shown only while nothing is brushed. */
  public Mark inactive(Mark mark) {
    return new BrushedMark(this, mark, BrushedMark.Role.INACTIVE);
  }

  /** Returns the mark, showing only what is outside the brush while there is one. */
  public Mark context(Mark mark) {
    return new BrushedMark(this, mark, BrushedMark.Role.CONTEXT);
  }

  /** Returns the mark, showing only what is inside the brush. */
  public Mark focus(Mark mark) {
    return new BrushedMark(this, mark, BrushedMark.Role.FOCUS);
  }

  /** Returns what is selected, or null if nothing is brushed. */
  public @Nullable BrushValue<D> value() {
    return drawn == null ? null : drawn.value;
  }

  /**
   * Moves a drawn one-dimensional brush to values of its scale, in the facet that has it or else
   * the first.
   */
  public void move(Object from, Object to) {
    requireDrawn(1).move(from, to, from, to);
  }

  /**
   * Moves a drawn two-dimensional brush to two corners, in values of its scales, in the facet that
   * has it or else the first.
   */
  public void move(Object x1, Object y1, Object x2, Object y2) {
    requireDrawn(2).move(x1, x2, y1, y2);
  }

  /** Clears the brush. */
  public void clear() {
    if (drawn != null) {
      drawn.clear();
    }
  }

  private Drawn requireDrawn(int count) {
    if (dimensions.size() != count) {
      throw new IllegalArgumentException(
          "The brush has " + dimensions.size() + " dimensions: give two bounds for each");
    }
    if (drawn == null) {
      throw new IllegalStateException("The brush is in no plot yet: draw it before moving it");
    }
    return drawn;
  }

  private BrushMark<D> set(String name, Channel<? super D> channel) {
    points.set(name, channel);
    return this;
  }

  @Override
  String kind() {
    return "brush";
  }

  @Override
  Set<String> positions() {
    return Set.of("x", "y");
  }

  @Override
  List<Layer> layers(Scene scene) {
    Dataset<D> source = points.dataset();
    Sheet sheet = points.read(source);
    if (sheet.size > 0) {
      dimensions.forEach(name -> sheet.require(name, "A brush with data"));
    }
    var layer = new Layer(this, sheet, scene);
    drawn = new Drawn(scene, layer, source);
    return List.of(layer);
  }

  @Override
  void draw(Layer layer, Scene scene) {
    Objects.requireNonNull(drawn).draw();
  }

  /** The brush in one plot. */
  private final class Drawn {
    private final Scene scene;
    private final Layer layer;
    private final Dataset<D> source;
    private final Map<Facet, Brush<Object>> behaviors = new HashMap<>();
    private @Nullable BrushValue<D> value;

    Drawn(Scene scene, Layer layer, Dataset<D> source) {
      this.scene = scene;
      this.layer = layer;
      this.source = source;
    }

    void draw() {
      Selection<Object> group = scene.svg.append("g").attr("aria-label", kind());
      for (Facet facet : scene.facets) {
        Brush<Object> behavior =
            dimensions.size() == 2
                ? Interactions.brush()
                : dimensions.contains("x") ? Interactions.brushX() : Interactions.brushY();
        behavior.extent(scene.panel.frame()).on("brush end", event -> changed(facet, event));
        behaviors.put(facet, behavior);
        layer.groups.put(facet, scene.enter(group, facet).call(behavior));
      }
    }

    private void changed(Facet facet, BrushEvent event) {
      BrushRegion before = scene.brushes.get(BrushMark.this);
      var selection = event.selection();
      BrushRegion after = selection == null ? null : new BrushRegion(facet, selection);
      boolean elsewhere = before != null && !before.facet().equals(facet);
      // Clearing the facet that the brush has left reports here too, with no pointer behind it.
      if (Objects.equals(before, after)
          || (after == null && elsewhere && event.sourceEvent() == null)) {
        return;
      }
      scene.brushes.compute(BrushMark.this, (key, old) -> after);
      if (before != null && elsewhere) {
        clear(before.facet());
      }
      value = after == null ? null : valueOf(after);
      for (Layer other : scene.layers) {
        if (other.brushed != null
            && other.brushed.brush.equals(BrushMark.this)
            && other.mark instanceof DataMark<?, ?> mark) {
          mark.redraw(other, scene);
        }
      }
      listeners.forEach(listener -> listener.accept(value));
      scene.svg.dispatch(new Event("input").bubbles(true).detail(value));
    }

    private BrushValue<D> valueOf(BrushRegion region) {
      List<@Nullable Object> none = Arrays.asList(null, null);
      List<@Nullable Object> x =
          dimensions.contains("x") ? region.bounds(scene, ScaleName.X) : none;
      List<@Nullable Object> y =
          dimensions.contains("y") ? region.bounds(scene, ScaleName.Y) : none;
      List<D> data = Arrays.stream(inside(layer, region)).mapToObj(source.rows()::get).toList();
      return new BrushValue<>(
          x.get(0),
          x.get(1),
          y.get(0),
          y.get(1),
          key(ScaleName.FX, region.facet().column()),
          key(ScaleName.FY, region.facet().row()),
          filter(region, data),
          data);
    }

    private int[] inside(Layer candidates, BrushRegion region) {
      return Rows.filter(candidates.rowsIn(region.facet()), region.covers(candidates));
    }

    private Predicate<D> filter(BrushRegion region, List<D> selected) {
      // Arrays and columns have values for the brush's own rows alone.
      if (source.isColumnar()
          || points.channels.values().stream().anyMatch(channel -> channel.length() >= 0)) {
        return new HashSet<>(selected)::contains;
      }
      return datum -> {
        var single = new Layer(BrushMark.this, points.read(new Dataset<>(List.of(datum))), scene);
        dimensions.forEach(name -> single.sheet.require(name, "A brush's filter"));
        single.bind();
        return inside(single, region).length > 0;
      };
    }

    private @Nullable Object key(ScaleName name, int place) {
      return scene.scale(name) instanceof DiscreteFit scale ? scale.domain().get(place) : null;
    }

    void move(Object x1, Object x2, Object y1, Object y2) {
      BrushRegion region = scene.brushes.get(BrushMark.this);
      Facet facet = region != null ? region.facet() : scene.facets.get(0);
      Brush<Object> behavior = Objects.requireNonNull(behaviors.get(facet));
      Selection<Object> group = Objects.requireNonNull(layer.groups.get(facet));
      double[] first =
          dimensions.contains("x") ? pixels(ScaleName.X, x1, x2) : pixels(ScaleName.Y, y1, y2);
      if (dimensions.size() == 1) {
        behavior.move(group, first[0], first[1]);
        return;
      }
      double[] second = pixels(ScaleName.Y, y1, y2);
      behavior.move(group, first[0], second[0], first[1], second[1]);
    }

    private double[] pixels(ScaleName name, Object from, Object to) {
      FittedScale scale = scene.scale(name);
      Column ends = Column.of(2, List.of(from, to)::get);
      double[] at = scale == null ? ends.numbers() : scale.numbers(scale.options.input(ends));
      if (Double.isNaN(at[0] + at[1])) {
        throw new IllegalArgumentException(
            "Cannot brush from "
                + from
                + " to "
                + to
                + ": give values of the "
                + name.key()
                + " scale");
      }
      return new double[] {
        Math.min(at[0], at[1]), Math.max(at[0], at[1]) + (scale == null ? 0 : scale.bandwidth())
      };
    }

    void clear() {
      BrushRegion region = scene.brushes.get(BrushMark.this);
      if (region != null) {
        clear(region.facet());
      }
    }

    private void clear(Facet facet) {
      Objects.requireNonNull(behaviors.get(facet))
          .clear(Objects.requireNonNull(layer.groups.get(facet)));
    }
  }
}
