package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.css.StyleSheet;
import io.d3j.dom.internal.font.TextFont;
import org.jspecify.annotations.Nullable;

/** A {@code text}, {@code tspan} or {@code textPath}, and the run of characters inside it. */
final class TextSpan {
  final Scope scope;
  final TextFont font;

  /** The {@code textPath} that this is, or is in. */
  final @Nullable Scope path;

  /** How far down the alphabetic baseline lies from the text position. */
  final double baseline;

  final int start;
  int end;

  private final double shift;

  TextSpan(Scope scope, @Nullable TextSpan parent, int start) {
    this.scope = scope;
    this.start = start;
    font = TextFont.of(scope.style, scope.element);
    path = scope.tag.equals("textPath") ? scope : parent == null ? null : parent.path;
    shift = parent == null ? 0 : parent.shift + baselineShift();
    String alignment = scope.style.get("alignment-baseline");
    boolean aligned = !alignment.equals("auto") && !alignment.equals("baseline");
    baseline = drop(aligned ? alignment : scope.style.get("dominant-baseline")) - shift;
  }

  /** Returns the lengths that an attribute lists; none if any is invalid. */
  double[] lengths(String name) {
    String written = scope.element.getAttribute(name);
    if (written.isEmpty()) {
      return new double[0];
    }
    String list = written.replace(',', ' ').replace('\n', ' ').replace('\t', ' ');
    var items = StyleSheet.split(list, ' ');
    double[] lengths = new double[items.size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = scope.pixels(items.get(i), name);
      if (Double.isNaN(lengths[i])) {
        return new double[0];
      }
    }
    return lengths;
  }

  /** Returns the share of a chunk's length that lies before its position. */
  double anchor() {
    String anchor = scope.style.get("text-anchor");
    double share = anchor.equals("middle") ? 0.5 : anchor.equals("end") ? 1 : 0;
    return scope.style.get("direction").equals("rtl") ? 1 - share : share;
  }

  boolean keepsSpaces() {
    String rule = scope.style.get("white-space");
    return rule.equals("pre") || rule.equals("pre-wrap") || rule.equals("break-spaces");
  }

  private double drop(String baseline) {
    return switch (baseline) {
      case "middle" -> font.xHeight() / 2;
      case "central" -> (font.ascent() - font.descent()) / 2;
      case "hanging" -> font.ascent() * 0.8;
      case "mathematical" -> font.ascent() / 2;
      case "text-before-edge", "before-edge" -> font.ascent();
      case "text-after-edge", "after-edge", "ideographic" -> -font.descent();
      default -> 0;
    };
  }

  private double baselineShift() {
    String value = scope.style.get("baseline-shift");
    double halfHeight = (font.ascent() + font.descent()) / 2;
    double length = scope.style.pixels(value, font.size());
    return value.equals("super")
        ? halfHeight
        : value.equals("sub") ? -halfHeight : Double.isNaN(length) ? 0 : length;
  }
}
