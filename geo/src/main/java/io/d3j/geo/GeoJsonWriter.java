package io.d3j.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.d3j.data.internal.AtomicFile;
import io.d3j.format.internal.NumberText;
import io.d3j.path.Point;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes compact GeoJSON in UTF-8, with numbers as JavaScript prints them. */
final class GeoJsonWriter {
  private static final Set<String> RESERVED = Set.of("type", "features");

  private final JsonGenerator out;
  private final Winding winding;

  private GeoJsonWriter(JsonGenerator out, Winding winding) {
    this.out = out;
    this.winding = winding;
  }

  static String format(GeoJson object, Winding winding) {
    var bytes = new ByteArrayOutputStream();
    write(object, bytes, winding);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  static void write(GeoJson object, Path file, Winding winding) {
    AtomicFile.write(file, stream -> write(object, stream, winding));
  }

  static void write(GeoJson object, OutputStream stream, Winding winding) {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .disable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();
    try (JsonGenerator generator = factory.createGenerator(stream)) {
      new GeoJsonWriter(generator, winding).object(object);
    } catch (StreamConstraintsException e) {
      throw new IllegalArgumentException("Cannot write GeoJSON that is nested this deeply", e);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write GeoJSON: " + e.getMessage(), e);
    }
  }

  private void object(@Nullable GeoJson object) throws IOException {
    if (object == null) {
      out.writeNull();
      return;
    }
    out.writeStartObject();
    out.writeStringField("type", object.type());
    if (object instanceof FeatureCollection collection) {
      foreignMembers(collection.foreignMembers());
      objects("features", collection.features());
    } else if (object instanceof Feature feature) {
      if (feature.id != null) {
        member("id", feature.id);
      }
      foreignMembers(feature.foreignMembers());
      member("properties", feature.properties());
      out.writeFieldName("geometry");
      object(feature.geometry());
    } else if (object instanceof GeometryCollection collection) {
      objects("geometries", collection.geometries());
    } else {
      out.writeFieldName("coordinates");
      coordinates(object);
    }
    out.writeEndObject();
  }

  private void foreignMembers(Map<String, @Nullable Object> members) throws IOException {
    for (Map.Entry<String, @Nullable Object> member : members.entrySet()) {
      if (RESERVED.contains(member.getKey())) {
        throw new IllegalArgumentException(
            "Cannot write a foreign member named \""
                + member.getKey()
                + "\": GeoJSON uses that name");
      }
      member(member.getKey(), member.getValue());
    }
  }

  private void member(String name, @Nullable Object value) throws IOException {
    out.writeFieldName(name);
    JsonValues.write(value, out);
  }

  private void objects(String name, List<? extends GeoJson> objects) throws IOException {
    out.writeArrayFieldStart(name);
    for (GeoJson object : objects) {
      object(object);
    }
    out.writeEndArray();
  }

  private void coordinates(GeoJson geometry) throws IOException {
    if (geometry instanceof GeoPoint point) {
      position(point.x(), point.y(), point.z());
    } else if (geometry instanceof MultiPoint points) {
      positions(points.coordinates());
    } else if (geometry instanceof LineString line) {
      positions(line.coordinates());
    } else if (geometry instanceof MultiLineString lines) {
      lines(lines.coordinates());
    } else if (geometry instanceof Polygon polygon) {
      rings(polygon.coordinates());
    } else if (geometry instanceof MultiPolygon polygons) {
      out.writeStartArray();
      for (List<Positions> rings : polygons.coordinates()) {
        rings(rings);
      }
      out.writeEndArray();
    } else {
      throw new IllegalArgumentException(
          "Cannot write a Sphere, which GeoJSON lacks: write geoGraticule().outline() instead");
    }
  }

  private void rings(List<Positions> rings) throws IOException {
    lines(winding == Winding.STANDARD ? Rewinding.standard(rings) : rings);
  }

  private void lines(List<Positions> lines) throws IOException {
    out.writeStartArray();
    for (Positions line : lines) {
      positions(line);
    }
    out.writeEndArray();
  }

  private void positions(Positions positions) throws IOException {
    out.writeStartArray();
    for (int i = 0; i < positions.size(); i++) {
      position(positions.x(i), positions.y(i), positions.z(i));
    }
    out.writeEndArray();
  }

  private void position(double x, double y, double z) throws IOException {
    if (!Double.isFinite(x) || !Double.isFinite(y) || Double.isInfinite(z)) {
      throw new IllegalArgumentException(
          "Cannot write the position [" + new Point(x, y) + "]: GeoJSON takes only finite numbers");
    }
    out.writeStartArray();
    out.writeNumber(NumberText.of(x));
    out.writeNumber(NumberText.of(y));
    if (!Double.isNaN(z)) {
      out.writeNumber(NumberText.of(z));
    }
    out.writeEndArray();
  }
}
