package io.d3j.shape;

import io.d3j.path.Path;
import io.d3j.path.PathGenerator;
import io.d3j.path.PathSink;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What all generators share: they return SVG path data, or draw to a sink. A configured generator
 * may be shared between threads, unless it has a {@link #context(PathSink) context}.
 *
 * @param <D> what one shape is drawn from
 * @param <G> the generator's own type, which setters return
 */
public abstract class ShapeGenerator<D, G extends ShapeGenerator<D, G>>
    implements PathGenerator<D> {
  private @Nullable PathSink context;
  private @Nullable Integer digits = 3;

  ShapeGenerator() {}

  /** Returns the path data, or null if there is nothing to draw or it went to the context. */
  @Override
  public final @Nullable String apply(D datum) {
    return apply(datum, Accessors.NO_INDEX);
  }

  @Override
  public final @Nullable String apply(D datum, int index) {
    D drawn = drawable(datum);
    return output(pointCount(drawn), sink -> draw(drawn, index, sink));
  }

  /** Draws to a sink, whatever the context, and leaves this generator as it was. */
  public final void draw(D datum, PathSink sink) {
    draw(datum, Accessors.NO_INDEX, sink);
  }

  /** Draws the datum at a zero-based index to a sink, whatever the context. */
  public abstract void draw(D datum, int index, PathSink sink);

  /** Returns an independent generator with the same settings. */
  public abstract G copy();

  /** Returns the sink that {@code apply} draws to, or null if it returns text. */
  public final @Nullable PathSink context() {
    return context;
  }

  /** Makes {@code apply} draw to a sink and return null; null makes it return text again. */
  public final G context(@Nullable PathSink context) {
    this.context = context;
    return Accessors.retype(this);
  }

  /** Returns the most decimal places in path data, or null if numbers are written in full. */
  public final @Nullable Integer digits() {
    return digits;
  }

  /**
   * Sets the most decimal places in path data; null writes numbers in full. The default is 3, but
   * null for ribbons and Sankey links.
   *
   * @throws IllegalArgumentException if {@code digits} is negative
   */
  public final G digits(@Nullable Integer digits) {
    if (digits != null && digits < 0) {
      throw new IllegalArgumentException(
          "Invalid digits " + digits + ": give 0 or more decimal places, or null for all");
    }
    this.digits = digits;
    return Accessors.retype(this);
  }

  /** Adapts a selection's datum, whose type no compiler has checked against this generator's. */
  D drawable(Object datum) {
    return Accessors.retype(datum);
  }

  /** Returns roughly how many points a datum has, or 0 if few or unknown. */
  long pointCount(D datum) {
    return 0;
  }

  final <H extends ShapeGenerator<?, H>> H withSameOutput(H other) {
    return other.context(context).digits(digits);
  }

  final @Nullable String output(long points, Consumer<PathSink> drawing) {
    if (context != null) {
      drawing.accept(context);
      return null;
    }
    Path path = digits == null ? new Path() : new Path(digits);
    // Coordinates on a page have three whole digits, a point and a separator.
    int perPoint = 2 * (5 + (digits == null ? 14 : Math.min(digits, 14)));
    path.ensureCapacity((int) Math.min(points * perPoint + 256, 1 << 28));
    drawing.accept(path);
    return path.isEmpty() ? null : path.toString();
  }
}
