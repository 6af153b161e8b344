package io.d3j.geo;

import io.d3j.geo.TopoGeometry.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Unites polygons by dropping the arcs that they share. */
final class TopoMerge {
  private final Topology topology;
  private final TopoDecoder decoder;

  /** All the arcs of each polygon. */
  private final List<int[]> polygons = new ArrayList<>();

  private final Map<Integer, List<Integer>> polygonsByArc = new HashMap<>();

  private TopoMerge(Topology topology) {
    this.topology = topology;
    this.decoder = new TopoDecoder(topology);
  }

  static MultiPolygon of(Topology topology, Iterable<TopoGeometry> objects) {
    var merge = new TopoMerge(topology);
    for (TopoGeometry object : objects) {
      object.forEachLeaf(merge::add);
    }
    List<List<Positions>> merged = new ArrayList<>();
    boolean[] seen = new boolean[merge.polygons.size()];
    for (int i = 0; i < seen.length; i++) {
      int[] outline = seen[i] ? new int[0] : merge.outlineOfGroup(i, seen);
      if (outline.length > 0) {
        merged.add(merge.rings(outline));
      }
    }
    return new MultiPolygon(merged);
  }

  private void add(TopoGeometry object) {
    if (object.kind != Kind.POLYGON && object.kind != Kind.MULTI_POLYGON) {
      return;
    }
    for (int[][] rings : object.arcs) {
      int[] arcs = Arrays.stream(rings).flatMapToInt(Arrays::stream).toArray();
      for (int arc : arcs) {
        users(arc).add(polygons.size());
      }
      polygons.add(arcs);
    }
  }

  private List<Integer> users(int arc) {
    return polygonsByArc.computeIfAbsent(Topology.forward(arc), key -> new ArrayList<>(2));
  }

  /** Returns the unshared arcs of all the polygons that can be reached from one. */
  private int[] outlineOfGroup(int start, boolean[] seen) {
    IntStream.Builder outline = IntStream.builder();
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    seen[start] = true;
    while (!pending.isEmpty()) {
      for (int arc : polygons.get(pending.pop())) {
        List<Integer> users = users(arc);
        if (users.size() == 1) {
          outline.add(arc);
        }
        for (int neighbor : users) {
          if (!seen[neighbor]) {
            seen[neighbor] = true;
            pending.push(neighbor);
          }
        }
      }
    }
    return outline.build().toArray();
  }

  /** The largest ring is the outer one, and goes first. */
  private List<Positions> rings(int[] outline) {
    List<Positions> rings = new ArrayList<>();
    double largest = 0;
    for (int[] arcs : ArcStitcher.stitch(topology, outline)) {
      Positions ring = decoder.ring(arcs);
      rings.add(ring);
      double area = new GeoPath().area(new Polygon(ring));
      if (area > largest) {
        largest = area;
        Collections.swap(rings, 0, rings.size() - 1);
      }
    }
    return rings;
  }
}
