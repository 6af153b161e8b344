package io.d3j.path.internal;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** One drawn piece of a path, as a function of t from 0 to 1. */
public sealed interface Segment permits Straight, Cubic, EllipticalArc {
  /** Returns what a command draws, or null for a move. */
  static @Nullable Segment of(PathData path, int index) {
    char command = path.command(index);
    if (command == 'M') {
      return null;
    }
    double x0 = path.x(index - 1);
    double y0 = path.y(index - 1);
    double x1 = path.x(index);
    double y1 = path.y(index);
    double cx = path.argument(index, 0);
    double cy = path.argument(index, 1);
    Segment curve =
        switch (command) {
          case 'C' ->
              new Cubic(x0, y0, cx, cy, path.argument(index, 2), path.argument(index, 3), x1, y1);
          case 'Q' -> Cubic.ofQuadratic(x0, y0, cx, cy, x1, y1);
          case 'A' -> path.arc(index);
          default -> null;
        };
    return curve == null ? new Straight(x0, y0, x1, y1) : curve;
  }

  /** Returns x at t. */
  double x(double t);

  /** Returns y at t. */
  double y(double t);

  /** Returns the length of the derivative at t. */
  double speed(double t);

  /** Reports each t strictly between 0 and 1 at which {@code px * x + py * y} turns back. */
  void turningPoints(double px, double py, DoubleConsumer found);
}
