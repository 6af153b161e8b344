package io.d3j.geo;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import io.d3j.array.Limits;
import io.d3j.data.Source;
import io.d3j.data.internal.JsonInput;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one GeoJSON object from its tokens, with its members in any order. */
final class GeoJsonReader {
  private final JsonParser parser;
  private final Winding winding;
  private final JsonLocation start;
  private final Map<String, @Nullable Object> foreignMembers = new LinkedHashMap<>();
  private @Nullable String type;
  private @Nullable Coordinates coordinates;
  private @Nullable Geometry geometry;
  private @Nullable List<Geometry> geometries;
  private @Nullable List<Feature> features;
  private @Nullable Map<String, @Nullable Object> properties;

  private GeoJsonReader(JsonParser parser, Winding winding) {
    this.parser = parser;
    this.winding = winding;
    this.start = parser.currentTokenLocation();
  }

  static GeoJson read(Source source, Winding winding) {
    return JsonInput.read(source, parser -> read(parser, winding));
  }

  static GeoJson parse(String text, Winding winding, Limits limits) {
    return JsonInput.parse(text, "the GeoJSON text", limits, parser -> read(parser, winding));
  }

  private static GeoJson read(JsonParser parser, Winding winding) throws IOException {
    GeoJson object = readOrEmpty(parser, winding);
    return object == null ? new GeometryCollection() : object;
  }

  /** Returns null for a point with empty coordinates, as RFC 7946 allows. */
  private static @Nullable GeoJson readOrEmpty(JsonParser parser, Winding winding)
      throws IOException {
    JsonMembers.startObject(parser, "a GeoJSON object");
    var reader = new GeoJsonReader(parser, winding);
    for (String name = JsonMembers.next(parser); name != null; name = JsonMembers.next(parser)) {
      reader.readMember(name);
    }
    return reader.build();
  }

  private void readMember(String name) throws IOException {
    switch (name) {
      case "type" -> type = JsonMembers.type(parser);
      case "coordinates" -> coordinates = new Coordinates(parser);
      case "geometry" -> geometry = JsonMembers.isNull(parser) ? null : readGeometry();
      case "geometries" ->
          geometries = JsonMembers.list(parser, "an array of geometries", this::readGeometry);
      case "features" ->
          features = JsonMembers.list(parser, "an array of features", this::readFeature);
      case "properties" -> properties = JsonMembers.properties(parser);
      default -> foreignMembers.put(name, JsonValues.read(parser));
    }
    if ("Topology".equals(type)) {
      throw invalid("this is TopoJSON, not GeoJSON: read it with topoJson");
    }
  }

  private @Nullable Geometry readGeometry() throws IOException {
    JsonLocation place = parser.currentTokenLocation();
    GeoJson object = readOrEmpty(parser, winding);
    if (object == null || object instanceof Geometry) {
      return (Geometry) object;
    }
    throw new JsonParseException(parser, "expected a geometry but found a " + object.type(), place);
  }

  private Feature readFeature() throws IOException {
    JsonLocation place = parser.currentTokenLocation();
    GeoJson object = read(parser, winding);
    if (object instanceof Feature feature) {
      return feature;
    }
    throw new JsonParseException(parser, "expected a Feature but found a " + object.type(), place);
  }

  private @Nullable GeoJson build() throws IOException {
    return switch (required(type, "type")) {
      case "Point" -> coordinates().asPoint();
      case "MultiPoint" -> new MultiPoint(coordinates().asPositions("a MultiPoint"));
      case "LineString" -> new LineString(coordinates().asPositions("a LineString"));
      case "MultiLineString" -> new MultiLineString(coordinates().asLines("a MultiLineString"));
      case "Polygon" -> wound(new Polygon(coordinates().asLines("a Polygon")));
      case "MultiPolygon" -> wound(new MultiPolygon(coordinates().asPolygons()));
      case "GeometryCollection" -> new GeometryCollection(required(geometries, "geometries"));
      case "Sphere" -> new Sphere();
      case "Feature" -> feature();
      case "FeatureCollection" -> collection();
      default ->
          throw invalid(
              "\""
                  + type
                  + "\" is no GeoJSON type: expected Point, MultiPoint, LineString,"
                  + " MultiLineString, Polygon, MultiPolygon, GeometryCollection, Feature or"
                  + " FeatureCollection");
    };
  }

  private Feature feature() throws IOException {
    if (coordinates != null && geometry == null) {
      throw invalid("a Feature's \"coordinates\" belong inside its \"geometry\"");
    }
    Object id = foreignMembers.remove("id");
    return new Feature(
        id,
        properties == null ? Map.of() : properties,
        geometry,
        foreignMembers.isEmpty() ? Map.of() : Collections.unmodifiableMap(foreignMembers));
  }

  private FeatureCollection collection() throws IOException {
    if (properties != null) {
      foreignMembers.put("properties", properties);
    }
    return new FeatureCollection(required(features, "features"), foreignMembers);
  }

  private Geometry wound(Geometry polygons) {
    return winding == Winding.STANDARD ? Rewinding.rewind(polygons) : polygons;
  }

  private Coordinates coordinates() throws IOException {
    return required(coordinates, "coordinates");
  }

  private <T> T required(@Nullable T member, String name) throws IOException {
    if (member == null) {
      throw invalid("this " + (type == null ? "object" : type) + " has no \"" + name + "\" member");
    }
    return member;
  }

  private JsonParseException invalid(String why) {
    return new JsonParseException(parser, why, start);
  }
}
