package io.d3j.geo;

import io.d3j.path.Point;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A TopoJSON file: named geometries whose shared borders are stored once, as arcs. Immutable. */
public final class Topology {
  /** Takes quantized coordinates to true ones. */
  record Transform(Point scale, Point translate) {
    double x(double x) {
      return x * scale.x() + translate.x();
    }

    double y(double y) {
      return y * scale.y() + translate.y();
    }
  }

  private final Map<String, TopoGeometry> objects;
  private final @Nullable Transform transform;
  private final List<Positions> arcs;

  Topology(
      Map<String, TopoGeometry> objects,
      List<Positions> storedArcs,
      @Nullable Transform transform) {
    this.objects = Collections.unmodifiableMap(objects);
    this.transform = transform;
    this.arcs = storedArcs.stream().map(arc -> decode(arc, true)).toList();
  }

  /** Returns the objects by name, in the file's order. */
  public Map<String, TopoGeometry> objects() {
    return objects;
  }

  /**
   * Returns the object of a name.
   *
   * @throws IllegalArgumentException if there is none, with the names that there are
   */
  public TopoGeometry object(String name) {
    TopoGeometry object = objects.get(name);
    if (object == null) {
      throw new IllegalArgumentException(
          "No object \"" + name + "\" in the topology: it has " + objects.keySet());
    }
    return object;
  }

  /** Returns the index of an arc, whichever way it is followed. */
  static int forward(int arc) {
    return arc < 0 ? ~arc : arc;
  }

  boolean isQuantized() {
    return transform != null;
  }

  int arcCount() {
    return arcs.size();
  }

  /** Returns the positions of an arc as they are stored, even if the index says reversed. */
  Positions arc(int index) {
    return arcs.get(checked(index));
  }

  int checked(int arc) {
    if (forward(arc) >= arcs.size()) {
      throw new IllegalArgumentException(
          "No arc " + forward(arc) + " in the topology: the geometry is from another");
    }
    return forward(arc);
  }

  /** Applies the transform; a quantized arc stores each position as a step from the last. */
  Positions decode(Positions stored, boolean steps) {
    if (transform == null) {
      return stored;
    }
    double[] xy = new double[stored.xy.length];
    double x = 0;
    double y = 0;
    for (int i = 0; i < stored.size(); i++) {
      x = stored.x(i) + (steps ? x : 0);
      y = stored.y(i) + (steps ? y : 0);
      xy[2 * i] = transform.x(x);
      xy[2 * i + 1] = transform.y(y);
    }
    return new Positions(xy, stored.altitudes);
  }

  @Override
  public String toString() {
    return "Topology[objects=" + objects.keySet() + ", arcs=" + arcs.size() + "]";
  }
}
