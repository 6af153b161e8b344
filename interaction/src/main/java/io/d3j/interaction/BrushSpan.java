package io.d3j.interaction;

/** One dimension of a selection that is being dragged. */
final class BrushSpan {
  double low;
  double high;
  private final double min;
  private final double max;

  /** The end that follows the pointer: -1 low, 1 high, 0 if this dimension stays as it is. */
  private int side;

  // Where the ends would be with the pointer back where it was pressed.
  private double baseLow;
  private double baseHigh;
  private double travel;

  BrushSpan(double min, double max, double low, double high, int side) {
    this.min = min;
    this.max = max;
    this.low = low;
    this.high = high;
    this.side = side;
    baseLow = low;
    baseHigh = high;
  }

  boolean isFree() {
    return side != 0;
  }

  /** Follows a pointer that has travelled so far since its press. */
  void follow(BrushMode mode, double distance) {
    travel = distance;
    if (side == 0) {
      return;
    }
    switch (mode) {
      case DRAG, SPACE -> {
        travel = clamp(distance, min - baseLow, max - baseHigh);
        low = baseLow + travel;
        high = baseHigh + travel;
      }
      case HANDLE -> {
        double base = side < 0 ? baseLow : baseHigh;
        travel = clamp(distance, min - base, max - base);
        low = side < 0 ? base + travel : baseLow;
        high = side < 0 ? baseHigh : base + travel;
      }
      case CENTER -> {
        low = clamp(baseLow - distance * side, min, max);
        high = clamp(baseHigh + distance * side, min, max);
      }
    }
  }

  /** Puts an end under each of two fingers. */
  void stretch(double first, double second) {
    if (side != 0) {
      low = clamp(first, min, max);
      high = clamp(second, min, max);
      side = 1;
    }
  }

  /** Swaps the ends if they have crossed; returns whether they had. */
  boolean uncross() {
    boolean crossed = high < low;
    if (crossed) {
      side = -side;
      double end = low;
      low = high;
      high = end;
      end = baseLow;
      baseLow = baseHigh;
      baseHigh = end;
    }
    return crossed;
  }

  /** Shifts the base so that a change of mode leaves the ends where they are. */
  void rebase(BrushMode mode) {
    if (side == 0) {
      return;
    }
    if (mode == BrushMode.CENTER) {
      baseLow = low + travel * side;
      baseHigh = high - travel * side;
      return;
    }
    double carried = mode == BrushMode.HANDLE ? 0 : travel;
    if (side < 0) {
      baseHigh = high - carried;
    } else {
      baseLow = low - carried;
    }
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
