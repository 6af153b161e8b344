package io.d3j.geo;

import static io.d3j.geo.Angles.TAU;

import java.util.ArrayList;
import java.util.List;

/** Turns rings around, between D3's convention and others. */
final class Rewinding {
  private Rewinding() {}

  /** Winds the outer ring around its smaller side, and each hole around its larger. */
  static List<Positions> smallerSide(List<Positions> rings) {
    if (!areDegrees(rings)) {
      return rings;
    }
    List<Positions> wound = new ArrayList<>(rings.size());
    for (Positions ring : rings) {
      double half = SphericalArea.signedHalf(List.of(ring));
      // Whole spheres are dropped, leaving a sign that says which side is the smaller.
      double signed = Math.IEEEremainder(half, TAU);
      boolean wrong = wound.isEmpty() ? signed < 0 : signed > 0;
      wound.add(wrong ? ring.reversed() : ring);
    }
    return wound;
  }

  /** Closes and winds rings as RFC 7946 asks. */
  static List<Positions> standard(List<Positions> rings) {
    List<Positions> closed = rings.stream().map(Positions::exactlyClosed).toList();
    return areDegrees(rings) ? closed.stream().map(Positions::reversed).toList() : closed;
  }

  private static boolean areDegrees(List<Positions> rings) {
    for (Positions ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        if (Degrees.areImplausible(ring.x(i), ring.y(i))) {
          return false;
        }
      }
    }
    return true;
  }

  @SuppressWarnings("unchecked") // Each type is rewound to the same type, and all are final.
  static <T extends GeoJson> T rewind(T object) {
    if (object instanceof Polygon polygon) {
      return (T) new Polygon(smallerSide(polygon.coordinates()));
    }
    if (object instanceof MultiPolygon polygons) {
      return (T)
          new MultiPolygon(polygons.coordinates().stream().map(Rewinding::smallerSide).toList());
    }
    if (object instanceof GeometryCollection all) {
      return (T) new GeometryCollection(rewindAll(all.geometries()));
    }
    if (object instanceof FeatureCollection all) {
      return (T) new FeatureCollection(rewindAll(all.features()), all.foreignMembers());
    }
    if (object instanceof Feature feature && feature.geometry() != null) {
      return (T)
          new Feature(
              feature.id,
              feature.properties(),
              rewind(feature.geometry()),
              feature.foreignMembers());
    }
    return object;
  }

  private static <T extends GeoJson> List<T> rewindAll(List<T> objects) {
    List<T> rewound = new ArrayList<>(objects.size());
    for (T object : objects) {
      rewound.add(rewind(object));
    }
    return rewound;
  }
}
