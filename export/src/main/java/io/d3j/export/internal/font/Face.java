package io.d3j.export.internal.font;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A font file's glyphs. Lengths are in ems, with y down. May be shared between threads. */
public final class Face {
  private static final int COLLECTION_TAG = 0x74746366;
  private static final int OPEN_TYPE_TAG = 0x4f54544f;

  private final byte[] bytes;
  private final TrueTypeFont font;
  private final CmapLookup characters;
  private final double em;
  private final double ascent;
  private final double descent;
  private final int macStyle;
  private final String name;
  private final Map<Integer, Shape> outlines = new HashMap<>();

  /** Reads a TrueType or OpenType font, or the first of a collection. */
  Face(byte[] bytes) throws IOException {
    this.bytes = bytes;
    font = parse(bytes);
    characters = font.getUnicodeCmapLookup();
    em = font.getUnitsPerEm();
    ascent = font.getHorizontalHeader().getAscender() / em;
    descent = -font.getHorizontalHeader().getDescender() / em;
    macStyle = font.getHeader().getMacStyle();
    name = String.valueOf(font.getName());
  }

  private static TrueTypeFont parse(byte[] bytes) throws IOException {
    int tag = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
    List<TrueTypeFont> fonts = new ArrayList<>();
    if (tag == COLLECTION_TAG) {
      new TrueTypeCollection(new ByteArrayInputStream(bytes)).processAllFonts(fonts::add);
    } else {
      fonts.add(
          (tag == OPEN_TYPE_TAG ? new OTFParser() : new TTFParser())
              .parse(new RandomAccessReadBuffer(bytes)));
    }
    fonts.get(0).setEnableGsub(false);
    return fonts.get(0);
  }

  /** Returns the font parsed afresh, for one thread to embed. */
  public TrueTypeFont reopen() throws IOException {
    return parse(bytes);
  }

  /** Returns the PostScript name. */
  public String name() {
    return name;
  }

  /** Returns the height above the baseline. */
  public double ascent() {
    return ascent;
  }

  /** Returns the depth below the baseline. */
  public double descent() {
    return descent;
  }

  /** Returns whether the face is bold by design. */
  public boolean isBold() {
    return (macStyle & 1) != 0;
  }

  /** Returns whether the face is slanted by design. */
  public boolean isItalic() {
    return (macStyle & 2) != 0;
  }

  /** Returns false for PostScript outlines, which PDFBox cannot embed. */
  public boolean hasTrueTypeOutlines() {
    return !(font instanceof OpenTypeFont openType && openType.isPostScript());
  }

  /** Returns a character's glyph, or 0 if it has none. */
  public int glyph(int codePoint) {
    return characters.getGlyphId(codePoint);
  }

  /** Returns how far a glyph moves the pen. */
  public synchronized double advance(int glyph) {
    try {
      return font.getAdvanceWidth(glyph) / em;
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** Returns a glyph's outline, which the caller must not change. */
  public synchronized Shape outline(int glyph) {
    return outlines.computeIfAbsent(
        glyph,
        id -> AffineTransform.getScaleInstance(1 / em, -1 / em).createTransformedShape(read(id)));
  }

  private Shape read(int glyph) {
    try {
      if (!hasTrueTypeOutlines()) {
        return ((OpenTypeFont) font).getCFF().getFont().getType2CharString(glyph).getPath();
      }
      GlyphData data = font.getGlyph().getGlyph(glyph);
      return data == null ? new Path2D.Double() : data.getPath();
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private UncheckedIOException damaged(IOException cause) {
    return new UncheckedIOException(
        "Cannot read the font " + name + ": " + cause.getMessage(), cause);
  }
}
