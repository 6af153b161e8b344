package io.d3j.geo;

import static io.d3j.geo.Geo.feature;
import static io.d3j.geo.Geo.geoJsonParse;
import static io.d3j.geo.Geo.topoJson;

import io.d3j.conformance.Datasets;
import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.path.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The shapes, atlases and projection setups that the recorded cases refer to. */
final class Fixtures {
  static final Topology WORLD = topoJson(Datasets.path("countries-110m.json"));
  static final Topology US = topoJson(Datasets.path("counties-10m.json"));
  static final List<Feature> COUNTRIES = feature(WORLD, "countries").features();
  static final Map<String, GeoJson> SHAPES = readShapes();

  private Fixtures() {}

  private static Map<String, GeoJson> readShapes() {
    Map<String, GeoJson> shapes = new LinkedHashMap<>();
    for (Json shape : Expected.cases("shapes")) {
      shapes.put(
          shape.get("name").string(), geoJsonParse(shape.get("text").string(), Winding.AS_WRITTEN));
    }
    return shapes;
  }

  static GeoJson shape(String name) {
    return Objects.requireNonNull(SHAPES.get(name), name);
  }

  static Feature country(String name) {
    return COUNTRIES.stream().filter(d -> name.equals(d.string("name"))).findFirst().orElseThrow();
  }

  static Point point(Json pair) {
    return new Point(pair.get(0).number(), pair.get(1).number());
  }

  /** Returns the counts of M and L and a hash, which stand for a whole path. */
  static @Nullable List<Long> outline(@Nullable String path) {
    return path == null
        ? null
        : List.of(
            path.chars().filter(c -> c == 'M').count(),
            path.chars().filter(c -> c == 'L').count(),
            (long) path.hashCode());
  }

  static Projection projection(Json setup) {
    Projection projection = named(setup.get(0).string());
    setup.list().stream().skip(1).forEach(call -> apply(projection, call));
    return projection;
  }

  private static Projection named(String name) {
    try {
      return (Projection) Geo.class.getMethod("geo" + name).invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("No projection " + name, e);
    }
  }

  /** Makes a call of the form [method, arguments...], where a string names a shape. */
  private static void apply(Projection projection, Json call) {
    int count = call.list().size() - 1;
    Object[] arguments = new Object[count];
    Class<?>[] types = new Class<?>[count];
    for (int i = 0; i < count; i++) {
      Object value = call.get(i + 1).value();
      arguments[i] = value instanceof String name ? shape(name) : value;
      types[i] =
          value instanceof String
              ? GeoObject.class
              : value instanceof Boolean ? boolean.class : double.class;
    }
    try {
      projection.getClass().getMethod(call.get(0).string(), types).invoke(projection, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(call + " failed: " + e.getCause(), e);
    }
  }
}
