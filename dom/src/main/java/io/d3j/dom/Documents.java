package io.d3j.dom;

import io.d3j.array.Limits;
import io.d3j.data.Source;
import io.d3j.data.internal.SourceText;
import io.d3j.dom.internal.markup.DeclaredEncoding;
import io.d3j.dom.internal.markup.HtmlParser;
import io.d3j.dom.internal.markup.XmlParser;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import org.w3c.dom.Document;

/**
 * Parses and loads HTML, SVG and XML documents. Loaders detect the encoding, and throw {@link
 * java.io.UncheckedIOException} if they cannot read.
 */
public final class Documents {
  private Documents() {}

  /** Parses a page as a browser does, mending what is malformed. No script runs. */
  public static Document parseHtml(String html) {
    return HtmlParser.parse(html);
  }

  /**
   * Parses SVG or other XML. No DTD or external entity is ever fetched.
   *
   * @throws IllegalArgumentException if it is not well-formed, or is past a limit
   */
  public static Document parseXml(String xml) {
    return parseXml(xml, Limits.DEFAULT);
  }

  /** Parses SVG or other XML, within the given limits on nesting and entity expansion. */
  public static Document parseXml(String xml, Limits limits) {
    return XmlParser.parse(xml, "", limits);
  }

  /** Loads an XML document from a file. */
  public static Document xml(Path file) {
    return xml(Source.of(file));
  }

  /** Loads an XML document from a URI. */
  public static Document xml(URI uri) {
    return xml(Source.of(uri));
  }

  /** Loads an XML document from a stream, which is left open. */
  public static Document xml(InputStream stream) {
    return xml(Source.of(stream));
  }

  /** Loads an XML document with the encoding, limits and time-out of a source. */
  public static Document xml(Source source) {
    return XmlParser.parse(
        SourceText.read(source, DeclaredEncoding::ofXml), " in " + source, source.limits());
  }

  /** Loads an SVG document from a file. */
  public static Document svg(Path file) {
    return svg(Source.of(file));
  }

  /** Loads an SVG document from a URI. */
  public static Document svg(URI uri) {
    return svg(Source.of(uri));
  }

  /** Loads an SVG document from a stream, which is left open. */
  public static Document svg(InputStream stream) {
    return svg(Source.of(stream));
  }

  /** Loads an SVG document with the encoding, limits and time-out of a source. */
  public static Document svg(Source source) {
    return xml(source);
  }

  /** Loads a page from a file. */
  public static Document html(Path file) {
    return html(Source.of(file));
  }

  /** Loads a page from a URI. */
  public static Document html(URI uri) {
    return html(Source.of(uri));
  }

  /** Loads a page from a stream, which is left open. */
  public static Document html(InputStream stream) {
    return html(Source.of(stream));
  }

  /** Loads a page with the encoding, limits and time-out of a source. */
  public static Document html(Source source) {
    return HtmlParser.parse(SourceText.read(source, DeclaredEncoding::ofHtml));
  }
}
