package io.d3j.dom.internal.font;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** A parsed TrueType or OpenType file, by the OpenType specification's tables. Immutable. */
public final class FontFile {
  private static final int FAMILY_NAME = 1;
  private static final int TYPOGRAPHIC_FAMILY_NAME = 16;

  final Metrics metrics;
  private final byte[] bytes;
  private final String family;
  private final int weight;
  private final boolean italic;

  /**
   * Parses a file, and keeps the array.
   *
   * @throws IllegalArgumentException if it is not a font
   */
  public FontFile(byte[] bytes, String origin) {
    this.bytes = bytes;
    try {
      var font = new FontTables(bytes);
      int macStyle = font.unsigned(font.start("head") + 44);
      int stated = font.has("OS/2") ? font.unsigned(font.start("OS/2") + 4) : 0;
      weight = stated >= 1 && stated <= 1000 ? stated : (macStyle & 1) == 0 ? 400 : 700;
      italic = (macStyle & 2) != 0;
      family = readFamily(font);
      metrics = readMetrics(font);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      String cause = e instanceof IllegalArgumentException ? e.getMessage() : "it is damaged";
      throw new IllegalArgumentException(
          "Invalid font " + origin + ": " + cause + "; give a whole .ttf or .otf file", e);
    }
  }

  /** Returns the family that the file names, or "". */
  public String family() {
    return family;
  }

  /** Returns the weight that the file states. */
  public int weight() {
    return weight;
  }

  /** Returns whether the file says that it is italic. */
  public boolean italic() {
    return italic;
  }

  /** Returns a copy of the file. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns whether two files have the same content. */
  public boolean hasSameBytes(FontFile other) {
    return Arrays.equals(bytes, other.bytes);
  }

  private static String readFamily(FontTables font) {
    if (!font.has("name")) {
      return "";
    }
    int table = font.start("name");
    String family = "";
    int bestRank = 0;
    for (int i = 0, at = table + 6; i < font.unsigned(table + 2); i++, at += 12) {
      boolean mac = font.unsigned(at) == 1;
      boolean english = font.unsigned(at + 4) == (mac ? 0 : 0x409);
      int id = font.unsigned(at + 6);
      int rank =
          (id == TYPOGRAPHIC_FAMILY_NAME ? 3 : id == FAMILY_NAME ? 1 : -1) + (english ? 1 : 0);
      if (rank > bestRank) {
        bestRank = rank;
        family =
            font.text(
                table + font.unsigned(table + 4) + font.unsigned(at + 10),
                font.unsigned(at + 8),
                mac ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE);
      }
    }
    return family;
  }

  private static Metrics readMetrics(FontTables font) {
    double em = font.unsigned(font.start("head") + 18);
    int hhea = font.start("hhea");
    int hmtx = font.start("hmtx");
    int advances = font.unsigned(hhea + 34);
    if (em == 0 || advances == 0) {
      throw new IllegalArgumentException("it has no widths");
    }
    SortedMap<Integer, Metrics.Glyph> glyphs = new TreeMap<>();
    CharacterMap.read(font)
        .forEach(
            (code, id) -> {
              // Glyphs past the last advance share it.
              double advance = font.unsigned(hmtx + 4 * Math.min(id, advances - 1)) / em;
              glyphs.put(code, new Metrics.Glyph(id, advance, readInk(font, id, em)));
            });
    Metrics.Glyph x = glyphs.get((int) 'x');
    var heights =
        new Metrics.Heights(
            font.signed(hhea + 4) / em,
            -font.signed(hhea + 6) / em,
            x == null || x.ink().top() == 0 ? 0.5 : x.ink().top());
    return new Metrics(heights, glyphs, readKerning(font, em));
  }

  private static Metrics.Ink readInk(FontTables font, int id, double em) {
    if (!font.has("glyf") || outlineOffset(font, id) == outlineOffset(font, id + 1)) {
      return Metrics.Ink.NONE;
    }
    int at = font.start("glyf") + outlineOffset(font, id);
    return new Metrics.Ink(
        font.signed(at + 2) / em,
        font.signed(at + 4) / em,
        font.signed(at + 6) / em,
        font.signed(at + 8) / em);
  }

  private static int outlineOffset(FontTables font, int id) {
    boolean wide = font.signed(font.start("head") + 50) != 0;
    int loca = font.start("loca");
    return wide ? font.integer(loca + 4 * id) : 2 * font.unsigned(loca + 2 * id);
  }

  private static SortedMap<Integer, Double> readKerning(FontTables font, double em) {
    SortedMap<Integer, Double> kerning = new TreeMap<>();
    if (font.has("kern")) {
      int table = font.start("kern");
      boolean horizontalPairs =
          font.unsigned(table) == 0
              && font.unsigned(table + 2) > 0
              && font.unsigned(table + 8) == 1;
      for (int i = 0, at = table + 18;
          horizontalPairs && i < font.unsigned(table + 10);
          i++, at += 6) {
        kerning.put(
            Metrics.pair(font.unsigned(at), font.unsigned(at + 2)), font.signed(at + 4) / em);
      }
    }
    return kerning;
  }
}
