package io.d3j.dom.internal.font;

import java.util.SortedMap;
import java.util.TreeMap;

/** Reads the Unicode subtable of an OpenType {@code cmap}, in format 12 or else format 4. */
final class CharacterMap {
  private CharacterMap() {}

  /** Returns the glyph of each code point that has one. */
  static SortedMap<Integer, Integer> read(FontTables font) {
    int cmap = font.start("cmap");
    int segmented = -1;
    for (int i = 0, at = cmap + 4; i < font.unsigned(cmap + 2); i++, at += 8) {
      int platform = font.unsigned(at);
      int subtable = cmap + font.integer(at + 4);
      if (platform == 0 || platform == 3) {
        if (font.unsigned(subtable) == 12) {
          return groups(font, subtable);
        }
        segmented = font.unsigned(subtable) == 4 ? subtable : segmented;
      }
    }
    if (segmented < 0) {
      throw new IllegalArgumentException("it maps no Unicode characters");
    }
    return segments(font, segmented);
  }

  // Both formats are in ascending order; holding them to it bounds the work on a damaged file.
  private static SortedMap<Integer, Integer> groups(FontTables font, int table) {
    SortedMap<Integer, Integer> glyphs = new TreeMap<>();
    int code = 0;
    for (int i = 0, at = table + 16; i < font.integer(table + 12); i++, at += 12) {
      int first = font.integer(at);
      int last = Math.min(font.integer(at + 4), Character.MAX_CODE_POINT);
      for (code = Math.max(code, first); code <= last; code++) {
        put(glyphs, code, font.integer(at + 8) + code - first);
      }
    }
    return glyphs;
  }

  private static SortedMap<Integer, Integer> segments(FontTables font, int table) {
    SortedMap<Integer, Integer> glyphs = new TreeMap<>();
    int column = font.unsigned(table + 6);
    int code = 0;
    for (int at = table + 14; at < table + 14 + column; at += 2) {
      int last = Math.min(font.unsigned(at), 0xFFFE);
      int first = font.unsigned(at + 2 + column);
      int delta = font.unsigned(at + 2 + 2 * column);
      int offsetAt = at + 2 + 3 * column;
      int offset = font.unsigned(offsetAt);
      for (code = Math.max(code, first); code <= last; code++) {
        int base = offset == 0 ? code : font.unsigned(offsetAt + offset + 2 * (code - first));
        put(glyphs, code, offset != 0 && base == 0 ? 0 : (base + delta) & 0xFFFF);
      }
    }
    return glyphs;
  }

  private static void put(SortedMap<Integer, Integer> glyphs, int code, int glyph) {
    if (glyph > 0 && glyph <= 0xFFFF) {
      glyphs.put(code, glyph);
    }
  }
}
