package io.d3j.geo;

/** Runs a {@link GeoTransform} in front of a stream. */
record TransformedStream(GeoTransform transform, GeoStream output) implements GeoStream {
  @Override
  public void point(double x, double y) {
    transform.point(x, y, output);
  }

  @Override
  public void point(double x, double y, double z) {
    transform.point(x, y, z, output);
  }

  @Override
  public void lineStart() {
    transform.lineStart(output);
  }

  @Override
  public void lineEnd() {
    transform.lineEnd(output);
  }

  @Override
  public void polygonStart() {
    transform.polygonStart(output);
  }

  @Override
  public void polygonEnd() {
    transform.polygonEnd(output);
  }

  @Override
  public void sphere() {
    transform.sphere(output);
  }
}
