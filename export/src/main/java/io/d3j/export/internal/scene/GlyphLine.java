package io.d3j.export.internal.scene;

import io.d3j.dom.internal.measure.Letter;
import io.d3j.dom.internal.measure.References;
import io.d3j.dom.internal.measure.TextLayout;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.export.internal.font.ArabicForms;
import io.d3j.export.internal.font.Face;
import io.d3j.export.internal.font.FontChooser;
import io.d3j.path.internal.Affine;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Gives a glyph to each letter of a text element, where the layout that measures text puts it. */
final class GlyphLine {
  /** A letter, with its frame and its glyph if it has one. */
  static final class Slot {
    final Letter letter;
    int codePoint;
    @Nullable Face face;
    Affine frame = Affine.IDENTITY;

    Slot(Letter letter) {
      this.letter = letter;
      codePoint = letter.codePoint;
    }

    @Nullable Glyph glyph() {
      if (face == null || letter.hidden) {
        return null;
      }
      ComputedStyle style = letter.style();
      double size = style.fontSize();
      double slant = !face.isItalic() && !style.get("font-style").equals("normal") ? -size / 4 : 0;
      return new Glyph(
          face,
          face.glyph(codePoint),
          codePoint,
          frame.times(new Affine(size, 0, slant, size, 0, 0)),
          !face.isBold() && style.fontWeight() >= 600);
    }
  }

  private static final String MIRRORED = "()[]{}<>«»";

  final List<Slot> slots = new ArrayList<>();
  private final SceneBuilder builder;

  GlyphLine(SceneBuilder builder, Place text) {
    this.builder = builder;
    TextLayout.of(
        text.element(),
        text.style(),
        text.viewport(),
        link -> builder.links.find(References.href(link)),
        this::chooseFaces);
    slots.forEach(slot -> slot.frame = slot.letter.matrix());
    int start = 0;
    for (int i = 1; i <= slots.size(); i++) {
      if (i == slots.size() || slots.get(i).letter.isPlaced()) {
        reorder(slots.subList(start, i), text.style().get("direction").equals("rtl"));
        start = i;
      }
    }
  }

  private void chooseFaces(List<Letter> letters) {
    int[] text = letters.stream().mapToInt(letter -> letter.codePoint).toArray();
    Map<ComputedStyle, IntFunction<FontChooser.Choice>> choosers = new HashMap<>();
    for (int i = 0; i < text.length; i++) {
      var slot = new Slot(letters.get(i));
      slots.add(slot);
      if (isInvisible(text[i])) {
        continue;
      }
      ComputedStyle style = slot.letter.style();
      FontChooser.Choice choice =
          choosers.computeIfAbsent(style, builder.fonts::forStyle).apply(text[i]);
      slot.face = choice.face();
      if (text[i] >= 0x600) {
        shape(slot, choice.face(), text, i);
      }
      // Measuring only estimates what its tables lack.
      if (!choice.measured() || text[i] >= 0x530 || slot.codePoint != text[i]) {
        double spacing = style.pixels(style.get("letter-spacing"), style.fontSize());
        slot.letter.advance =
            choice.face().advance(choice.face().glyph(slot.codePoint)) * style.fontSize()
                + (Double.isNaN(spacing) ? 0 : spacing);
      }
    }
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.FORMAT || type == Character.CONTROL || (c >= 0xFE00 && c <= 0xFE0F);
  }

  private void shape(Slot slot, Face face, int[] text, int index) {
    int c = text[index];
    if (c < 0x700) {
      int form = ArabicForms.form(text, index);
      slot.codePoint = face.glyph(form) == 0 ? c : form;
    }
    boolean unjoined = c < 0x700 && slot.codePoint != ArabicForms.form(text, index);
    // From Syriac to Sinhala, then Tibetan, Myanmar, Khmer and Mongolian.
    if (unjoined
        || (c >= 0x700 && c < 0xE00)
        || (c >= 0xF00 && c < 0x10A0)
        || (c >= 0x1780 && c < 0x18B0)) {
      builder.surroundings.warn(
          "Text in the "
              + Character.UnicodeScript.of(c)
              + " script is drawn letter by letter, without the shaping that it needs");
    }
  }

  /** Lays a chunk that has right-to-left text out again from its start, in visual order. */
  private static void reorder(List<Slot> chunk, boolean rightToLeft) {
    char[] text = new char[chunk.size()];
    for (int i = 0; i < text.length; i++) {
      int c = chunk.get(i).letter.codePoint;
      text[i] = Character.isBmpCodePoint(c) ? (char) c : '*';
    }
    if (!rightToLeft && !Bidi.requiresBidi(text, 0, text.length)) {
      return;
    }
    var bidi =
        new Bidi(
            new String(text),
            rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
    byte[] levels = new byte[text.length];
    for (int i = 0; i < text.length; i++) {
      levels[i] = (byte) bidi.getLevelAt(i);
      int pair = MIRRORED.indexOf(text[i]);
      if (levels[i] % 2 == 1 && pair >= 0) {
        chunk.get(i).codePoint = MIRRORED.charAt(pair ^ 1);
      }
    }
    Affine pen = chunk.get(0).frame;
    Slot[] visual = chunk.toArray(Slot[]::new);
    Bidi.reorderVisually(levels, 0, visual, 0, visual.length);
    for (int i = 0; i < visual.length; i++) {
      visual[i].frame = pen;
      pen = pen.times(Affine.translate(visual[i].letter.advance, 0));
      chunk.set(i, visual[i]);
    }
  }
}
