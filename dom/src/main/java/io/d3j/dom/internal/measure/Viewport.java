package io.d3j.dom.internal.measure;

import static io.d3j.dom.internal.measure.ViewBoxes.or;

import io.d3j.path.Bounds;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;

/**
 * What an {@code svg} or {@code symbol} sets up for its content.
 *
 * @param outer its own size
 * @param inner the size that percentages inside are of
 * @param matrix from the content's units to those around it
 */
record Viewport(Size outer, Size inner, Affine matrix) {
  static Viewport of(Scope scope) {
    Bounds viewBox = ViewBoxes.parse(scope.element.getAttribute("viewBox"));
    Size size =
        scope.outerSize == null
            ? ViewBoxes.outermostSize(scope.element, scope.style)
            : nestedSize(scope, scope.outerSize);
    Affine place =
        scope.outerSize == null
            ? Affine.IDENTITY
            : Affine.translate(scope.length("x"), scope.length("y"));
    if (viewBox == null) {
      return new Viewport(size, size, place);
    }
    Affine fit = ViewBoxes.fit(viewBox, size, scope.element.getAttribute("preserveAspectRatio"));
    return new Viewport(size, new Size(viewBox.width(), viewBox.height()), place.times(fit));
  }

  private static Size nestedSize(Scope scope, Size around) {
    Scope sizer = scope.parent != null && scope.parent.tag.equals("use") ? scope.parent : scope;
    return new Size(
        or(sizer.optionalLength("width"), or(scope.optionalLength("width"), around.width())),
        or(sizer.optionalLength("height"), or(scope.optionalLength("height"), around.height())));
  }
}
