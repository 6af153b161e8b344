package io.d3j.dom;

import io.d3j.data.Source;
import io.d3j.dom.internal.font.FontFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A TrueType or OpenType font file, and the family, weight and style that it stands for. Register
 * it with a document to measure and export text in it. Immutable: read it once, and share it
 * between documents and threads.
 */
public final class FontFace {
  private final FontFile file;
  private final String family;
  private final int weight;
  private final boolean italic;

  private FontFace(FontFile file, String family, int weight, boolean italic) {
    this.file = file;
    this.family = family;
    this.weight = weight;
    this.italic = italic;
  }

  /**
   * Reads a {@code .ttf} or {@code .otf} file, which says what its family, weight and style are.
   *
   * @throws IllegalArgumentException if it is not such a font
   * @throws UncheckedIOException if it cannot be read
   */
  public static FontFace read(Path file) {
    return read(Source.of(file));
  }

  /** Reads a font from a stream, which is left open. */
  public static FontFace read(InputStream stream) {
    return read(Source.of(stream));
  }

  /** Reads a font with the limits and time-out of a source. */
  public static FontFace read(Source source) {
    try (InputStream in = source.open()) {
      var file = new FontFile(in.readAllBytes(), source.toString());
      return new FontFace(file, file.family(), file.weight(), file.italic());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the font " + source + ": " + e.getMessage(), e);
    }
  }

  /** Returns the name that {@code font-family} knows it by. */
  public String family() {
    return family;
  }

  /** Returns the weight: 400 is regular and 700 bold. */
  public int weight() {
    return weight;
  }

  /** Returns whether it is italic or oblique. */
  public boolean italic() {
    return italic;
  }

  /** Returns a copy of the file's content. */
  public byte[] bytes() {
    return file.bytes();
  }

  /** Returns this font under another name, which may be a generic one such as "sans-serif". */
  public FontFace withFamily(String family) {
    return new FontFace(file, Objects.requireNonNull(family, "family"), weight, italic);
  }

  /** Returns this font standing for another weight, from 1 to 1000. */
  public FontFace withWeight(int weight) {
    if (weight < 1 || weight > 1000) {
      throw new IllegalArgumentException("Invalid font weight " + weight + ": give 1 to 1000");
    }
    return new FontFace(file, family, weight, italic);
  }

  /** Returns this font standing for italic text, or for upright. */
  public FontFace withItalic(boolean italic) {
    return new FontFace(file, family, weight, italic);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FontFace face
        && family.equals(face.family)
        && weight == face.weight
        && italic == face.italic
        && file.hasSameBytes(face.file);
  }

  @Override
  public int hashCode() {
    return Objects.hash(family, weight, italic);
  }

  @Override
  public String toString() {
    return "FontFace[" + family + ", " + weight + (italic ? ", italic]" : "]");
  }
}
