package io.d3j.geo;

import java.util.ArrayList;
import java.util.List;

/** Geometries of any types, taken together. */
public record GeometryCollection(List<Geometry> geometries) implements Geometry {
  /** Copies the list. */
  public GeometryCollection {
    geometries = List.copyOf(geometries);
  }

  /** Takes the geometries one by one. */
  public GeometryCollection(Geometry... geometries) {
    this(List.of(geometries));
  }

  /** Returns the geometries of some objects, less those that have none. */
  public static GeometryCollection of(Iterable<? extends GeoObject> objects) {
    List<Geometry> geometries = new ArrayList<>();
    for (GeoObject object : objects) {
      Geometry geometry = object.geometry();
      if (geometry != null) {
        geometries.add(geometry);
      }
    }
    return new GeometryCollection(geometries);
  }
}
