package io.d3j.scale;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** The published colour tables, read on first use. */
final class ColorTables {
  private static final String FILE = "colors.properties";
  private static final int DIGITS = 6;
  private static final Properties TABLES = load();

  private ColorTables() {}

  /** Returns each size of a scheme, smallest first. */
  static List<List<String>> sizes(String name) {
    return Stream.of(TABLES.getProperty(name).split(" ", -1)).map(ColorTables::unpack).toList();
  }

  static List<String> largest(String name) {
    String sizes = TABLES.getProperty(name);
    return unpack(sizes.substring(sizes.lastIndexOf(' ') + 1));
  }

  private static List<String> unpack(String digits) {
    String[] colors = new String[digits.length() / DIGITS];
    for (int i = 0; i < colors.length; i++) {
      colors[i] = "#".concat(digits.substring(i * DIGITS, (i + 1) * DIGITS));
    }
    return List.of(colors);
  }

  private static Properties load() {
    try (InputStream in = ColorTables.class.getResourceAsStream(FILE)) {
      var tables = new Properties();
      tables.load(
          Objects.requireNonNull(in, "The resource io/d3j/scale/colors.properties is missing"));
      return tables;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + FILE, e);
    }
  }
}
