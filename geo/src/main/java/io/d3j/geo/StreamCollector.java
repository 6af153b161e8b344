package io.d3j.geo;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the calls on a {@link GeoStream} into whole lines and polygons. */
final class StreamCollector implements GeoStream {
  private final GeometrySink sink;
  private final PositionsBuilder vertices = new PositionsBuilder();
  private @Nullable List<Positions> rings;
  private boolean inLine;

  StreamCollector(GeometrySink sink) {
    this.sink = sink;
  }

  @Override
  public void point(double x, double y) {
    if (inLine) {
      vertices.add(x, y);
    } else {
      sink.point(x, y);
    }
  }

  @Override
  public void lineStart() {
    inLine = true;
  }

  @Override
  public void lineEnd() {
    inLine = false;
    if (rings == null) {
      sink.line(vertices.build());
    } else if (vertices.size() > 0) {
      vertices.repeatFirst();
      rings.add(vertices.build());
    }
  }

  @Override
  public void polygonStart() {
    rings = new ArrayList<>();
  }

  @Override
  public void polygonEnd() {
    List<Positions> polygon = rings;
    rings = null;
    if (polygon != null) {
      sink.polygon(polygon);
    }
  }

  @Override
  public void sphere() {
    sink.sphere();
  }
}
