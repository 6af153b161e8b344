package io.d3j.geo;

import java.util.List;

/** Spells geometry out to a user's {@link GeoStream}. */
record StreamEmitter(GeoStream stream) implements Stage {
  @Override
  public void point(double x, double y) {
    stream.point(x, y);
  }

  @Override
  public void point(double x, double y, double z) {
    if (Double.isNaN(z)) {
      stream.point(x, y);
    } else {
      stream.point(x, y, z);
    }
  }

  @Override
  public void line(Positions line) {
    emit(line, line.size());
  }

  @Override
  public void line(Trace trace, int from, int to) {
    stream.lineStart();
    for (int i = from; i < to; i++) {
      stream.point(trace.x(i), trace.y(i));
    }
    stream.lineEnd();
  }

  @Override
  public void polygon(List<Positions> rings) {
    stream.polygonStart();
    for (Positions ring : rings) {
      emit(ring, ring.size() - 1);
    }
    stream.polygonEnd();
  }

  private void emit(Positions positions, int count) {
    stream.lineStart();
    for (int i = 0; i < count; i++) {
      point(positions.x(i), positions.y(i), positions.z(i));
    }
    stream.lineEnd();
  }

  @Override
  public void ring(Trace trace, int from, int to) {
    line(trace, from, to);
  }

  @Override
  public void polygonStart() {
    stream.polygonStart();
  }

  @Override
  public void polygonEnd() {
    stream.polygonEnd();
  }

  @Override
  public void sphere() {
    stream.sphere();
  }
}
