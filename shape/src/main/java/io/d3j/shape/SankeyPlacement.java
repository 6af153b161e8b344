package io.d3j.shape;

import io.d3j.array.internal.JsMath;
import io.d3j.array.internal.StableSort;
import io.d3j.path.Bounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Places the nodes of a Sankey diagram in columns, then relaxes them: sweeps in alternate
 * directions pull each node towards where its links would be level, and push apart those that
 * overlap.
 */
final class SankeyPlacement<N, L> {
  private static final double COOLING = 0.99;
  private static final double SMALLEST_PUSH = 1e-6;
  private static final Comparator<SankeyNode<?, ?>> TOP_FIRST =
      (a, b) -> Double.compare(a.y0 + 0.0, b.y0 + 0.0);
  private static final Comparator<SankeyLink<?, ?>> BY_SOURCE = byEnd(SankeyLink::source);
  private static final Comparator<SankeyLink<?, ?>> BY_TARGET = byEnd(SankeyLink::target);

  private final Sankey<N, L> settings;
  private final SankeyGraph<N, L> graph;
  private final Bounds extent;
  private final boolean ordersNodes;
  private final boolean ordersLinks;
  private final List<List<SankeyNode<N, L>>> columns = new ArrayList<>();
  private double padding;

  SankeyPlacement(Sankey<N, L> settings, SankeyGraph<N, L> graph) {
    this.settings = settings;
    this.graph = graph;
    extent = settings.extent();
    ordersNodes = Sankey.AUTOMATIC.equals(settings.nodeSort());
    ordersLinks = Sankey.AUTOMATIC.equals(settings.linkSort());
  }

  void place() {
    fillColumns();
    spread();
    int iterations = settings.iterations();
    for (int i = 0; i < iterations; i++) {
      double pull = JsMath.pow(COOLING, i);
      double push = Math.max(1 - pull, (i + 1.0) / iterations);
      for (int layer = columns.size() - 2; layer >= 0; layer--) {
        relax(columns.get(layer), false, pull, push);
      }
      for (int layer = 1; layer < columns.size(); layer++) {
        relax(columns.get(layer), true, pull, push);
      }
    }
  }

  private void fillColumns() {
    int count = graph.nodes().stream().mapToInt(node -> node.depth + 1).max().orElse(0);
    double step = count > 1 ? (extent.width() - settings.nodeWidth()) / (count - 1) : 0;
    for (int i = 0; i < count; i++) {
      columns.add(new ArrayList<>());
    }
    for (SankeyNode<N, L> node : graph.nodes()) {
      node.layer = Math.max(0, Math.min(count - 1, settings.nodeAlign().apply(node, count)));
      node.x0 = extent.x0() + node.layer * step;
      node.x1 = node.x0 + settings.nodeWidth();
      columns.get(node.layer).add(node);
    }
    Comparator<? super SankeyNode<N, L>> order = settings.nodeSort();
    if (order != null) {
      columns.forEach(column -> StableSort.sort(column, order));
    }
  }

  /** Scales values so that the fullest column just fits, and spaces each column evenly. */
  private void spread() {
    int most = columns.stream().mapToInt(List::size).max().orElse(0);
    padding =
        most > 1
            ? Math.min(settings.nodePadding(), extent.height() / (most - 1))
            : settings.nodePadding();
    double scale =
        columns.stream().mapToDouble(this::largestScale).filter(Double::isFinite).min().orElse(0);
    graph.links().forEach(link -> link.width = link.value() * scale);
    for (List<SankeyNode<N, L>> column : columns) {
      double y = extent.y0();
      for (SankeyNode<N, L> node : column) {
        node.y0 = y;
        node.y1 = y + node.value * scale;
        y = node.y1 + padding;
      }
      double slack = (extent.y1() - y + padding) / (column.size() + 1);
      for (int i = 0; i < column.size(); i++) {
        column.get(i).moveBy(0, slack * (i + 1));
      }
      if (ordersLinks) {
        for (SankeyNode<N, L> node : column) {
          node.outgoing.sort(BY_TARGET);
          node.incoming.sort(BY_SOURCE);
        }
      }
    }
  }

