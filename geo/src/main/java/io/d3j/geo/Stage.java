package io.d3j.geo;

import java.util.List;

/**
 * A step in drawing: rotation, clipping, resampling or output. Where a {@link GeoStream} takes a
 * call for each vertex, a stage takes a whole line or ring as a range of a buffer, so its work is a
 * tight loop, and what it need not change it passes on uncopied.
 *
 * <p>A range is never empty, and is valid only during the call. A ring does not repeat its start.
 */
interface Stage extends GeometrySink {
  void line(Trace trace, int from, int to);

  default void polygonStart() {}

  void ring(Trace trace, int from, int to);

  default void polygonEnd() {}

  @Override
  default void line(Positions line) {
    if (line.size() > 0) {
      line(Trace.viewOf(line), 0, line.size());
    }
  }

  @Override
  default void polygon(List<Positions> rings) {
    polygonStart();
    for (int i = 0; i < rings.size(); i++) {
      Positions ring = rings.get(i);
      if (ring.size() > 1) {
        ring(Trace.viewOf(ring), 0, ring.size() - 1);
      }
    }
    polygonEnd();
  }
}
