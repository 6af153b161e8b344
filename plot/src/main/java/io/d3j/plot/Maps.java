package io.d3j.plot;

import io.d3j.geo.Feature;
import io.d3j.geo.FeatureCollection;
import io.d3j.geo.Geo;
import io.d3j.geo.GeoIdentity;
import io.d3j.geo.GeoObject;
import io.d3j.geo.GeoStream;
import io.d3j.geo.GeoStreamWrapper;
import io.d3j.geo.Projection;
import io.d3j.geo.Sphere;
import io.d3j.path.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits a plot's projection to its frame. */
final class Maps {
  private static final double DEFAULT_ASPECT = 0.618;

  private Maps() {}

  /** Returns the height of the projected domain over its width. */
  static double aspect(Scene scene) {
    Bounds bounds = Geo.geoPath(scene.figure.projection).bounds(domain(scene));
    double aspect = bounds.height() / bounds.width();
    return aspect > 0 && Double.isFinite(aspect) ? aspect : DEFAULT_ASPECT;
  }

  /**
   * The user's domain; else the globe; else, for a planar projection, the shapes that are drawn.
   */
  private static GeoObject domain(Scene scene) {
    if (scene.figure.projectionDomain != null) {
      return scene.figure.projectionDomain;
    }
    if (!(scene.figure.projection instanceof GeoIdentity)) {
      return new Sphere();
    }
    List<Feature> features = new ArrayList<>();
    for (Layer layer : scene.layers) {
      Column shapes = layer.sheet.find("geometry");
      for (int row = 0; shapes != null && row < shapes.size(); row++) {
        GeoObject shape = GeoMark.shape(shapes, row);
        if (shape != null) {
          features.add(new Feature(shape.geometry()));
        }
      }
    }
    return new FeatureCollection(features);
  }

  static @Nullable GeoStreamWrapper fit(Scene scene) {
    Projection given = scene.figure.projection;
    if (given == null) {
      return null;
    }
    Bounds frame = scene.panel.frame();
    double inset = scene.figure.inset;
    Projection fitted =
        given
            .copy()
            .fitExtent(
                frame.x0() + inset,
                frame.y0() + inset,
                frame.x1() - inset,
                frame.y1() - inset,
                domain(scene));
    if (!(fitted.scale() > 0) || Double.isInfinite(fitted.scale())) {
      scene.warn(
          "The projection could not be fitted, because its domain is empty or a single point. Give it a domain with some extent.");
      fitted = given;
    }
    GeoStreamWrapper projection = fitted;
    var clip = Geo.geoClipRectangle(frame.x0(), frame.y0(), frame.x1(), frame.y1());
    return output -> projection.stream(clip.apply(output));
  }

  /** Returns the x and y of places, with NaN for those that the projection hides. */
  static double[][] project(GeoStreamWrapper map, Column longitudes, Column latitudes) {
    double[][] pixels = new double[2][longitudes.size()];
    double[] seen = new double[2];
    GeoStream stream =
        map.stream(
            (x, y) -> {
              seen[0] = x;
              seen[1] = y;
            });
    for (int row = 0; row < longitudes.size(); row++) {
      Arrays.fill(seen, Double.NaN);
      if (longitudes.has(row) && latitudes.has(row)) {
        stream.point(longitudes.number(row), latitudes.number(row));
      }
      pixels[0][row] = seen[0];
      pixels[1][row] = seen[1];
    }
    return pixels;
  }

  /** Returns the position scales as a projection, for planar shapes. */
  static GeoStreamWrapper through(ContinuousFit x, ContinuousFit y) {
    return output ->
        new GeoStream() {
          @Override
          public void point(double px, double py) {
            output.point(x.position(px), y.position(py));
          }

          @Override
          public void lineStart() {
            output.lineStart();
          }

          @Override
          public void lineEnd() {
            output.lineEnd();
          }

          @Override
          public void polygonStart() {
            output.polygonStart();
          }

          @Override
          public void polygonEnd() {
            output.polygonEnd();
          }
        };
  }
}
