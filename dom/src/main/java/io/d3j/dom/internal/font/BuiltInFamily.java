package io.d3j.dom.internal.font;

import io.d3j.dom.internal.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The three families that have tables, with the metrics of Arial, Times and Courier. */
public enum BuiltInFamily {
  SANS,
  SERIF,
  MONO;

  private static final double EM = 2048;
  private static final Map<String, Metrics> LOADED = new ConcurrentHashMap<>();

  /** Returns the family that stands in for a name, or null if the next name should be tried. */
  public static @Nullable BuiltInFamily named(String family) {
    return switch (Ascii.lower(family)) {
      case "sans-serif", "system-ui", "ui-sans-serif", "arial", "helvetica" -> SANS;
      case "helvetica neue", "liberation sans", "arimo" -> SANS;
      case "serif", "ui-serif", "times", "times new roman", "liberation serif", "tinos" -> SERIF;
      case "monospace", "ui-monospace", "courier", "courier new", "liberation mono" -> MONO;
      default -> null;
    };
  }

  Metrics metrics(boolean bold, boolean italic) {
    String face = Ascii.lower(name()) + (bold ? "-bold" : "") + (italic ? "-italic" : "");
    return LOADED.computeIfAbsent(face, BuiltInFamily::load);
  }

  private static Metrics load(String face) {
    try (InputStream in = BuiltInFamily.class.getResourceAsStream(face + ".txt")) {
      byte[] table = Objects.requireNonNull(in, "the font table " + face).readAllBytes();
      return parse(new String(table, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the font table " + face, e);
    }
  }

  private static Metrics parse(String table) {
    var heights = new Metrics.Heights(0, 0, 0);
    SortedMap<Integer, Metrics.Glyph> glyphs = new TreeMap<>();
    SortedMap<Integer, Double> kerning = new TreeMap<>();
    for (String line : table.lines().toList()) {
      String[] row = line.split(" ", -1);
      switch (row[0]) {
        case "v" -> heights = new Metrics.Heights(ems(row[1]), ems(row[2]), ems(row[3]));
        case "g" -> {
          int code = Integer.parseInt(row[1]);
          var ink = new Metrics.Ink(ems(row[3]), ems(row[4]), ems(row[5]), ems(row[6]));
          glyphs.put(code, new Metrics.Glyph(code, ems(row[2]), ink));
        }
        case "k" ->
            kerning.put(
                Metrics.pair(Integer.parseInt(row[1]), Integer.parseInt(row[2])), ems(row[3]));
        default -> {}
      }
    }
    return new Metrics(heights, glyphs, kerning);
  }

  private static double ems(String units) {
    return Integer.parseInt(units) / EM;
  }
}
