package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.path.Bounds;
import io.d3j.path.internal.Affine;
import org.w3c.dom.Element;

/** One character of a text element, as its layout fills it in. */
public final class Letter {
  /** The character. */
  public final int codePoint;

  final TextSpan span;

  // What attributes ask for; NaN where they are silent.
  double askedX = Double.NaN;
  double askedY = Double.NaN;
  double dx;
  double dy;
  double rotation;

  /** How far it moves the pen. */
  public double advance;

  // From textLength.
  double gapAfter;
  double stretch = 1;

  double x;
  double y;

  /** Whether it falls off its path. */
  public boolean hidden;

  Letter(int codePoint, TextSpan span) {
    this.codePoint = codePoint;
    this.span = span;
  }

  /** Returns the element that holds it. */
  public Element element() {
    return span.scope.element;
  }

  /** Returns that element's style. */
  public ComputedStyle style() {
    return span.scope.style;
  }

  /** Returns whether an attribute gives it a position, so that it starts a chunk. */
  public boolean isPlaced() {
    return !Double.isNaN(askedX) || !Double.isNaN(askedY);
  }

  double width() {
    return advance * stretch;
  }

  /** Returns the map from the start of its baseline to user space. */
  public Affine matrix() {
    return rotation == 0
        ? new Affine(stretch, 0, 0, 1, x, y)
        : Affine.translate(x, y).times(Affine.rotate(rotation)).times(Affine.scale(stretch, 1));
  }

  Bounds box() {
    return Boxes.transform(span.font.cell(codePoint, advance), matrix());
  }
}
