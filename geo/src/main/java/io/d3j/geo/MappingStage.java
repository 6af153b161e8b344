package io.d3j.geo;

/** A stage that changes vertices but keeps every line and ring. */
abstract class MappingStage implements Stage {
  final Stage next;

  MappingStage(Stage next) {
    this.next = next;
  }

  /** Returns a buffer that holds the new vertices and nothing else. */
  abstract Trace map(Trace trace, int from, int to, boolean closed);

  @Override
  public final void line(Trace trace, int from, int to) {
    Trace mapped = map(trace, from, to, false);
    next.line(mapped, 0, mapped.size());
  }

  @Override
  public final void ring(Trace trace, int from, int to) {
    Trace mapped = map(trace, from, to, true);
    next.ring(mapped, 0, mapped.size());
  }

  @Override
  public final void polygonStart() {
    next.polygonStart();
  }

  @Override
  public final void polygonEnd() {
    next.polygonEnd();
  }

  @Override
  public final void sphere() {
    next.sphere();
  }
}
