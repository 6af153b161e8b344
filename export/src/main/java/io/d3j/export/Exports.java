package io.d3j.export;

import io.d3j.selection.Selection;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * Shortcuts with the default settings. {@link #exporter()} and {@link #recorder()} give the rest.
 *
 * <p>Each takes a selection whose first node is an {@code svg} or holds exactly one, and throws
 * {@link IllegalArgumentException} for any other, and {@link UncheckedIOException} if it cannot
 * write.
 */
public final class Exports {
  private Exports() {}

  /** Returns a new exporter of still pictures. */
  public static Exporter exporter() {
    return new Exporter();
  }

  /** Returns a new recorder of transitions and simulations. */
  public static Recorder recorder() {
    return new Recorder();
  }

  /** Returns a picture with one pixel for each CSS pixel. */
  public static BufferedImage toImage(Selection<?> svg) {
    return exporter().toImage(svg);
  }

  /** Draws with the top left corner at the origin, and one unit for each CSS pixel. */
  public static void draw(Selection<?> svg, Graphics2D graphics) {
    exporter().draw(svg, graphics);
  }

  /** Returns a PNG file's bytes. */
  public static byte[] toPng(Selection<?> svg) {
    return exporter().toPng(svg);
  }

  /** Writes a PNG file. */
  public static void writePng(Selection<?> svg, Path file) {
    exporter().writePng(svg, file);
  }

  /** Writes a PNG file with this many pixels for each CSS pixel, across and down. */
  public static void writePng(Selection<?> svg, Path file, double scale) {
    exporter().scale(scale).writePng(svg, file);
  }

  /** Writes a PNG to a stream. */
  public static void writePng(Selection<?> svg, OutputStream stream) {
    exporter().writePng(svg, stream);
  }

  /** Returns a PDF file's bytes. */
  public static byte[] toPdf(Selection<?> svg) {
    return exporter().toPdf(svg);
  }

  /** Writes a PDF file. */
  public static void writePdf(Selection<?> svg, Path file) {
    exporter().writePdf(svg, file);
  }

  /** Writes a PDF to a stream. */
  public static void writePdf(Selection<?> svg, OutputStream stream) {
    exporter().writePdf(svg, stream);
  }

  /** Runs the document's clock until idle, and returns what happened as an animated SVG. */
  public static String toAnimatedSvg(Selection<?> svg) {
    return recorder().toAnimatedSvg(svg);
  }

  /** Runs the document's clock until idle, and writes what happened as an animated SVG file. */
  public static void writeAnimatedSvg(Selection<?> svg, Path file) {
    recorder().writeAnimatedSvg(svg, file);
  }

  /** Runs the document's clock until idle, and returns what happened as a GIF. */
  public static byte[] toGif(Selection<?> svg) {
    return recorder().toGif(svg);
  }

  /** Runs the document's clock until idle, and writes what happened as a GIF file. */
  public static void writeGif(Selection<?> svg, Path file) {
    recorder().writeGif(svg, file);
  }
}
