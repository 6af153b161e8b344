package io.d3j.dom.internal.measure;

import io.d3j.path.Bounds;
import io.d3j.path.internal.Affine;

/** One character of a text element, as its layout fills it in. */
final class Letter {
  final int codePoint;
  final TextSpan span;

  // What attributes ask for; NaN where they are silent.
  double askedX = Double.NaN;
  double askedY = Double.NaN;
  double dx;
  double dy;
  double rotation;

  double advance;

  // From textLength.
  double gapAfter;
  double stretch = 1;

  double x;
  double y;
  boolean hidden;

  Letter(int codePoint, TextSpan span) {
    this.codePoint = codePoint;
    this.span = span;
  }

  boolean isPlaced() {
    return !Double.isNaN(askedX) || !Double.isNaN(askedY);
  }

  double width() {
    return advance * stretch;
  }

  Bounds box() {
    Affine matrix =
        Affine.translate(x, y).times(Affine.rotate(rotation)).times(Affine.scale(stretch, 1));
    return Boxes.transform(span.font.cell(codePoint, advance), matrix);
  }
}
