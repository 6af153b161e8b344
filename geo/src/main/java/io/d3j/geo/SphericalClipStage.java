package io.d3j.geo;

/** Cuts spherical traces to a {@link SphericalClip}. */
final class SphericalClipStage implements Stage {
  private final SphericalClip clip;
  private final LazyPolygon next;
  private final Enclosure start;
  private final Pieces pieces = new Pieces(Trace.spherical());
  private final Trace scratch = Trace.spherical();

  SphericalClipStage(SphericalClip clip, Stage next) {
    this.clip = clip;
    this.next = new LazyPolygon(next);
    this.start = clip.newStartTest();
  }

  /** Returns whether the last polygon held the place where the boundary starts. */
  boolean heldStart() {
    return start.isInside();
  }

  @Override
  public void point(double lambda, double phi) {
    if (clip.isVisible(lambda, phi)) {
      next.point(lambda, phi);
    }
  }

  @Override
  public void line(Trace trace, int from, int to) {
    if (clip.leavesAlone(trace, from, to, false)) {
      next.line(trace, from, to);
    } else {
      clip.cut(trace, from, to, false, pieces);
      pieces.flushAsLines(next);
    }
  }

  @Override
  public void polygonStart() {
    start.reset();
  }

  @Override
  public void ring(Trace trace, int from, int to) {
    start.addRing(trace, from, to);
    if (clip.leavesAlone(trace, from, to, true)) {
      next.ring(trace, from, to);
      return;
    }
    int first = pieces.count();
    SphericalClip.Outcome outcome = clip.cut(trace, from, to, true, pieces);
    if (pieces.count() == first) {
      return;
    }
    if (outcome == SphericalClip.Outcome.UNCUT) {
      pieces.flushLastAsRing(next);
      return;
    }
    if (outcome == SphericalClip.Outcome.CUT_STARTING_INSIDE) {
      pieces.joinAround(first);
    }
    pieces.dropLonePoints(first);
  }

  @Override
  public void polygonEnd() {
    if (pieces.count() > 0) {
      pieces.flushAsRings(clip, start.isInside(), scratch, next);
    } else if (start.isInside()) {
      outline();
    }
    next.polygonEnd();
  }

  @Override
  public void sphere() {
    outline();
    next.polygonEnd();
  }

  private void outline() {
    scratch.truncate(0);
    clip.outline(scratch);
    if (scratch.size() > 0) {
      next.ring(scratch, 0, scratch.size());
    }
  }
}
