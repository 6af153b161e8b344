package io.d3j.plot;

import io.d3j.selection.Selection;
import java.util.List;
import org.w3c.dom.Element;

/** Reads a drawn plot. */
final class Drawn {
  private Drawn() {}

  static List<String> attrs(Selection<?> svg, String selector, String name) {
    return svg.selectAll(selector).stream().map(e -> e.getAttribute(name)).toList();
  }

  static List<Double> numbers(Selection<?> svg, String selector, String name) {
    return attrs(svg, selector, name).stream().map(Double::valueOf).toList();
  }

  static List<String> texts(Selection<?> svg, String selector) {
    return svg.selectAll(selector).stream().map(Element::getTextContent).toList();
  }
}
