package io.d3j.shape;

import io.d3j.path.PathSink;

/** A curve that knows which edge it is drawing, so that an area's two edges make one outline. */
abstract class EdgeCurve implements Curve {
  private enum Edge {
    LINE,
    TOP,
    BASE
  }

  final PathSink sink;
  private Edge edge = Edge.LINE;

  EdgeCurve(PathSink sink) {
    this.sink = sink;
  }

  @Override
  public final void areaStart() {
    edge = Edge.TOP;
  }

  @Override
  public final void areaEnd() {
    edge = Edge.LINE;
  }

  final boolean isBaseline() {
    return edge == Edge.BASE;
  }

  final void startEdge(double x, double y) {
    if (isBaseline()) {
      sink.lineTo(x, y);
    } else {
      sink.moveTo(x, y);
    }
  }

  /** A line that is a single point is closed, so that round or square caps show it. */
  final void endEdge(boolean singlePoint) {
    if (isBaseline() || (edge == Edge.LINE && singlePoint)) {
      sink.closePath();
    }
    if (edge != Edge.LINE) {
      edge = isBaseline() ? Edge.TOP : Edge.BASE;
    }
  }
}
