package io.d3j.dom.internal.font;

import java.util.Arrays;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One font's measurements, in ems. Immutable. */
final class Metrics {
  /** The box of a glyph's ink, with y upward. */
  record Ink(double left, double bottom, double right, double top) {
    static final Ink NONE = new Ink(0, 0, 0, 0);
  }

  record Glyph(int id, double advance, Ink ink) {}

  /** The descent is positive below the baseline. */
  record Heights(double ascent, double descent, double xHeight) {}

  final Heights heights;
  private final int[] codePoints;
  private final Glyph[] glyphs;
  private final int[] pairs;
  private final double[] kernings;

  Metrics(Heights heights, SortedMap<Integer, Glyph> glyphs, SortedMap<Integer, Double> kerning) {
    this.heights = heights;
    this.codePoints = glyphs.keySet().stream().mapToInt(Integer::intValue).toArray();
    this.glyphs = glyphs.values().toArray(new Glyph[0]);
    this.pairs = kerning.keySet().stream().mapToInt(Integer::intValue).toArray();
    this.kernings = kerning.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the key of two glyphs' kerning. */
  static int pair(int leftId, int rightId) {
    return leftId << 16 | rightId;
  }

  @Nullable Glyph glyph(int codePoint) {
    int index = Arrays.binarySearch(codePoints, codePoint);
    return index < 0 ? null : glyphs[index];
  }

  double kerning(Glyph left, Glyph right) {
    int index = Arrays.binarySearch(pairs, pair(left.id, right.id));
    return index < 0 ? 0 : kernings[index];
  }
}
