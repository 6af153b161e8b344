package io.d3j.geo;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.d3j.format.internal.NumberParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code coordinates} member. It may come before the type that gives it a meaning, so it is read
 * by its nesting alone, and checked when it is asked for as something.
 */
final class Coordinates {
  private static final int DEEPEST = 4;

  private final JsonParser parser;
  private final JsonLocation place;
  private final PositionsBuilder builder = new PositionsBuilder();

  /** A {@link GeoPoint}, {@link Positions}, or a list of the latter or of such lists. */
  private final Object value;

  Coordinates(JsonParser parser) throws IOException {
    this.parser = parser;
    this.place = parser.currentTokenLocation();
    this.value = JsonMembers.isNull(parser) ? List.of() : read(1);
  }

  private Object read(int depth) throws IOException {
    JsonMembers.expect(parser, JsonToken.START_ARRAY, "an array of coordinates");
    if (parser.nextToken().isScalarValue() || depth == DEEPEST) {
      return readPosition();
    }
    List<Object> children = new ArrayList<>(0);
    boolean ofPositions = false;
    for (int count = 0; parser.currentToken() != JsonToken.END_ARRAY; count++) {
      Object child = read(depth + 1);
      if (count > 0 && ofPositions != (child instanceof GeoPoint)) {
        throw new JsonParseException(
            parser, "positions are mixed with arrays that are not positions");
      }
      if (child instanceof GeoPoint position) {
        ofPositions = true;
        builder.add(position.x(), position.y(), position.z());
      } else {
        children.add(child);
      }
      parser.nextToken();
    }
    return ofPositions ? builder.build() : children;
  }

  private GeoPoint readPosition() throws IOException {
    double x = number("a longitude");
    parser.nextToken();
    double y = number("a latitude");
    double z = Double.NaN;
    for (int i = 2; parser.nextToken() != JsonToken.END_ARRAY; i++) {
      double more = JsonMembers.isNull(parser) ? Double.NaN : number("an altitude");
      z = i == 2 ? more : z;
    }
    return new GeoPoint(x, y, z);
  }

  private double number(String what) throws IOException {
    double number = Double.NaN;
    if (parser.currentToken().isNumeric()) {
      number = parser.getDoubleValue();
    } else if (parser.currentToken() == JsonToken.VALUE_STRING && !parser.getText().isBlank()) {
      number = NumberParser.parse(parser.getText());
    }
    if (!Double.isFinite(number)) {
      throw JsonMembers.unexpected(parser, what);
    }
    return number;
  }

  /** Returns null for an empty array. */
  @Nullable GeoPoint asPoint() throws IOException {
    if (value instanceof GeoPoint point) {
      return point;
    }
    if (isEmpty(value)) {
      return null;
    }
    throw wrongNesting("a Point", "[x, y]");
  }

  Positions asPositions(String owner) throws IOException {
    return positions(value, owner, "[[x, y], …]");
  }

  List<Positions> asLines(String owner) throws IOException {
    return lines(value, owner, "[[[x, y], …], …]");
  }

  List<List<Positions>> asPolygons() throws IOException {
    String owner = "a MultiPolygon";
    String form = "[[[[x, y], …], …], …]";
    List<List<Positions>> polygons = new ArrayList<>();
    for (Object polygon : children(value, owner, form)) {
      polygons.add(lines(polygon, owner, form));
    }
    return polygons;
  }

  private List<Positions> lines(Object node, String owner, String form) throws IOException {
    List<Positions> lines = new ArrayList<>();
    for (Object line : children(node, owner, form)) {
      lines.add(positions(line, owner, form));
    }
    return lines;
  }

  private List<?> children(Object node, String owner, String form) throws IOException {
    if (node instanceof List<?> children) {
      return children;
    }
    throw wrongNesting(owner, form);
  }

  private Positions positions(Object node, String owner, String form) throws IOException {
    if (node instanceof Positions positions) {
      return positions;
    }
    if (isEmpty(node)) {
      return Positions.of();
    }
    throw wrongNesting(owner, form);
  }

  private static boolean isEmpty(Object node) {
    return node instanceof List<?> children && children.isEmpty();
  }

  private JsonParseException wrongNesting(String owner, String form) {
    return new JsonParseException(
        parser, "the coordinates of " + owner + " must be nested as " + form, place);
  }
}
