package io.d3j.shape;

import io.d3j.array.IndexedFunction;
import io.d3j.array.NumberComparator;
import io.d3j.path.Bounds;
import io.d3j.path.Size;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lays out flows through a network without cycles, as d3-sankey does. Nodes and links are your own
 * records, which are wrapped and never changed. By default a link's {@code source}, {@code target}
 * and {@code value} are read by name, and an end is a node's index or the node itself. A configured
 * layout may be shared between threads.
 *
 * @param <N> the type of the nodes' data
 * @param <L> the type of the links' data
 */
public final class Sankey<N, L> {
  /**
   * The default of {@code nodeSort} and {@code linkSort}, D3's {@code undefined}: the layout
   * chooses.
   */
  public static final Comparator<Object> AUTOMATIC = Automatic.ORDER;

  private enum Automatic implements Comparator<Object> {
    ORDER;

    @Override
    public int compare(Object unusedFirst, Object unusedSecond) {
      return 0;
    }
  }

  private List<N> nodes = List.of();
  private List<L> links = List.of();
  private IndexedFunction<N, Object> nodeId = (d, i) -> i;
  private ToDoubleFunction<N> nodeFixedValue = d -> Defaults.numberOr(d, "fixedValue", Double.NaN);
  private Function<L, Object> linkSource = Accessors::source;
  private Function<L, Object> linkTarget = Accessors::target;
  private ToDoubleFunction<L> linkValue = d -> Defaults.number(d, "value");
  private SankeyAlign<? super N> nodeAlign = SankeyAligns.JUSTIFY;
  private @Nullable Comparator<? super SankeyNode<N, L>> nodeSort = AUTOMATIC;
  private @Nullable Comparator<? super SankeyLink<N, L>> linkSort = AUTOMATIC;
  private double nodeWidth = 24;
  private double nodePadding = 8;
  private Bounds extent = new Bounds(0, 0, 1, 1);
  private int iterations = 6;

  Sankey() {}

  /**
   * Lays out these nodes and links.
   *
   * @throws IllegalArgumentException naming the culprit, if links form a cycle, an end is missing,
   *     two nodes share an id, or a value is negative or not finite
   */
  public <M extends N, K extends L> SankeyGraph<M, K> apply(Iterable<M> nodes, Iterable<K> links) {
    Sankey<M, K> settings = Accessors.retype(this);
    SankeyGraph<M, K> graph = new SankeyTopology<>(settings).build(nodes, links);
    new SankeyPlacement<>(settings, graph).place();
    return update(graph);
  }

  /** Lays out what was given to {@link #nodes(Iterable)} and {@link #links(Iterable)}. */
  public SankeyGraph<N, L> apply() {
    return apply(nodes, links);
  }

  /**
   * Attaches the links to their nodes again, after nodes have moved, and returns the same graph.
   */
  public <M, K> SankeyGraph<M, K> update(SankeyGraph<M, K> graph) {
    for (SankeyNode<M, K> node : graph.nodes()) {
      double y = node.y0;
      for (SankeyLink<M, K> link : node.outgoing) {
        link.y0 = y + link.width / 2;
        y += link.width;
      }
      y = node.y0;
      for (SankeyLink<M, K> link : node.incoming) {
        link.y1 = y + link.width / 2;
        y += link.width;
      }
    }
    return graph;
  }

  /** Returns the nodes that {@link #apply()} lays out. */
  public List<N> nodes() {
    return nodes;
  }

  /** Sets the nodes that {@link #apply()} lays out, and so gives later accessors their type. */
  public <M extends N> Sankey<M, L> nodes(Iterable<M> nodes) {
    this.nodes = Accessors.list(nodes);
    return Accessors.retype(this);
  }

  /** Returns the links that {@link #apply()} lays out. */
  public List<L> links() {
    return links;
  }

  /** Sets the links that {@link #apply()} lays out, and so gives later accessors their type. */
  public <K extends L> Sankey<N, K> links(Iterable<K> links) {
    this.links = Accessors.list(links);
    return Accessors.retype(this);
  }

  /** Returns the accessor of a node's id. */
  public IndexedFunction<N, Object> nodeId() {
    return nodeId;
  }

  /** Sets what links call a node, from its datum and index; the default is the index. */
  public <M extends N> Sankey<M, L> nodeId(IndexedFunction<? super M, ?> nodeId) {
    this.nodeId = Accessors.retype(nodeId);
    return Accessors.retype(this);
  }

  /** Sets what links call a node. */
  public <M extends N> Sankey<M, L> nodeId(Function<? super M, ?> nodeId) {
    return nodeId((M d, int i) -> nodeId.apply(d));
  }

  /** Returns the accessor of a node's fixed value. */
  public ToDoubleFunction<N> nodeFixedValue() {
    return nodeFixedValue;
  }

  /**
   * Sets a value that overrides a node's flow, unless it is {@code NaN}; the default is its {@code
   * fixedValue}, if any.
   */
  public <M extends N> Sankey<M, L> nodeFixedValue(ToDoubleFunction<? super M> nodeFixedValue) {
    this.nodeFixedValue = Accessors.retype(nodeFixedValue);
    return Accessors.retype(this);
  }

  /** Returns the accessor of a link's source. */
  public Function<L, Object> linkSource() {
    return linkSource;
  }

