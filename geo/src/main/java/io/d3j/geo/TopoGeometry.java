package io.d3j.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A geometry of a {@link Topology}, whose lines are made of shared arcs. Immutable, and equal only
 * to itself, so a mesh's filter can say {@code a != b}.
 */
public final class TopoGeometry extends Attributed {
  /** The types, with how many arrays enclose an arc's index in each. */
  enum Kind {
    NULL("null", 0),
    POINT("Point", 0),
    MULTI_POINT("MultiPoint", 0),
    LINE("LineString", 1),
    MULTI_LINE("MultiLineString", 2),
    POLYGON("Polygon", 2),
    MULTI_POLYGON("MultiPolygon", 3),
    COLLECTION("GeometryCollection", 0);

    final String type;
    final int depth;

    Kind(String type, int depth) {
      this.type = type;
      this.depth = depth;
    }
  }

  final Kind kind;

  /** Arc indexes by polygon and ring, where ~i is arc i reversed. Lines count as one polygon. */
  final int[][][] arcs;

  /** The points, before the topology's transform. */
  final Positions points;

  final Map<String, @Nullable Object> foreignMembers;
  private final List<TopoGeometry> geometries;

  TopoGeometry(
      Kind kind,
      @Nullable Object id,
      Map<String, @Nullable Object> properties,
      Map<String, @Nullable Object> foreignMembers,
      int[][][] arcs,
      Positions points,
      List<TopoGeometry> geometries) {
    super(id, properties);
    this.kind = kind;
    this.foreignMembers = foreignMembers;
    this.arcs = arcs;
    this.points = points;
    this.geometries = List.copyOf(geometries);
  }

  /** Returns the {@code type} member, such as {@code "Polygon"}, or null if there is no shape. */
  public @Nullable String type() {
    return kind == Kind.NULL ? null : kind.type;
  }

  /** Returns the members of a collection; any other geometry is its own only member. */
  public List<TopoGeometry> geometries() {
    return kind == Kind.COLLECTION ? geometries : List.of(this);
  }

  /** Visits this, or if it is a collection, all that it holds at any depth. */
  void forEachLeaf(Consumer<TopoGeometry> visitor) {
    if (kind == Kind.COLLECTION) {
      geometries.forEach(member -> member.forEachLeaf(visitor));
    } else {
      visitor.accept(this);
    }
  }

  /** Returns the arcs of all lines and rings, in order; none for a collection. */
  IntStream ownArcs() {
    return Arrays.stream(arcs).flatMap(Arrays::stream).flatMapToInt(Arrays::stream);
  }

  @Override
  public String toString() {
    return "TopoGeometry[type=" + kind.type + ", id=" + id() + ", properties=" + properties() + "]";
  }
}
