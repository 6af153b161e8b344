package io.d3j.export.internal.font;

import io.d3j.dom.internal.font.BuiltInFamily;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Liberation fonts on the class path, which have the metrics that text is measured with. */
final class BundledFonts {
  private static final String FOLDER = "com/mpobjects/jasperreports/fonts/liberation/";
  private static final Map<String, Face> LOADED = new ConcurrentHashMap<>();

  private BundledFonts() {}

  static Face face(BuiltInFamily family, boolean bold, boolean italic) {
    String style = bold && italic ? "BoldItalic" : bold ? "Bold" : italic ? "Italic" : "Regular";
    String name =
        switch (family) {
          case SANS -> "Sans";
          case SERIF -> "Serif";
          case MONO -> "Mono";
        };
    return LOADED.computeIfAbsent("Liberation" + name + "-" + style + ".ttf", BundledFonts::load);
  }

  private static Face load(String file) {
    try (InputStream in = BundledFonts.class.getClassLoader().getResourceAsStream(FOLDER + file)) {
      if (in == null) {
        throw new IllegalStateException(
            "Cannot find "
                + file
                + ": put jasperreports-fonts-liberation on the class path or module path");
      }
      return new Face(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }
}