  private double largestScale(List<SankeyNode<N, L>> column) {
    double total = 0;
    for (SankeyNode<N, L> node : column) {
      total += node.value;
    }
    return (extent.height() - (column.size() - 1) * padding) / total;
  }

  private void relax(
      List<SankeyNode<N, L>> column, boolean followSources, double pull, double push) {
    for (SankeyNode<N, L> node : column) {
      double weightedTop = 0;
      double totalWeight = 0;
      for (SankeyLink<N, L> link : side(node, followSources)) {
        double weight = link.value() * (link.target().layer - link.source().layer);
        weightedTop += levelTop(node, farEnd(link, followSources), followSources) * weight;
        totalWeight += weight;
      }
      if (totalWeight > 0) {
        node.moveBy(0, (weightedTop / totalWeight - node.y0) * pull);
        if (ordersLinks) {
          node.incoming.forEach(link -> link.source().outgoing.sort(BY_TARGET));
          node.outgoing.forEach(link -> link.target().incoming.sort(BY_SOURCE));
        }
      }
    }
    if (ordersNodes) {
      column.sort(TOP_FIRST);
    }
    separate(column, push);
  }

  /**
   * Returns the node's top at which its link to a neighbour is level, were the neighbour's links
   * fanned out by the padding.
   */
  private double levelTop(
      SankeyNode<N, L> node, SankeyNode<N, L> neighbour, boolean neighbourIsSource) {
    List<SankeyLink<N, L>> fan = side(neighbour, !neighbourIsSource);
    double y = neighbour.y0 - (fan.size() - 1) * padding / 2;
    for (int i = 0; !farEnd(fan.get(i), !neighbourIsSource).equals(node); i++) {
      y += fan.get(i).width + padding;
    }
    List<SankeyLink<N, L>> own = side(node, neighbourIsSource);
    for (int i = 0; !farEnd(own.get(i), neighbourIsSource).equals(neighbour); i++) {
      y -= own.get(i).width;
    }
    return y;
  }

  /** Pushes outwards from the middle node, then back in from the edges of the extent. */
  private void separate(List<SankeyNode<N, L>> column, double strength) {
    if (column.isEmpty()) {
      return;
    }
    int middle = column.size() / 2;
    pushUp(column, middle - 1, column.get(middle).y0 - padding, strength);
    pushDown(column, middle + 1, column.get(middle).y1 + padding, strength);
    pushUp(column, column.size() - 1, extent.y1(), strength);
    pushDown(column, 0, extent.y0(), strength);
  }

  private void pushDown(List<SankeyNode<N, L>> column, int first, double ceiling, double strength) {
    double limit = ceiling;
    for (SankeyNode<N, L> node : column.subList(first, column.size())) {
      double push = (limit - node.y0) * strength;
      if (push > SMALLEST_PUSH) {
        node.moveBy(0, push);
      }
      limit = node.y1 + padding;
    }
  }

  private void pushUp(List<SankeyNode<N, L>> column, int first, double floor, double strength) {
    double limit = floor;
    for (int i = first; i >= 0; i--) {
      SankeyNode<N, L> node = column.get(i);
      double push = (node.y1 - limit) * strength;
      if (push > SMALLEST_PUSH) {
        node.moveBy(0, -push);
      }
      limit = node.y0 - padding;
    }
  }

  private List<SankeyLink<N, L>> side(SankeyNode<N, L> node, boolean incoming) {
    return incoming ? node.incoming : node.outgoing;
  }

  private SankeyNode<N, L> farEnd(SankeyLink<N, L> link, boolean incoming) {
    return incoming ? link.source() : link.target();
  }

  private static Comparator<SankeyLink<?, ?>> byEnd(
      Function<SankeyLink<?, ?>, SankeyNode<?, ?>> end) {
    return Comparator.comparing(end, TOP_FIRST).thenComparingInt(SankeyLink::index);
  }
}
