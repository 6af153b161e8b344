package io.d3j.export;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.data.internal.AtomicFile;
import io.d3j.export.internal.pdf.PdfFile;
import io.d3j.export.internal.raster.Png;
import io.d3j.export.internal.raster.Rasterizer;
import io.d3j.export.internal.scene.Ink.Solid;
import io.d3j.export.internal.scene.Scene;
import io.d3j.export.internal.scene.Surroundings;
import io.d3j.format.internal.NumberText;
import io.d3j.selection.Selection;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.w3c.dom.Element;

/**
 * Exports still pictures of an {@code svg} as it is now. The selection's first node must be that
 * element or hold exactly one.
 *
 * <p>Setters change this exporter and return it. Once configured, it may be shared between threads.
 */
public final class Exporter {
  private double scale = 1;
  private String background = "white";
  private Limits limits = Limits.DEFAULT;
  private URI baseUri = Path.of("").toUri();
  private Predicate<? super URI> allowed = uri -> false;
  private Consumer<? super String> warnings = Exporter::log;

  Exporter() {}

  private static void log(String warning) {
    System.getLogger("io.d3j.export").log(System.Logger.Level.WARNING, warning);
  }

  /** Returns an exporter with the same settings. */
  public Exporter copy() {
    return new Exporter()
        .scale(scale)
        .background(background)
        .limits(limits)
        .baseUri(baseUri)
        .allowResources(allowed)
        .onWarning(warnings);
  }

  /** Returns the pixels for each CSS pixel, across and down: 1 by default. */
  public double scale() {
    return scale;
  }

  /**
   * Sets the pixels for each CSS pixel. PDF and animated SVG have no pixels, and ignore it.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public Exporter scale(double scale) {
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new IllegalArgumentException(
          "Invalid scale " + NumberText.of(scale) + ": it must be positive and finite");
    }
    this.scale = scale;
    return this;
  }

  /** Returns the colour behind the picture: by default white, like a browser's page. */
  public String background() {
    return background;
  }

  /**
   * Sets the colour behind a PNG, PDF or GIF, such as {@code "transparent"}. Neither {@link #draw}
   * nor animated SVG paints one.
   *
   * @throws IllegalArgumentException if it is not a CSS colour
   */
  public Exporter background(String color) {
    parse(color);
    background = color;
    return this;
  }

  private static Solid parse(String color) {
    Solid parsed = Solid.parse(Objects.requireNonNull(color, "color"));
    if (parsed == null) {
      throw new IllegalArgumentException(
          "Invalid background \"" + color + "\": give a CSS colour, or \"transparent\"");
    }
    return parsed;
  }

  /** Returns the limits in force. */
  public Limits limits() {
    return limits;
  }

  /** Sets the limits, chiefly {@link Limit#PIXELS} and, for a recorder, {@link Limit#FRAMES}. */
  public Exporter limits(Limits limits) {
    this.limits = Objects.requireNonNull(limits, "limits");
    return this;
  }

  /** Returns what relative image addresses start from: by default the working directory. */
  public URI baseUri() {
    return baseUri;
  }

  /** Sets what relative image addresses start from. */
  public Exporter baseUri(URI baseUri) {
    this.baseUri = Objects.requireNonNull(baseUri, "baseUri");
    return this;
  }

  /**
   * Sets which images may be loaded from files and servers: by default none. The test is given each
   * address resolved and normalised, and each that a server redirects to.
   */
  public Exporter allowResources(Predicate<? super URI> allowed) {
    this.allowed = Objects.requireNonNull(allowed, "allowed");
    return this;
  }

  /**
   * Sets who is told, once in each export, of each thing that is left out or drawn otherwise than
   * in a browser. To refuse such pictures, throw from the listener. By default the {@link
   * System.Logger} named {@code io.d3j.export} is told.
   */
  public Exporter onWarning(Consumer<? super String> listener) {
    warnings = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Returns a picture of type {@link BufferedImage#TYPE_INT_ARGB}.
   *
   * @throws LimitExceededException before allocating more than {@link Limit#PIXELS}
   */
  public BufferedImage toImage(Selection<?> svg) {
    return toImage(Roots.svg(svg), surroundings());
  }

  /**
   * Draws on a graphics context, through its transform and clip, with the top left corner at the
   * origin. The context's settings are left as they were.
   */
  public void draw(Selection<?> svg, Graphics2D graphics) {
    Surroundings surroundings = surroundings();
    Rasterizer.draw(Scene.of(Roots.svg(svg), surroundings), scale, graphics, surroundings);
  }

  /** Returns a PNG file's bytes. */
  public byte[] toPng(Selection<?> svg) {
    return Streams.toBytes(png(svg));
  }

  /** Writes a PNG file, whole or not at all. */
  public void writePng(Selection<?> svg, Path file) {
    AtomicFile.write(file, png(svg));
  }

  /** Writes a PNG to a stream, which is left open. */
  public void writePng(Selection<?> svg, OutputStream stream) {
    Streams.write(stream, png(svg));
  }

  /** Returns a PDF file's bytes: one page of the picture's size, at 96 CSS pixels to the inch. */
  public byte[] toPdf(Selection<?> svg) {
    return Streams.toBytes(pdf(svg));
  }

  /** Writes a PDF file, whole or not at all. */
  public void writePdf(Selection<?> svg, Path file) {
    AtomicFile.write(file, pdf(svg));
  }

  /** Writes a PDF to a stream, which is left open. */
  public void writePdf(Selection<?> svg, OutputStream stream) {
    Streams.write(stream, pdf(svg));
  }

  private AtomicFile.Content png(Selection<?> svg) {
    BufferedImage image = toImage(svg);
    return out -> Png.write(image, out);
  }

  private AtomicFile.Content pdf(Selection<?> svg) {
    Surroundings surroundings = surroundings();
    Scene scene = Scene.of(Roots.svg(svg), surroundings).on(parse(background));
    return out -> PdfFile.write(scene, surroundings, out);
  }

  BufferedImage toImage(Element svg, Surroundings surroundings) {
    return Rasterizer.toImage(Scene.of(svg, surroundings), scale, parse(background), surroundings);
  }

  Surroundings surroundings() {
    return new Surroundings(limits, warnings, baseUri, allowed);
  }
}
