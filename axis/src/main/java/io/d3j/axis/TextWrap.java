package io.d3j.axis;

import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.font.TextFont;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.format.internal.NumberText;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Fits {@code text} elements to a width, in the font that their style gives: give it to {@code
 * call}. Each line becomes a {@code tspan}, in place of any there were; a {@code title} stays.
 * Called again, it starts from the whole text.
 *
 * @param <D> the type of the elements' data
 */
public final class TextWrap<D> implements Consumer<Selection<? extends D>> {
  private static final NodeKey<Wrapped> LAST = new NodeKey<>();

  private record Wrapped(String whole, String shown) {}

  private final ToDoubleFunction<? super D> width;
  private int maxLines = Integer.MAX_VALUE;
  private double lineHeight = 1.1;
  private double verticalAlign;

  TextWrap(ToDoubleFunction<? super D> width) {
    this.width = width;
  }

  /** Returns the most lines that are shown. */
  public int maxLines() {
    return maxLines;
  }

  /** Shows at most a number of lines, ending in an ellipsis if there is more. */
  public TextWrap<D> maxLines(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("Invalid number of lines " + count + ": give 1 or more");
    }
    maxLines = count;
    return this;
  }

  /** Returns the distance between lines in ems, 1.1 by default. */
  public double lineHeight() {
    return lineHeight;
  }

  /** Sets the distance between lines in ems. */
  public TextWrap<D> lineHeight(double ems) {
    lineHeight = ems;
    return this;
  }

  /** Returns which line stays at the text's position, 0 by default. */
  public double verticalAlign() {
    return verticalAlign;
  }

  /** Sets which line stays at the text's position: 0 the first, 0.5 the middle, 1 the last. */
  public TextWrap<D> verticalAlign(double share) {
    verticalAlign = share;
    return this;
  }

  /** Wraps each element of a selection. */
  @Override
  public void accept(Selection<? extends D> texts) {
    texts.each((d, i, node) -> wrap(node, width.applyAsDouble(d)));
  }

  /** The same as {@link #accept}, as on an axis. */
  public void apply(Selection<? extends D> texts) {
    accept(texts);
  }

  private void wrap(Element text, double room) {
    if (!"text".equals(text.getLocalName()) || Double.isNaN(room)) {
      throw new IllegalArgumentException(
          "Cannot fit <"
              + text.getNodeName()
              + "> to a width of "
              + NumberText.of(room)
              + ": select text elements, and give a number");
    }
    List<Node> content = content(text);
    String shown = String.join("", content.stream().map(Nodes::text).toList());
    Wrapped last = LAST.get(text);
    String whole = last != null && last.shown.equals(shown) ? last.whole : shown;
    ComputedStyle style = ComputedStyle.of(text);
    List<String> lines = new LineBreaker(TextFont.of(style, text), room).lines(whole, maxLines);
    content.forEach(Nodes::remove);
    if (lines.size() == 1) {
      text.appendChild(text.getOwnerDocument().createTextNode(lines.get(0)));
    } else {
      addLines(text, lines, style);
    }
    LAST.set(text, new Wrapped(whole, String.join("", lines)));
  }

  private void addLines(Element text, List<String> lines, ComputedStyle style) {
    // Browsers let the first span's shifts override the text's, but librsvg adds them: so that span
    // has none unless it must.
    double own = style.pixels(text.getAttribute("dy"), 0) / style.fontSize();
    double dy = (Double.isNaN(own) ? 0 : own) - verticalAlign * lineHeight * (lines.size() - 1);
    boolean first = true;
    for (String line : lines) {
      if (!line.isEmpty()) {
        boolean repeatsText = first && verticalAlign == 0;
        Selections.select(text)
            .append("tspan")
            .attr("x", text.hasAttribute("x") ? text.getAttribute("x") : "0")
            .attr("dx", !first && text.hasAttribute("dx") ? text.getAttribute("dx") : null)
            .attr("dy", repeatsText ? null : NumberText.of(Pixels.round(dy)) + "em")
            .text(line);
        dy = 0;
        first = false;
      }
      dy += lineHeight;
    }
  }

  private static List<Node> content(Element text) {
    List<Node> content = new ArrayList<>();
    for (Node child = text.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Text || "tspan".equals(child.getLocalName())) {
        content.add(child);
      }
    }
    return content;
  }
}
