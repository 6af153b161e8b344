package io.d3j.export.internal.font;

import io.d3j.dom.internal.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.jspecify.annotations.Nullable;

/** The fonts in the system's usual folders, read only when a character is in no other font. */
final class InstalledFonts {
  private static final List<Path> FILES = find();

  /** Kept in place of the fonts themselves, which may fill gigabytes. */
  private static final Map<Path, BitSet> COVERAGE = new ConcurrentHashMap<>();

  private static final Map<Path, Face> USED = new ConcurrentHashMap<>();

  /** Planes beyond the third hold no letters. */
  private static final int CODE_POINTS = 0x30000;

  private InstalledFonts() {}

  private static List<Path> find() {
    return new FontFileFinder()
        .find().stream()
            .map(Path::of)
            .filter(file -> name(file).matches(".*\\.(ttf|otf|ttc)"))
            .sorted()
            .toList();
  }

  private static String name(Path file) {
    return Ascii.lower(String.valueOf(file.getFileName()));
  }

  /** Returns the face with a character whose file name best suits a style, or null. */
  static @Nullable Face covering(int codePoint, List<String> families, boolean bold) {
    Comparator<Path> preference =
        Comparator.comparing(
                (Path file) ->
                    families.stream()
                        .noneMatch(
                            family -> name(file).startsWith(Ascii.lower(family).replace(" ", ""))))
            .thenComparing(file -> name(file).contains("bold") != bold)
            .thenComparing(file -> !name(file).contains("sans"))
            .thenComparing(file -> name(file).length());
    return FILES.stream()
        .sorted(preference)
        .filter(file -> COVERAGE.computeIfAbsent(file, InstalledFonts::coverage).get(codePoint))
        .findFirst()
        .map(file -> USED.computeIfAbsent(file, InstalledFonts::read))
        .orElse(null);
  }

  private static BitSet coverage(Path file) {
    var covered = new BitSet();
    Face face = read(file);
    for (int c = 0; face != null && c < CODE_POINTS; c++) {
      covered.set(c, face.glyph(c) != 0);
    }
    return covered;
  }

  private static @Nullable Face read(Path file) {
    try {
      var face = new Face(Files.readAllBytes(file));
      face.outline(0); // Fails for a font of bitmaps.
      return face;
    } catch (IOException | RuntimeException unusable) {
      return null; // Another may have the character; if none does, that is reported.
    }
  }
}
