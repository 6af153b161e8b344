package io.d3j.axis;

import io.d3j.dom.internal.style.Lengths;
import io.d3j.path.Bounds;
import io.d3j.path.internal.NumberScanner;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.util.function.Consumer;
import org.w3c.dom.Element;

/**
 * Sets the view box of each {@code svg} to its content, and keeps the scale that it is shown at.
 */
record ViewBoxFit(double padding) implements Consumer<Selection<?>> {
  ViewBoxFit {
    if (!Double.isFinite(padding) || padding < 0) {
      throw new IllegalArgumentException("Invalid padding " + padding + ": give 0 or more");
    }
  }

  @Override
  public void accept(Selection<?> roots) {
    roots.forEach(this::fit);
  }

  private void fit(Element node) {
    if (!"svg".equals(node.getLocalName())) {
      throw new IllegalArgumentException(
          "Cannot fit a view box to <" + node.getNodeName() + ">: select the svg element");
    }
    Selection<Object> svg = Selections.select(node);
    Bounds box = svg.getBBox();
    if (box.width() == 0 && box.height() == 0) {
      return;
    }
    double x = Math.floor(box.x0() - padding);
    double y = Math.floor(box.y0() - padding);
    double width = Math.ceil(box.x1() + padding) - x;
    double height = Math.ceil(box.y1() + padding) - y;
    var old = new NumberScanner(node.getAttribute("viewBox"));
    double[] viewBox = {old.number(), old.number(), old.number(), old.number()};
    double oldWidth = pixels(node, "width");
    double oldHeight = pixels(node, "height");
    double scaleX = oldWidth / viewBox[2];
    double scaleY = oldHeight / viewBox[3];
    double scale =
        Double.isFinite(scaleX) && !(scaleY < scaleX)
            ? scaleX
            : Double.isFinite(scaleY) ? scaleY : 1;
    svg.attr("viewBox", x, y, width, height);
    if (!Double.isNaN(oldWidth)) {
      svg.attr("width", Pixels.round(width * scale));
    }
    if (!Double.isNaN(oldHeight)) {
      svg.attr("height", Pixels.round(height * scale));
    }
  }

  /** Gives NaN for a relative size, which is left as it is. */
  private static double pixels(Element svg, String side) {
    return Lengths.pixels(svg.getAttribute(side).strip(), Double.NaN, Double.NaN, Double.NaN);
  }
}
