package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.font.ScriptRuns;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.path.Bounds;
import io.d3j.path.PathMeasure;
import io.d3j.path.Point;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Places the characters of horizontal text, by the text layout algorithm of SVG 2. */
@SuppressWarnings("ReferenceEquality") // Nodes and scopes are compared by identity.
public final class TextLayout {
  private static final double TANGENT_STEP = 0.01;

  private final List<Letter> letters;
  private final List<TextSpan> spans;

  TextLayout(Scope text, References references) {
    this(text, references::target, unused -> {});
  }

  /** Lays text out for drawing. The shaper may correct the advances before letters are placed. */
  public static List<Letter> of(
      Element text,
      ComputedStyle style,
      Size viewport,
      Function<Element, @Nullable Element> hrefTarget,
      Consumer<List<Letter>> shaper) {
    return new TextLayout(new Scope(text, style, viewport), hrefTarget, shaper).letters;
  }

  private TextLayout(
      Scope text, Function<Element, @Nullable Element> hrefTarget, Consumer<List<Letter>> shaper) {
    var content = new TextContent(text);
    letters = content.letters;
    spans = content.spans;
    spans.forEach(this::readPositions);
    measureAdvances();
    shaper.accept(letters);
    for (int i = spans.size() - 1; i >= 0; i--) {
      fitTextLength(spans.get(i));
    }
    advancePen();
    anchorChunks();
    for (TextSpan span : spans) {
      if (span.path == span.scope) {
        followPath(span, hrefTarget.apply(span.scope.element));
      }
    }
  }

  /** Returns the box of the characters in the text or one of its spans, or null if none shows. */
  @Nullable Bounds box(Element element) {
    Bounds box = null;
    for (Letter letter : lettersOf(element)) {
      box = letter.hidden ? box : Boxes.union(box, letter.box());
    }
    return box;
  }

  /**
   * Returns the sum of the advances, to which the gaps from {@code dx} and {@code textLength} add
   * nothing.
   */
  double length(Element element) {
    double length = 0;
    for (Letter letter : lettersOf(element)) {
      length += letter.width();
    }
    return length;
  }

  private List<Letter> lettersOf(Element element) {
    for (TextSpan span : spans) {
      if (span.scope.element == element) {
        return lettersOf(span);
      }
    }
    return List.of();
  }

  private List<Letter> lettersOf(TextSpan span) {
    return letters.subList(Math.min(span.start, span.end), span.end);
  }

  private void readPositions(TextSpan span) {
    if (span.scope.tag.equals("text") || span.scope.tag.equals("tspan")) {
      assign(span, "x", (letter, value) -> letter.askedX = value);
      assign(span, "y", (letter, value) -> letter.askedY = value);
      assign(span, "dx", (letter, value) -> letter.dx = value);
      assign(span, "dy", (letter, value) -> letter.dy = value);
      assign(span, "rotate", (letter, value) -> letter.rotation = value);
    }
  }

  private void assign(TextSpan span, String name, ObjDoubleConsumer<Letter> field) {
    double[] values = span.lengths(name);
    List<Letter> run = lettersOf(span);
    // The last rotation holds for the rest of the span.
    int count = name.equals("rotate") && values.length > 0 ? run.size() : values.length;
    for (int i = 0; i < Math.min(count, run.size()); i++) {
      field.accept(run.get(i), values[Math.min(i, values.length - 1)]);
    }
  }

  private void measureAdvances() {
    Letter before = null;
    var scripts = new ScriptRuns();
    for (Letter letter : letters) {
      var font = letter.span.font;
      letter.advance = font.advance(before == null ? 0 : before.codePoint, letter.codePoint);
      boolean runsOn = scripts.continueWith(letter.codePoint) && !letter.isPlaced();
      if (before != null && runsOn && font.matches(before.span.font)) {
        before.advance += font.kerning(before.codePoint, letter.codePoint);
      }
      before = letter;
    }
  }

  private void fitTextLength(TextSpan span) {
    double wanted = span.scope.optionalLength("textLength");
    List<Letter> run = lettersOf(span);
    if (!(wanted > 0) || run.isEmpty()) {
      return;
    }
    double natural = 0;
    for (Letter letter : run) {
      natural += letter.width() + letter.gapAfter;
    }
    boolean stretched = span.scope.element.getAttribute("lengthAdjust").equals("spacingAndGlyphs");
    for (int i = 0; i < run.size(); i++) {
      if (stretched && natural > 0) {
        run.get(i).stretch *= wanted / natural;
      } else if (i + 1 < run.size()) {
        run.get(i).gapAfter += (wanted - natural) / (run.size() - 1);
      }
    }
  }

  /** On a path, x is the distance along it and y the distance from it. */
  private void advancePen() {
    double x = 0;
    double y = 0;
    for (int i = 0; i < letters.size(); i++) {
      Letter letter = letters.get(i);
      boolean onPath = letter.span.path != null;
      if (onPath && changesPath(i)) {
        x = 0;
        y = 0;
      }
      letter.x = (Double.isNaN(letter.askedX) ? x : letter.askedX) + letter.dx;
      letter.y = (Double.isNaN(letter.askedY) || onPath ? y : letter.askedY) + letter.dy;
      x = letter.x + letter.width() + letter.gapAfter;
      y = letter.y;
      letter.y += letter.span.baseline;
    }
  }

  private boolean changesPath(int index) {
    return index == 0 || letters.get(index).span.path != letters.get(index - 1).span.path;
  }

  private void anchorChunks() {
    int start = 0;
    for (int i = 1; i <= letters.size(); i++) {
      if (i == letters.size() || letters.get(i).isPlaced() || changesPath(i)) {
        anchor(letters.subList(start, i));
        start = i;
      }
    }
  }

  private static void anchor(List<Letter> chunk) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    for (Letter letter : chunk) {
      left = Math.min(left, letter.x);
      right = Math.max(right, letter.x + letter.width());
    }
    Letter first = chunk.get(0);
    double shift = first.x - left - first.span.anchor() * (right - left);
    for (Letter letter : chunk) {
      letter.x += shift;
    }
  }

  private void followPath(TextSpan span, @Nullable Element target) {
    Scope shape = target == null ? null : span.scope.child(target);
    PathMeasure path = shape == null ? null : Outlines.measure(shape);
    if (shape == null || path == null) {
      lettersOf(span).forEach(letter -> letter.hidden = true);
      return;
    }
    Affine matrix = Transforms.toParent(shape);
    double total = path.getTotalLength();
    double offset = span.scope.style.pixels(span.scope.element.getAttribute("startOffset"), total);
    for (Letter letter : lettersOf(span)) {
      double middle = (Double.isNaN(offset) ? 0 : offset) + letter.x + letter.width() / 2;
      letter.hidden = !(middle >= 0 && middle <= total);
      if (!letter.hidden) {
        Point behind = pointOn(path, middle - TANGENT_STEP, matrix);
        Point ahead = pointOn(path, middle + TANGENT_STEP, matrix);
        Point at = pointOn(path, middle, matrix);
        double angle =
            Math.toDegrees(StrictMath.atan2(ahead.y() - behind.y(), ahead.x() - behind.x()));
        Point pen = Affine.rotate(angle).apply(-letter.width() / 2, letter.y);
        letter.x = at.x() + pen.x();
        letter.y = at.y() + pen.y();
        letter.rotation += angle;
      }
    }
  }

  private static Point pointOn(PathMeasure path, double distance, Affine matrix) {
    Point point = path.getPointAtLength(distance);
    return matrix.apply(point.x(), point.y());
  }
}
