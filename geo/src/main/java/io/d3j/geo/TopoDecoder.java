package io.d3j.geo;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a topology's geometries into GeoJSON, by stringing their arcs together. */
final class TopoDecoder {
  private static final int SHORTEST_LINE = 2;
  private static final int SHORTEST_RING = 4;

  private final Topology topology;
  private final PositionsBuilder builder = new PositionsBuilder();

  TopoDecoder(Topology topology) {
    this.topology = topology;
  }

  FeatureCollection features(TopoGeometry object) {
    return new FeatureCollection(object.geometries().stream().map(this::feature).toList());
  }

  GeoJson featureOrCollection(TopoGeometry object) {
    return object.kind == TopoGeometry.Kind.COLLECTION ? features(object) : feature(object);
  }

  private Feature feature(TopoGeometry object) {
    return new Feature(object.id, object.properties(), geometry(object), object.foreignMembers);
  }

  private @Nullable Geometry geometry(TopoGeometry object) {
    return switch (object.kind) {
      case NULL -> null;
      case POINT -> {
        Positions one = topology.decode(object.points, false);
        yield one.size() == 0 ? null : new GeoPoint(one.x(0), one.y(0), one.z(0));
      }
      case MULTI_POINT -> new MultiPoint(topology.decode(object.points, false));
      case LINE -> new LineString(line(object.arcs[0][0]));
      case MULTI_LINE ->
          new MultiLineString(Arrays.stream(object.arcs[0]).map(this::line).toList());
      case POLYGON -> new Polygon(rings(object.arcs[0]));
      case MULTI_POLYGON -> new MultiPolygon(Arrays.stream(object.arcs).map(this::rings).toList());
      case COLLECTION -> GeometryCollection.of(features(object).features());
    };
  }

  private List<Positions> rings(int[][] rings) {
    return Arrays.stream(rings).map(this::ring).toList();
  }

  Positions line(int[] arcs) {
    return string(arcs, SHORTEST_LINE);
  }

  /** Arcs that do not quite meet, as in us-atlas's Illinois, are kept as they are for D3's path. */
  Positions ring(int[] arcs) {
    return string(arcs, SHORTEST_RING).takenAsClosed();
  }

  /** Joins arcs, and pads what simplification has left too short to be valid GeoJSON. */
  private Positions string(int[] arcs, int shortest) {
    for (int index : arcs) {
      if (builder.size() > 0) {
        builder.removeLast();
      }
      Positions arc = topology.arc(index);
      for (int i = 0; i < arc.size(); i++) {
        builder.add(arc, index < 0 ? arc.size() - 1 - i : i);
      }
    }
    while (builder.size() > 0 && builder.size() < shortest) {
      builder.repeatFirst();
    }
    return builder.build();
  }
}
