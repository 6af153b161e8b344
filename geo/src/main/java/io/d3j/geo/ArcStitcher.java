package io.d3j.geo;

import io.d3j.path.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chains arcs end to start into as few lines as one pass finds, in topojson-client's order. */
final class ArcStitcher {
  /** A run of arcs, as a linked list through {@link ArcStitcher#next}. */
  private static final class Chain {
    int first;
    int last;

    Chain(int only) {
      first = only;
      last = only;
    }
  }

  private final Topology topology;
  private final int[] arcs;
  private final int[] next;
  private final Map<Point, Chain> byStart = new LinkedHashMap<>();
  private final Map<Point, Chain> byEnd = new LinkedHashMap<>();

  private ArcStitcher(Topology topology, int[] arcs) {
    this.topology = topology;
    this.arcs = arcs;
    this.next = new int[arcs.length];
    Arrays.fill(next, -1);
  }

  /** Takes over an array of distinct arcs. */
  static List<int[]> stitch(Topology topology, int[] arcs) {
    var stitcher = new ArcStitcher(topology, arcs);
    stitcher.moveCollapsedArcsFirst();
    for (int i = 0; i < arcs.length; i++) {
      stitcher.attach(i);
    }
    return stitcher.lines();
  }

  /** An arc that quantizing shrank to a point must be placed before its neighbours join up. */
  private void moveCollapsedArcsFirst() {
    int collapsed = 0;
    for (int i = 0; i < arcs.length && topology.isQuantized(); i++) {
      int arc = arcs[i];
      if (topology.arc(arc).size() < 3 && start(i).equals(end(i))) {
        arcs[i] = arcs[collapsed];
        arcs[collapsed++] = arc;
      }
    }
  }

  private Point start(int i) {
    return tip(arcs[i], arcs[i] >= 0);
  }

  private Point end(int i) {
    return tip(arcs[i], arcs[i] < 0);
  }

  private Point tip(int arc, boolean first) {
    Positions positions = topology.arc(arc);
    int at = first ? 0 : positions.size() - 1;
    // Adding 0 makes -0 and 0 one key.
    return new Point(positions.x(at) + 0.0, positions.y(at) + 0.0);
  }

  private void attach(int i) {
    Chain before = byEnd.remove(start(i));
    Chain after = byStart.remove(end(i));
    Chain chain = before != null ? before : after != null ? after : new Chain(i);
    if (before != null) {
      next[before.last] = i;
      chain.last = i;
      if (after != null && after != before) {
        next[i] = after.first;
        chain.last = after.last;
      }
    } else if (after != null) {
      next[i] = after.first;
      chain.first = i;
    }
    byStart.put(start(chain.first), chain);
    byEnd.put(end(chain.last), chain);
  }

  private List<int[]> lines() {
    List<Chain> chains = new ArrayList<>(byEnd.values());
    chains.forEach(chain -> byStart.remove(start(chain.first)));
    chains.addAll(byStart.values());
    List<int[]> lines = new ArrayList<>();
    boolean[] used = new boolean[arcs.length];
    for (Chain chain : chains) {
      IntStream.Builder line = IntStream.builder();
      for (int i = chain.first; i >= 0; i = next[i]) {
        used[i] = true;
        line.add(arcs[i]);
      }
      lines.add(line.build().toArray());
    }
    // Where several chains share an end, all but the last are displaced from the maps.
    for (int i = 0; i < arcs.length; i++) {
      if (!used[i]) {
        lines.add(new int[] {arcs[i]});
      }
    }
    return lines;
  }
}
