package io.d3j.export.internal.scene;

import io.d3j.color.Colors;
import io.d3j.color.RgbColor;
import io.d3j.path.internal.Affine;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a figure is painted with, its opacity included. */
public sealed interface Ink {

  /** Returns this ink with its opacity multiplied. */
  Ink faded(double factor);

  /** Returns whether this is a colour with no opacity. */
  default boolean isClear() {
    return this instanceof Solid solid && solid.opacity == 0;
  }

  /** One colour, as 0xRRGGBB. */
  record Solid(int rgb, double opacity) implements Ink {
    /** Paints nothing. */
    public static final Solid CLEAR = new Solid(0, 0);

    /** Parses a CSS colour, or returns null. */
    public static @Nullable Solid parse(String css) {
      var color = Colors.color(css);
      if (color == null) {
        return null;
      }
      RgbColor c = color.rgb().clamp();
      return new Solid((int) c.r() << 16 | (int) c.g() << 8 | (int) c.b(), c.opacity());
    }

    /** Returns the colour as 0xAARRGGBB. */
    public int argb() {
      return (int) Math.round(opacity * 255) << 24 | rgb;
    }

    /** Returns the colour as {@code #rrggbb}. */
    public String hex() {
      return "#" + Integer.toHexString(1 << 24 | rgb).substring(1);
    }

    @Override
    public Solid faded(double factor) {
      return new Solid(rgb, opacity * factor);
    }
  }

  /** A colour at an offset from 0 to 1. */
  record Stop(double offset, Solid color) {}

  /** An end of a gradient: a circle or, for a linear gradient, a point. */
  record End(double x, double y, double radius) {}

  /** A gradient whose stops are in order and run from 0 to 1. */
  record Gradient(
      boolean radial, End from, End to, List<Stop> stops, String spread, Affine transform)
      implements Ink {
    @Override
    public Gradient faded(double factor) {
      return recolored(color -> color.faded(factor));
    }

    /** Returns a copy with each stop's colour replaced. */
    public Gradient recolored(UnaryOperator<Solid> change) {
      var changed =
          stops.stream().map(stop -> new Stop(stop.offset, change.apply(stop.color))).toList();
      return new Gradient(radial, from, to, changed, spread, transform);
    }
  }

  /** A mark repeated in cells, one of which has its corner at the origin. */
  record Tile(Mark content, double width, double height, Affine transform) implements Ink {
    @Override
    public Tile faded(double factor) {
      return new Tile(content.faded(factor), width, height, transform);
    }
  }
}
