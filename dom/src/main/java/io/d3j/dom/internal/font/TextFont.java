package io.d3j.dom.internal.font;

import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.path.Bounds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Fonts in order of preference, at a size and with spacing. Immutable; lengths are in pixels. */
public final class TextFont {
  private static final double BOLD = 600;

  private final List<Metrics> faces = new ArrayList<>();
  private final double size;
  private final double letterSpacing;
  private final double wordSpacing;
  private final boolean kerned;

  private TextFont(ComputedStyle style, List<DocumentFonts.Entry> registered) {
    size = style.fontSize();
    letterSpacing = spacing(style, "letter-spacing");
    wordSpacing = spacing(style, "word-spacing");
    kerned = !style.get("font-kerning").equals("none");
    double weight = style.fontWeight();
    boolean italic = !style.get("font-style").equals("normal");
    BuiltInFamily builtIn = null;
    for (String family : style.fontFamilies()) {
      DocumentFonts.Entry entry = DocumentFonts.match(registered, family, weight, italic);
      BuiltInFamily known = BuiltInFamily.named(family);
      builtIn = builtIn == null ? known : builtIn;
      if (entry != null) {
        faces.add(entry.metrics());
      } else if (known != null) {
        faces.add(known.metrics(weight >= BOLD, italic));
      }
    }
    faces.add((builtIn == null ? BuiltInFamily.SERIF : builtIn).metrics(weight >= BOLD, italic));
    // Any registered font serves for characters that the named ones lack.
    registered.forEach(entry -> faces.add(entry.metrics()));
  }

  /**
   * Returns the built-in font for a CSS shorthand such as {@code "bold 10px sans-serif"}.
   *
   * @throws IllegalArgumentException if it is not one
   */
  public static TextFont parse(String font) {
    return new TextFont(ComputedStyle.ofFont(font), List.of());
  }

  /** Returns the font for a style, among the built-in ones and those of a node's document. */
  public static TextFont of(ComputedStyle style, Node node) {
    return new TextFont(style, DocumentFonts.entries(node));
  }

  private static double spacing(ComputedStyle style, String property) {
    double pixels = style.pixels(style.get(property), style.fontSize());
    return Double.isNaN(pixels) ? 0 : pixels;
  }

  /** Returns the font size. */
  public double size() {
    return size;
  }

  /** Returns the height above the baseline, in whole pixels as Chromium has it. */
  public double ascent() {
    return Math.floor(faces.get(0).heights.ascent() * size + 0.5);
  }

  /** Returns the depth below the baseline, in whole pixels as Chromium has it. */
  public double descent() {
    return Math.floor(faces.get(0).heights.descent() * size + 0.5);
  }

  /** Returns the height of the letter x. */
  public double xHeight() {
    return faces.get(0).heights.xHeight() * size;
  }

  /** Returns the width of one line. Every space counts. */
  public double width(String text) {
    double width = 0;
    int previous = 0;
    var scripts = new ScriptRuns();
    for (int i = 0; i < text.length(); i += Character.charCount(previous)) {
      int c = text.codePointAt(i);
      width += (scripts.continueWith(c) ? kerning(previous, c) : 0) + advance(previous, c);
      previous = c;
    }
    return width;
  }

  /** Returns how far a character moves the pen, given the one before it or 0. */
  public double advance(int previous, int c) {
    boolean joined = previous == Estimates.JOINER && Estimates.isEmoji(c);
    if (joined || Estimates.isZeroWidth(c)) {
      return 0;
    }
    Metrics.Glyph glyph = glyph(c);
    glyph = glyph == null ? glyph(Estimates.base(c)) : glyph;
    double ems = glyph == null ? Estimates.width(c) : glyph.advance();
    return ems * size + letterSpacing + (c == ' ' || c == 0xA0 ? wordSpacing : 0);
  }

  /** Returns what is added between two characters. */
  public double kerning(int left, int right) {
    Metrics face = faces.get(0);
    Metrics.Glyph first = face.glyph(left);
    Metrics.Glyph second = face.glyph(right);
    return kerned && first != null && second != null ? face.kerning(first, second) * size : 0;
  }

  /** Returns whether two fonts are the same, so that kerning runs on from one to the other. */
  public boolean matches(TextFont other) {
    return size == other.size && letterSpacing == other.letterSpacing && faces.equals(other.faces);
  }

  /** Returns the box of a character's line and ink, from the pen; ink fills whole pixels. */
  public Bounds cell(int c, double advance) {
    Metrics.Glyph glyph = glyph(c);
    Metrics.Ink ink = glyph == null ? Metrics.Ink.NONE : glyph.ink();
    return new Bounds(
        Math.min(0, Math.floor(ink.left() * size)),
        -Math.max(ascent(), Math.ceil(ink.top() * size)),
        Math.max(advance, Math.ceil(ink.right() * size)),
        Math.max(descent(), Math.rint(-ink.bottom() * size)));
  }

  private Metrics.@Nullable Glyph glyph(int c) {
    for (Metrics face : faces) {
      Metrics.Glyph glyph = face.glyph(c);
      if (glyph != null) {
        return glyph;
      }
    }
    return null;
  }
}
