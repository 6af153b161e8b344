package io.d3j.dom;

import static java.util.Objects.requireNonNull;

import io.d3j.data.internal.AtomicFile;
import io.d3j.dom.internal.markup.HtmlWriter;
import io.d3j.dom.internal.markup.Utf8Sink;
import io.d3j.dom.internal.markup.XmlWriter;
import java.io.OutputStream;
import java.nio.file.Path;
import org.w3c.dom.Node;

/**
 * Writes a node of any W3C DOM, with all that it holds, in UTF-8. No text or attribute value can
 * break out of its place, and a character that the format cannot hold becomes U+FFFD. Immutable,
 * and may be shared between threads.
 *
 * <pre>{@code
 * Markup.SVG.indent(2).write(node, Path.of("chart.svg"));
 * }</pre>
 */
public final class Markup {
  /** SVG, or any other XML. An element comes out as a well-formed file, namespaces declared. */
  public static final Markup SVG = new Markup(false, 0);

  /** HTML, as a browser's {@code outerHTML}. */
  public static final Markup HTML = new Markup(true, 0);

  private static final int WIDEST_INDENT = 16;

  private final boolean html;
  private final int indent;

  private Markup(boolean html, int indent) {
    this.html = html;
    this.indent = indent;
  }

  /** Returns the spaces for each level of indentation; 0 if there is none. */
  public int indent() {
    return indent;
  }

  /**
   * Returns a copy that puts elements on lines of their own. Text, and elements that hold text or
   * flow with it, are left as they are.
   *
   * @param spaces the spaces for each level, up to 16, or 0 to add no white space
   */
  public Markup indent(int spaces) {
    if (spaces < 0 || spaces > WIDEST_INDENT) {
      throw new IllegalArgumentException(
          "Invalid indent " + spaces + ": use 0 to " + WIDEST_INDENT + " spaces");
    }
    return new Markup(html, spaces);
  }

  /** Returns a node's markup. */
  public String toString(Node node) {
    return fill(new Utf8Sink(null), node).toString();
  }

  /**
   * Streams a node's markup. The stream is flushed and left open.
   *
   * @throws java.io.UncheckedIOException if the stream fails
   */
  public void write(Node node, OutputStream stream) {
    fill(new Utf8Sink(requireNonNull(stream, "stream")), node).drain();
  }

  /**
   * Streams a node's markup to a file, which is replaced whole or not at all.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public void write(Node node, Path file) {
    AtomicFile.write(file, stream -> write(node, stream));
  }

  private Utf8Sink fill(Utf8Sink out, Node node) {
    requireNonNull(node, "node");
    (html ? new HtmlWriter(out, indent) : new XmlWriter(out, indent)).write(node);
    return out;
  }
}
