package io.d3j.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Finds the arcs that geometries use or share. */
final class TopoMesh {
  private TopoMesh() {}

  static MultiLineString of(Topology topology) {
    return lines(topology, IntStream.range(0, topology.arcCount()).toArray());
  }

  static MultiLineString of(
      Topology topology, TopoGeometry object, BiPredicate<TopoGeometry, TopoGeometry> filter) {
    int[] directed = new int[topology.arcCount()];
    TopoGeometry[] first = new TopoGeometry[directed.length];
    TopoGeometry[] last = new TopoGeometry[directed.length];
    object.forEachLeaf(
        leaf -> {
          for (int arc : leaf.ownArcs().toArray()) {
            int i = topology.checked(arc);
            if (first[i] == null) {
              first[i] = leaf;
              directed[i] = arc;
            }
            last[i] = leaf;
          }
        });
    IntStream kept =
        IntStream.range(0, directed.length)
            .filter(i -> first[i] != null && filter.test(first[i], last[i]));
    return lines(topology, kept.map(i -> directed[i]).toArray());
  }

  private static MultiLineString lines(Topology topology, int[] arcs) {
    var decoder = new TopoDecoder(topology);
    return new MultiLineString(
        ArcStitcher.stitch(topology, arcs).stream().map(decoder::line).toList());
  }

  static List<List<Integer>> neighbors(Iterable<TopoGeometry> objects) {
    Map<Integer, List<Integer>> usersByArc = new HashMap<>();
    List<Set<Integer>> neighbors = new ArrayList<>();
    for (TopoGeometry object : objects) {
      int self = neighbors.size();
      neighbors.add(new TreeSet<>());
      object.forEachLeaf(
          leaf -> {
            for (int arc : leaf.ownArcs().toArray()) {
              List<Integer> users =
                  usersByArc.computeIfAbsent(Topology.forward(arc), key -> new ArrayList<>(2));
              for (int other : users) {
                neighbors.get(other).add(self);
                neighbors.get(self).add(other);
              }
              users.add(self);
            }
          });
    }
    return neighbors.stream().map(List::copyOf).toList();
  }
}