  /** Sets how a link's source is found: a node's id, or its datum. */
  public <K extends L> Sankey<N, K> linkSource(Function<? super K, ?> linkSource) {
    this.linkSource = Accessors.retype(linkSource);
    return Accessors.retype(this);
  }

  /** Returns the accessor of a link's target. */
  public Function<L, Object> linkTarget() {
    return linkTarget;
  }

  /** Sets how a link's target is found: a node's id, or its datum. */
  public <K extends L> Sankey<N, K> linkTarget(Function<? super K, ?> linkTarget) {
    this.linkTarget = Accessors.retype(linkTarget);
    return Accessors.retype(this);
  }

  /** Returns the accessor of a link's flow. */
  public ToDoubleFunction<L> linkValue() {
    return linkValue;
  }

  /** Sets how a link's flow is found. */
  public <K extends L> Sankey<N, K> linkValue(ToDoubleFunction<? super K> linkValue) {
    this.linkValue = Accessors.retype(linkValue);
    return Accessors.retype(this);
  }

  /** Returns how columns are chosen. */
  public SankeyAlign<? super N> nodeAlign() {
    return nodeAlign;
  }

  /** Sets how columns are chosen; the default is {@link Shapes#sankeyJustify}. */
  public Sankey<N, L> nodeAlign(SankeyAlign<? super N> nodeAlign) {
    this.nodeAlign = nodeAlign;
    return this;
  }

  /** Returns the order of nodes in a column. */
  public @Nullable Comparator<? super SankeyNode<N, L>> nodeSort() {
    return nodeSort;
  }

  /**
   * Sets the order of nodes in a column, top first: a comparator, null for the order given, or
   * {@link #AUTOMATIC}.
   */
  public Sankey<N, L> nodeSort(@Nullable Comparator<? super SankeyNode<N, L>> nodeSort) {
    this.nodeSort = nodeSort;
    return this;
  }

  /**
   * Sets the order of nodes in a column, top first: a comparator, null for the order given, or
   * {@link #AUTOMATIC}. The comparator may return any number.
   */
  public Sankey<N, L> nodeSort(@Nullable NumberComparator<? super SankeyNode<N, L>> nodeSort) {
    return nodeSort((Comparator<? super SankeyNode<N, L>>) nodeSort);
  }

  /** Returns the order of links at a node. */
  public @Nullable Comparator<? super SankeyLink<N, L>> linkSort() {
    return linkSort;
  }

  /**
   * Sets the order of links at a node, top first: a comparator, null for the order given, or {@link
   * #AUTOMATIC}.
   */
  public Sankey<N, L> linkSort(@Nullable Comparator<? super SankeyLink<N, L>> linkSort) {
    this.linkSort = linkSort;
    return this;
  }

  /**
   * Sets the order of links at a node, top first: a comparator, null for the order given, or {@link
   * #AUTOMATIC}. The comparator may return any number.
   */
  public Sankey<N, L> linkSort(@Nullable NumberComparator<? super SankeyLink<N, L>> linkSort) {
    return linkSort((Comparator<? super SankeyLink<N, L>>) linkSort);
  }

  /** Returns the width of nodes. */
  public double nodeWidth() {
    return nodeWidth;
  }

  /** Sets the width of nodes; the default is 24. */
  public Sankey<N, L> nodeWidth(double nodeWidth) {
    this.nodeWidth = nodeWidth;
    return this;
  }

  /** Returns the gap between nodes in a column. */
  public double nodePadding() {
    return nodePadding;
  }

  /**
   * Sets the gap between nodes in a column, which shrinks if they would not fit; the default is 8.
   */
  public Sankey<N, L> nodePadding(double nodePadding) {
    this.nodePadding = nodePadding;
    return this;
  }

  /** Returns the number of relaxation rounds. */
  public int iterations() {
    return iterations;
  }

  /** Sets the number of relaxation rounds; the default is 6. */
  public Sankey<N, L> iterations(int iterations) {
    this.iterations = iterations;
    return this;
  }

  /** Returns the rectangle that the diagram fills. */
  public Bounds extent() {
    return extent;
  }

  /** Sets the rectangle that the diagram fills; the default is the unit square. */
  public Sankey<N, L> extent(Bounds extent) {
    this.extent = extent;
    return this;
  }

  /** Sets the rectangle that the diagram fills, by its corners. */
  public Sankey<N, L> extent(double x0, double y0, double x1, double y1) {
    return extent(new Bounds(x0, y0, x1, y1));
  }

  /** Returns the size of the extent. */
  public Size size() {
    return new Size(extent.width(), extent.height());
  }

  /** Sets an extent that starts at the origin. */
  public Sankey<N, L> size(double width, double height) {
    return extent(0, 0, width, height);
  }

  /** Returns an independent layout with the same settings. */
  public Sankey<N, L> copy() {
    var copy = new Sankey<N, L>();
    copy.nodes = nodes;
    copy.links = links;
    copy.nodeId = nodeId;
    copy.nodeFixedValue = nodeFixedValue;
    copy.linkSource = linkSource;
    copy.linkTarget = linkTarget;
    copy.linkValue = linkValue;
    copy.nodeAlign = nodeAlign;
    copy.nodeSort = nodeSort;
    copy.linkSort = linkSort;
    copy.nodeWidth = nodeWidth;
    copy.nodePadding = nodePadding;
    copy.extent = extent;
    copy.iterations = iterations;
    return copy;
  }
}
