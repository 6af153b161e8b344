package io.d3j.hierarchy;

import io.d3j.array.Limits;
import io.d3j.data.internal.Fields;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The functions of d3-hierarchy. */
public final class Hierarchies {
  /** Tiles a treemap by halving the children by value, across the longer side. */
  public static final Tiling<Object> treemapBinary = new BinaryTiling();

  /** Tiles a treemap with children side by side. */
  public static final Tiling<Object> treemapDice = Strips.DICE;

  /** Tiles a treemap with children one above another. */
  public static final Tiling<Object> treemapSlice = Strips.SLICE;

  /** Tiles a treemap by dicing at even depths and slicing at odd ones. */
  public static final Tiling<Object> treemapSliceDice = Strips.ALTERNATING;

  /** Tiles a treemap with rectangles near the golden ratio. */
  public static final RatioTiling treemapSquarify = new Squarify(Squarify.GOLDEN_RATIO, false);

  /** Tiles as {@code treemapSquarify} at first, then keeps those rows when the values change. */
  public static final RatioTiling treemapResquarify = new Squarify(Squarify.GOLDEN_RATIO, true);

  private Hierarchies() {}

  /**
   * Returns the root of nested data, such as JSON or records, whose children are in a member called
   * {@code children}. They must be of the declared type of the root: where there are several kinds
   * of node, pass it as their common supertype.
   */
  public static <T> Node<T> hierarchy(T data) {
    return hierarchy(data, DefaultChildren::named);
  }

  /**
   * Returns the root of nested data. The accessor gives null or nothing for a leaf.
   *
   * @throws IllegalArgumentException if a datum is among its own descendants
   */
  public static <T> Node<T> hierarchy(
      T data, Function<? super T, ? extends @Nullable Iterable<? extends T>> children) {
    return hierarchy(data, children, Limits.DEFAULT);
  }

  /** Returns the root of nested data, of at most as many nodes as the limit {@code RANGE}. */
  public static <T> Node<T> hierarchy(
      T data,
      Function<? super T, ? extends @Nullable Iterable<? extends T>> children,
      Limits limits) {
    return Nesting.build(data, children, limits);
  }

  /**
   * Returns the root of the nested maps that {@code group(...)} or {@code rollup(...)} gives. Each
   * datum is an entry. The root's has no key, and neither have those that hold the rows of a group.
   */
  public static Node<Map.Entry<@Nullable Object, @Nullable Object>> hierarchy(Map<?, ?> groups) {
    return hierarchy(DefaultChildren.entry(null, groups), DefaultChildren::grouped);
  }

  /** Returns the root of the nested entries that {@code groups} or {@code rollups} gives. */
  public static Node<Map.Entry<@Nullable Object, @Nullable Object>> hierarchy(
      Collection<? extends Map.Entry<?, ?>> groups) {
    return hierarchy(DefaultChildren.entry(null, groups), DefaultChildren::grouped);
  }

  /** Returns an operator that builds a hierarchy from a table. */
  public static <T> Stratify<T> stratify() {
    return new Stratify<>();
  }

  /** Returns a tidy tree layout. */
  public static <T> TreeLayout<T> tree() {
    return new TreeLayout<>();
  }

  /** Returns a dendrogram layout. */
  public static <T> ClusterLayout<T> cluster() {
    return new ClusterLayout<>();
  }

  /** Returns an icicle or sunburst layout. */
  public static PartitionLayout partition() {
    return new PartitionLayout();
  }

  /** Returns a treemap layout. */
  public static <T> TreemapLayout<T> treemap() {
    return new TreemapLayout<>();
  }

  /** Returns a circle-packing layout. */
  public static <T> PackLayout<T> pack() {
    return new PackLayout<>();
  }

  /** Packs circles around the origin, taking each radius from a member called {@code r}. */
  public static <T> List<Node<T>> packSiblings(Iterable<? extends T> circles) {
    return Circles.pack(circles, d -> Fields.number(d, "r"));
  }

  /** Packs circles around the origin; returns a node with x, y and r for each datum, in order. */
  public static <T> List<Node<T>> packSiblings(
      Iterable<? extends T> circles, ToDoubleFunction<? super T> radius) {
    return Circles.pack(circles, radius);
  }

  /** Packs circles of the given radii around the origin. */
  public static List<Node<Double>> packSiblings(double... radii) {
    return Circles.pack(Arrays.stream(radii).boxed().toList(), r -> r);
  }

  /**
   * Returns the smallest circle around nodes or other circles with members {@code x}, {@code y} and
   * {@code r}, or null if there are none.
   */
  public static @Nullable PackCircle packEnclose(Iterable<?> circles) {
    return Circles.<Object>enclose(
        circles,
        d -> Fields.number(d, "x"),
        d -> Fields.number(d, "y"),
        d -> Fields.number(d, "r"));
  }

  /** Returns the smallest circle around some circles, or null if there are none. */
  public static <T> @Nullable PackCircle packEnclose(
      Iterable<? extends T> circles,
      ToDoubleFunction<? super T> x,
      ToDoubleFunction<? super T> y,
      ToDoubleFunction<? super T> radius) {
    return Circles.enclose(circles, x, y, radius);
  }

  /** Places a node's children in a rectangle, as the tiling of this name does. */
  public static void treemapBinary(Node<?> node, double x0, double y0, double x1, double y1) {
    treemapBinary.apply(node, x0, y0, x1, y1);
  }

  /** Places a node's children in a rectangle, as the tiling of this name does. */
  public static void treemapDice(Node<?> node, double x0, double y0, double x1, double y1) {
    treemapDice.apply(node, x0, y0, x1, y1);
  }

  /** Places a node's children in a rectangle, as the tiling of this name does. */
  public static void treemapSlice(Node<?> node, double x0, double y0, double x1, double y1) {
    treemapSlice.apply(node, x0, y0, x1, y1);
  }

  /** Places a node's children in a rectangle, as the tiling of this name does. */
  public static void treemapSliceDice(Node<?> node, double x0, double y0, double x1, double y1) {
    treemapSliceDice.apply(node, x0, y0, x1, y1);
  }

  /** Places a node's children in a rectangle, as the tiling of this name does. */
  public static void treemapSquarify(Node<?> node, double x0, double y0, double x1, double y1) {
    treemapSquarify.apply(node, x0, y0, x1, y1);
  }

  /** Places a node's children in a rectangle, as the tiling of this name does. */
  public static void treemapResquarify(Node<?> node, double x0, double y0, double x1, double y1) {
    treemapResquarify.apply(node, x0, y0, x1, y1);
  }
}
