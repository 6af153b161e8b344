package io.d3j.geo;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import io.d3j.array.Limits;
import io.d3j.data.Source;
import io.d3j.data.internal.JsonInput;
import io.d3j.geo.TopoGeometry.Kind;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a topology from its tokens, with its members in any order. */
final class TopoJsonReader {
  private final JsonParser parser;

  // Objects may come before the arcs, so only the highest index that they use is remembered.
  private int highestArc = -1;
  private JsonLocation highestArcPlace = JsonLocation.NA;

  private TopoJsonReader(JsonParser parser) {
    this.parser = parser;
  }

  static Topology read(Source source) {
    return JsonInput.read(source, parser -> new TopoJsonReader(parser).topology());
  }

  static Topology parse(String text, Limits limits) {
    return JsonInput.parse(
        text, "the TopoJSON text", limits, parser -> new TopoJsonReader(parser).topology());
  }

  private Topology topology() throws IOException {
    JsonMembers.startObject(parser, "a TopoJSON object");
    Map<String, TopoGeometry> objects = null;
    List<Positions> arcs = List.of();
    Topology.Transform transform = null;
    for (String name = JsonMembers.next(parser); name != null; name = JsonMembers.next(parser)) {
      switch (name) {
        case "type" -> {
          if (!JsonMembers.type(parser).equals("Topology")) {
            throw JsonMembers.unexpected(
                parser, "the type Topology (GeoJSON is read with geoJson)");
          }
        }
        case "objects" -> objects = objects();
        case "arcs" -> arcs = arcs();
        case "transform" -> transform = JsonMembers.isNull(parser) ? null : transform();
        default -> parser.skipChildren();
      }
    }
    if (objects == null) {
      throw new JsonParseException(parser, "this topology has no \"objects\" member");
    }
    if (highestArc >= arcs.size()) {
      throw new JsonParseException(
          parser,
          "this geometry uses arc " + highestArc + ", but there are " + arcs.size(),
          highestArcPlace);
    }
    return new Topology(objects, arcs, transform);
  }

  private List<Positions> arcs() throws IOException {
    JsonLocation place = parser.currentTokenLocation();
    List<Positions> arcs = new Coordinates(parser).asLines("the arcs");
    for (int i = 0; i < arcs.size(); i++) {
      if (arcs.get(i).size() == 0) {
        throw new JsonParseException(parser, "arc " + i + " has no positions", place);
      }
    }
    return arcs;
  }

  private Topology.Transform transform() throws IOException {
    JsonMembers.startObject(parser, "a transform");
    GeoPoint scale = null;
    GeoPoint translate = null;
    for (String name = JsonMembers.next(parser); name != null; name = JsonMembers.next(parser)) {
      switch (name) {
        case "scale" -> scale = new Coordinates(parser).asPoint();
        case "translate" -> translate = new Coordinates(parser).asPoint();
        default -> parser.skipChildren();
      }
    }
    if (scale == null || translate == null) {
      throw new JsonParseException(parser, "a transform needs both \"scale\" and \"translate\"");
    }
    return new Topology.Transform(scale.coordinates(), translate.coordinates());
  }

  private Map<String, TopoGeometry> objects() throws IOException {
    JsonMembers.startObject(parser, "an object of named geometries");
    Map<String, TopoGeometry> objects = new LinkedHashMap<>();
    for (String name = JsonMembers.next(parser); name != null; name = JsonMembers.next(parser)) {
      objects.put(name, geometry());
    }
    return objects;
  }

  private TopoGeometry geometry() throws IOException {
    JsonMembers.startObject(parser, "a geometry");
    JsonLocation place = parser.currentTokenLocation();
    Kind kind = Kind.NULL;
    Coordinates coordinates = null;
    List<TopoGeometry> geometries = List.of();
    Map<String, @Nullable Object> properties = Map.of();
    Map<String, @Nullable Object> others = new LinkedHashMap<>();
    for (String name = JsonMembers.next(parser); name != null; name = JsonMembers.next(parser)) {
      switch (name) {
        case "type" -> kind = kind();
        case "coordinates" -> coordinates = new Coordinates(parser);
        case "geometries" ->
            geometries = JsonMembers.list(parser, "an array of geometries", this::geometry);
        case "properties" -> properties = JsonMembers.properties(parser);
        default -> others.put(name, JsonValues.read(parser));
      }
    }
    Object id = others.remove("id");
    int[][][] arcs = indexes(others.remove("arcs"), kind, place);
    Positions points = points(coordinates, kind, place);
    return new TopoGeometry(
        kind, id, properties, Collections.unmodifiableMap(others), arcs, points, geometries);
  }

  private Kind kind() throws IOException {
    String type = JsonMembers.isNull(parser) ? Kind.NULL.type : JsonMembers.type(parser);
    for (Kind kind : Kind.values()) {
      if (kind.type.equals(type)) {
        return kind;
      }
    }
    throw JsonMembers.unexpected(parser, "a type of geometry, such as Polygon,");
  }

  private Positions points(@Nullable Coordinates coordinates, Kind kind, JsonLocation place)
      throws IOException {
    if (kind != Kind.POINT && kind != Kind.MULTI_POINT) {
      return Positions.of();
    }
    if (coordinates == null) {
      throw new JsonParseException(
          parser, "this " + kind.type + " has no \"coordinates\" member", place);
    }
    if (kind == Kind.MULTI_POINT) {
      return coordinates.asPositions("a MultiPoint");
    }
    GeoPoint point = coordinates.asPoint();
    return point == null
        ? Positions.of()
        : Positions.of(new double[][] {{point.x(), point.y(), point.z()}});
  }

  private int[][][] indexes(@Nullable Object member, Kind kind, JsonLocation place)
      throws IOException {
    if (kind.depth == 0) {
      return new int[0][][];
    }
    Object nested = member;
    for (int depth = kind.depth; depth < Kind.MULTI_POLYGON.depth; depth++) {
      nested = Collections.singletonList(nested);
    }
    List<?> polygons = array(nested, kind, place);
    int[][][] indexes = new int[polygons.size()][][];
    for (int i = 0; i < indexes.length; i++) {
      List<?> rings = array(polygons.get(i), kind, place);
      indexes[i] = new int[rings.size()][];
      for (int j = 0; j < rings.size(); j++) {
        indexes[i][j] = line(array(rings.get(j), kind, place), kind, place);
      }
    }
    return indexes;
  }

  private int[] line(List<?> items, Kind kind, JsonLocation place) throws IOException {
    int[] line = new int[items.size()];
    for (int i = 0; i < line.length; i++) {
      if (!(items.get(i) instanceof Double index) || index != index.intValue()) {
        throw wrongArcs(kind, place);
      }
      line[i] = index.intValue();
      if (Topology.forward(line[i]) > highestArc) {
        highestArc = Topology.forward(line[i]);
        highestArcPlace = place;
      }
    }
    return line;
  }

  private List<?> array(@Nullable Object value, Kind kind, JsonLocation place) throws IOException {
    if (value instanceof List<?> items) {
      return items;
    }
    throw wrongArcs(kind, place);
  }

  private JsonParseException wrongArcs(Kind kind, JsonLocation place) {
    String form = "[".repeat(kind.depth) + "0, 1, …" + "]".repeat(kind.depth);
    return new JsonParseException(
        parser, "this " + kind.type + " needs \"arcs\" of whole numbers, nested as " + form, place);
  }
}
