package io.d3j.path;

import io.d3j.format.internal.NumberText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes the transform that charts set on every tick and mark, with no strings in between. */
final class TransformText {
  private static final byte[] TRANSLATE = "translate(".getBytes(StandardCharsets.ISO_8859_1);

  private TransformText() {}

  static String translate(double x, double y) {
    byte[] text = Arrays.copyOf(TRANSLATE, TRANSLATE.length + 2 * (NumberText.MAX_LENGTH + 1));
    int end = NumberText.write(text, TRANSLATE.length, x);
    text[end++] = ',';
    end = NumberText.write(text, end, y);
    text[end++] = ')';
    return new String(text, 0, end, StandardCharsets.ISO_8859_1);
  }
}
