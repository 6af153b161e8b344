package io.d3j.live;

/**
 * Says when the next frame may run, at 60 a second. A frame that answers input may come up to one
 * frame early and the next is that much later, so frames fall in step with the page's own.
 */
final class FrameRate {
  static final double FRAME = 1000.0 / 60;

  private double nextSlot = Double.NEGATIVE_INFINITY;
  private boolean inputWaits;

  double earliest() {
    return inputWaits ? nextSlot - FRAME : nextSlot;
  }

  void inputArrived() {
    inputWaits = true;
  }

  void frameRan(double time) {
    nextSlot = Math.max(nextSlot, time) + FRAME;
    inputWaits = false;
  }
}
