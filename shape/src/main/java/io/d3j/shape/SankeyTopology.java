package io.d3j.shape;

import io.d3j.array.internal.Keys;
import io.d3j.array.internal.StableSort;
import io.d3j.format.internal.NumberText;
import io.d3j.format.internal.ValueText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the graph of a Sankey diagram from users' records, and finds how deep each node lies. */
final class SankeyTopology<N, L> {
  private static final int MOST_NAMES_SHOWN = 12;

  private final Sankey<N, L> settings;
  private final List<SankeyNode<N, L>> nodes = new ArrayList<>();
  private final List<SankeyLink<N, L>> links = new ArrayList<>();
  private final Map<Object, SankeyNode<N, L>> byId = new HashMap<>();
  private final Map<Object, SankeyNode<N, L>> byDatum = new HashMap<>();

  SankeyTopology(Sankey<N, L> settings) {
    this.settings = settings;
  }

  SankeyGraph<N, L> build(Iterable<? extends N> nodeData, Iterable<? extends L> linkData) {
    nodeData.forEach(this::addNode);
    linkData.forEach(this::addLink);
    Comparator<? super SankeyLink<N, L>> linkSort = settings.linkSort();
    for (SankeyNode<N, L> node : nodes) {
      if (linkSort != null) {
        StableSort.sort(node.outgoing, linkSort);
        StableSort.sort(node.incoming, linkSort);
      }
      double fixed = settings.nodeFixedValue().applyAsDouble(node.data());
      node.value =
          Double.isNaN(fixed)
              ? Math.max(total(node.outgoing), total(node.incoming))
              : checkValue(fixed, "node", node.data());
    }
    measureDepths();
    return new SankeyGraph<>(nodes, links);
  }

  private void addNode(N datum) {
    var node = new SankeyNode<N, L>(datum, nodes.size());
    if (byId.put(Keys.intern(id(node)), node) != null) {
      throw new IllegalArgumentException(
          "Duplicate Sankey node " + quoted(id(node)) + ": each node needs an id of its own");
    }
    byDatum.putIfAbsent(datum, node);
    nodes.add(node);
  }

  private void addLink(L datum) {
    var link =
        new SankeyLink<>(
            datum,
            links.size(),
            find(settings.linkSource().apply(datum), "source"),
            find(settings.linkTarget().apply(datum), "target"),
            checkValue(settings.linkValue().applyAsDouble(datum), "link", datum));
    link.source().outgoing.add(link);
    link.target().incoming.add(link);
    links.add(link);
  }

  private SankeyNode<N, L> find(@Nullable Object end, String role) {
    SankeyNode<N, L> node = byId.get(Keys.intern(end));
    if (node == null) {
      node = byDatum.get(end);
    }
    if (node == null) {
      throw new IllegalArgumentException(
          "Missing Sankey node "
              + quoted(end)
              + ", the "
              + role
              + " of link "
              + links.size()
              + ": add it to the nodes, or set nodeId to what links call them");
    }
    return node;
  }

  /** Visits nodes in topological order (Kahn, 1962); any left over lie on or after a cycle. */
  private void measureDepths() {
    int[] waiting = nodes.stream().mapToInt(node -> node.incoming.size()).toArray();
    List<SankeyNode<N, L>> ready = new ArrayList<>(nodes);
    ready.removeIf(node -> !node.incoming.isEmpty());
    for (int i = 0; i < ready.size(); i++) {
      for (SankeyLink<N, L> link : ready.get(i).outgoing) {
        link.target().depth = Math.max(link.target().depth, link.source().depth + 1);
        if (--waiting[link.target().index()] == 0) {
          ready.add(link.target());
        }
      }
    }
    if (ready.size() < nodes.size()) {
      throw new IllegalArgumentException(
          "Circular Sankey links "
              + describeCycle(waiting)
              + ": flows must not loop; remove one of these links");
    }
    for (int i = ready.size() - 1; i >= 0; i--) {
      for (SankeyLink<N, L> link : ready.get(i).incoming) {
        link.source().height = Math.max(link.source().height, link.target().height + 1);
      }
    }
  }

  /** Every waiting node has a waiting source, so walking upstream must come round. */
  private String describeCycle(int[] waiting) {
    List<SankeyNode<N, L>> trail = new ArrayList<>();
    boolean[] seen = new boolean[nodes.size()];
    SankeyNode<N, L> node = firstWaiting(nodes, waiting);
    while (!seen[node.index()]) {
      seen[node.index()] = true;
      trail.add(node);
      node = firstWaiting(node.incoming.stream().map(SankeyLink::source).toList(), waiting);
    }
    trail.add(node);
    List<SankeyNode<N, L>> cycle = trail.subList(trail.indexOf(node), trail.size());
    Collections.reverse(cycle);
    List<String> names = cycle.stream().limit(MOST_NAMES_SHOWN).map(n -> quoted(id(n))).toList();
    return String.join(" -> ", names) + (cycle.size() > names.size() ? " -> ..." : "");
  }

  private SankeyNode<N, L> firstWaiting(List<SankeyNode<N, L>> candidates, int[] waiting) {
    return candidates.stream().filter(node -> waiting[node.index()] > 0).findFirst().orElseThrow();
  }

  private Object id(SankeyNode<N, L> node) {
    return settings.nodeId().apply(node.data(), node.index());
  }

  private double total(List<SankeyLink<N, L>> flows) {
    double total = 0;
    for (SankeyLink<N, L> link : flows) {
      total += link.value();
    }
    return total;
  }

  private static double checkValue(double value, String kind, Object datum) {
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "Invalid value "
              + NumberText.of(value)
              + " of Sankey "
              + kind
              + " "
              + datum
              + ": give a finite number, 0 or more");
    }
    return value;
  }

  private static String quoted(@Nullable Object id) {
    return id instanceof String ? "\"" + id + "\"" : ValueText.of(id);
  }
}
