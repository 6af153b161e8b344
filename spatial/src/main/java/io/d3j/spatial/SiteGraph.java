package io.d3j.spatial;

import io.d3j.array.internal.JsMath;
import io.d3j.path.Bounds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;

/** Triangulated points, with the walks over them that the triangulation and its diagram share. */
final class SiteGraph {
  /** Triangles under this doubled area are flat, in a figure at least one unit across. */
  private static final double FLAT = 1e-10;

  private static final double NUDGE = 1e-8;

  /** Neighbours this much closer than the target, in squared distance, are too alike to round. */
  private static final double ALIKE = 1e-20;

  /** The points as triangulated: nudged if they were collinear. */
  final double[] xy;

  final Triangulation mesh;
  final double diameter;

  /** The distinct points in order along their line, if they lie on one; otherwise empty. */
  private final int[] line;

  private final int[] placesOnLine;

  SiteGraph(double[] points) {
    Bounds box = Triangulation.boundsOf(points);
    diameter = JsMath.hypot(box.height(), box.width());
    Triangulation plain = Triangulation.of(points, box);
    if (!isFlat(points, plain.triangles, diameter)) {
      xy = points;
      mesh = plain;
      line = new int[0];
      placesOnLine = line;
      return;
    }
    xy = plain.hull.length > 2 ? nudged(points, NUDGE * diameter) : points;
    mesh = plain.hull.length > 2 ? Triangulation.of(xy, Triangulation.boundsOf(xy)) : plain;
    // Rounding can scramble the order of x along an upright line, so sort along the longer side.
    int axis = box.width() > NUDGE * box.height() ? 0 : 1;
    IntStream distinct =
        mesh.triangles.length == 0
            ? Arrays.stream(mesh.hull)
            : Arrays.stream(mesh.triangles).distinct();
    line =
        distinct
            .boxed()
            .sorted(Comparator.comparingDouble(i -> points[2 * i + axis]))
            .mapToInt(i -> i)
            .toArray();
    placesOnLine = Triangulation.noEdges(points.length / 2);
    for (int place = 0; place < line.length; place++) {
      placesOnLine[line[place]] = place;
    }
  }

  private static boolean isFlat(double[] xy, int[] triangles, double diameter) {
    double limit = FLAT * Math.min(1, diameter * diameter);
    double total = 0;
    for (int t = 0; t < triangles.length; t += 3) {
      double area = -Predicates.cross(xy, triangles[t], triangles[t + 1], triangles[t + 2]);
      total += area;
      if (!(area < limit && total <= 100 * FLAT * diameter * diameter)) {
        return false;
      }
    }
    return true;
  }

  /** Moves collinear points off their line by the amounts that D3 does, to give them triangles. */
  private static double[] nudged(double[] xy, double amount) {
    double[] moved = new double[xy.length];
    for (int i = 0; i < xy.length; i += 2) {
      moved[i] = xy[i] + StrictMath.sin(xy[i] + xy[i + 1]) * amount;
      moved[i + 1] = xy[i + 1] + StrictMath.cos(xy[i] - xy[i + 1]) * amount;
    }
    return moved;
  }

  int size() {
    return xy.length / 2;
  }

  double x(int site) {
    return xy[2 * site];
  }

  double y(int site) {
    return xy[2 * site + 1];
  }

  /** Returns false for points that are not finite, and for all but one of coincident points. */
  boolean hasCell(int site) {
    Objects.checkIndex(site, size());
    return line.length > 0 ? placesOnLine[site] >= 0 : mesh.inedges[site] >= 0;
  }

  /** Returns the neighbours as users know them, without the edges that nudging has made. */
  IntList neighbors(int site) {
    if (line.length == 0) {
      return adjacent(site);
    }
    var found = new IntList();
    for (int step = -1; step <= 1 && hasCell(site); step += 2) {
      int place = placesOnLine[site] + step;
      if (place >= 0 && place < line.length) {
        found.add(line[place]);
      }
    }
    return found;
  }

  /** Returns the sites that share an edge with a site, in order around it. */
  IntList adjacent(int site) {
    if (mesh.hull.length < 3 || mesh.triangles.length == 0) {
      return line.length == 0 ? new IntList() : neighbors(site);
    }
    var found = new IntList();
    int first = mesh.inedges[site];
    for (int edge = first; edge >= 0; ) {
      found.add(mesh.triangles[edge]);
      int out = Mesh.next(edge);
      edge = mesh.halfedges[out];
      if (edge < 0) {
        found.add(mesh.triangles[Mesh.next(out)]);
      } else if (edge == first) {
        break;
      }
    }
    return found;
  }

  /** Walks downhill from a site to the one nearest a finite position. */
  int nearest(double x, double y, int start) {
    int site = start;
    while (!hasCell(site)) {
      site = (site + 1) % size();
    }
    // No walk is longer than this, unless rounding sends it round sites that are equally near.
    for (int steps = size(); steps > 0; steps--) {
      int next = stepTowards(site, x, y);
      if (next == site) {
        break;
      }
      site = next;
    }
    return site;
  }

  /** Returns the nearest of a site and those adjacent to it; the site itself wins a tie. */
  int stepTowards(int site, double x, double y) {
    int best = site;
    double least = Coordinates.squaredLength(x - x(site), y - y(site));
    IntList around = adjacent(site);
    for (int i = 0; i < around.size(); i++) {
      int other = around.get(i);
      double distance = Coordinates.squaredLength(x - x(other), y - y(other));
      boolean alike = Predicates.squaredDistance(xy, best, other) <= ALIKE * least;
      if (alike ? Predicates.isNearer(xy, other, best, x, y) : distance < least) {
        best = other;
        least = distance;
      }
    }
    return best;
  }

  PointList polygon(int[] sites, int from, int to) {
    var polygon = new PointList();
    for (int i = from; i < to; i++) {
      polygon.add(x(sites[i]), y(sites[i]));
    }
    return polygon;
  }
}
