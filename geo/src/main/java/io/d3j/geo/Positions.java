package io.d3j.geo;

import io.d3j.format.internal.NumberText;
import io.d3j.path.Point;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable run of positions, such as a line or a ring, in one flat array. */
public final class Positions implements Iterable<Point> {
  /** A computed ring may miss its start by a rounding error and still be closed. */
  private static final double CLOSING_TOLERANCE = 1e-12;

  final double[] xy;
  final double @Nullable [] altitudes;

  /** Whether the last position stands for the first, even if it is somewhere else. */
  private final boolean takenAsClosed;

  /** Takes over the arrays. */
  Positions(double[] xy, double @Nullable [] altitudes) {
    this(xy, altitudes, false);
  }

  private Positions(double[] xy, double @Nullable [] altitudes, boolean takenAsClosed) {
    this.xy = xy;
    this.altitudes = altitudes;
    this.takenAsClosed = takenAsClosed;
  }

  /**
   * Copies x0, y0, x1, y1 and so on.
   *
   * @throws IllegalArgumentException if the count is odd
   */
  public static Positions of(double... xy) {
    if (xy.length % 2 != 0) {
      throw new IllegalArgumentException(
          "Invalid positions: " + xy.length + " numbers do not make pairs of x and y");
    }
    return new Positions(xy.clone(), null);
  }

  /**
   * Copies positions that are each {@code {x, y}} or {@code {x, y, z}}.
   *
   * @throws IllegalArgumentException if one has fewer than two numbers
   */
  public static Positions of(double[][] positions) {
    var builder = new PositionsBuilder();
    for (double[] position : positions) {
      if (position.length < 2) {
        throw new IllegalArgumentException(
            "Invalid position " + Arrays.toString(position) + ": it needs an x and a y");
      }
      builder.add(position[0], position[1], position.length > 2 ? position[2] : Double.NaN);
    }
    return builder.build();
  }

  /** Copies points. */
  public static Positions of(Iterable<Point> points) {
    var builder = new PositionsBuilder();
    for (Point point : points) {
      builder.add(point.x(), point.y());
    }
    return builder.build();
  }

  static List<Positions> listOf(double[][][] lines) {
    return Arrays.stream(lines).map(Positions::of).toList();
  }

  static List<Positions> closed(List<Positions> rings) {
    for (Positions ring : rings) {
      if (!ring.isClosed()) {
        return rings.stream().map(each -> each.isClosed() ? each : each.exactlyClosed()).toList();
      }
    }
    return List.copyOf(rings);
  }

  /** Returns a ring that a polygon will leave as it is. */
  Positions takenAsClosed() {
    return new Positions(xy, altitudes, true);
  }

  /** Returns a ring whose last position is exactly its first. */
  Positions exactlyClosed() {
    int last = size() - 1;
    if (last < 0 || (x(0) == x(last) && y(0) == y(last))) {
      return this;
    }
    var builder = new PositionsBuilder();
    for (int i = 0; i <= last; i++) {
      builder.add(this, i);
    }
    builder.repeatFirst();
    return builder.build();
  }

  private boolean isClosed() {
    int last = size() - 1;
    return takenAsClosed || last < 0 || !(differ(x(0), x(last)) || differ(y(0), y(last)));
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > CLOSING_TOLERANCE * Math.max(1, Math.abs(a));
  }

  /** Returns the number of positions. That of a ring counts its start twice. */
  public int size() {
    return xy.length / 2;
  }

  /** Returns the longitude, or x, of a position. */
  public double x(int index) {
    return xy[2 * index];
  }

  /** Returns the latitude, or y, of a position. */
  public double y(int index) {
    return xy[2 * index + 1];
  }

  /** Returns the altitude of a position, or NaN. */
  public double z(int index) {
    Objects.checkIndex(index, size());
    return altitudes == null ? Double.NaN : altitudes[index];
  }

  /** Returns a position. */
  public Point get(int index) {
    return new Point(x(index), y(index));
  }

  /** Returns the same positions, last first. */
  public Positions reversed() {
    var builder = new PositionsBuilder();
    for (int i = size() - 1; i >= 0; i--) {
      builder.add(this, i);
    }
    return builder.build();
  }

  /** Returns a copy as x0, y0, x1, y1 and so on. */
  public double[] toArray() {
    return xy.clone();
  }

  @Override
  public Iterator<Point> iterator() {
    return IntStream.range(0, size()).mapToObj(this::get).iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Positions that
        && Arrays.equals(xy, that.xy)
        && Arrays.equals(altitudes, that.altitudes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(xy);
  }

  @Override
  public String toString() {
    var text = new StringBuilder("[");
    for (int i = 0; i < size(); i++) {
      text.append(i == 0 ? "[" : ",[").append(get(i));
      if (!Double.isNaN(z(i))) {
        NumberText.append(text.append(','), z(i));
      }
      text.append(']');
    }
    return text.append(']').toString();
  }
}
