package io.d3j.axis;

import io.d3j.format.internal.NumberText;
import io.d3j.path.PathOps;

/** The side of a chart that an axis is drawn for. */
enum Orientation {
  TOP(false, -1, "0em", "middle"),
  RIGHT(true, 1, "0.32em", "start"),
  BOTTOM(false, 1, "0.71em", "middle"),
  LEFT(true, -1, "0.32em", "end");

  final boolean vertical;

  /** The direction that ticks point in: 1 for right or down, -1 for left or up. */
  final int sign;

  final String labelShift;
  final String labelAnchor;

  Orientation(boolean vertical, int sign, String labelShift, String labelAnchor) {
    this.vertical = vertical;
    this.sign = sign;
    this.labelShift = labelShift;
    this.labelAnchor = labelAnchor;
  }

  /** Returns the transform that moves a tick along the axis. */
  String translate(double position) {
    return vertical ? PathOps.translate(0, position) : PathOps.translate(position, 0);
  }

  /** Returns the path of the axis's line, with an outer tick at each end unless their size is 0. */
  String domainPath(double start, double end, double offset, double outerSize) {
    var path = new StringBuilder("M");
    NumberText.append(path, vertical ? (outerSize == 0 ? offset : sign * outerSize) : start)
        .append(',');
    NumberText.append(path, vertical ? start : (outerSize == 0 ? offset : sign * outerSize));
    char across = vertical ? 'H' : 'V';
    if (outerSize != 0) {
      NumberText.append(path.append(across), offset);
    }
    NumberText.append(path.append(vertical ? 'V' : 'H'), end);
    if (outerSize != 0) {
      NumberText.append(path.append(across), sign * outerSize);
    }
    return path.toString();
  }
}
