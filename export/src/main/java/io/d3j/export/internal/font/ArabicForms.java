package io.d3j.export.internal.font;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Joins Arabic letters through Unicode's presentation forms, which Arabic fonts mostly include. */
public final class ArabicForms {
  private static final List<String> FORMS = List.of("ISOLATED", "FINAL", "INITIAL", "MEDIAL");
  private static final int FINAL = 1;
  private static final int INITIAL = 2;
  private static final int TATWEEL = 0x640;
  private static final Map<Integer, int[]> BY_LETTER = table();

  private ArabicForms() {}

  private static Map<Integer, int[]> table() {
    Map<Integer, int[]> table = new HashMap<>();
    IntStream.concat(IntStream.range(0xFB50, 0xFC00), IntStream.range(0xFE80, 0xFEF5))
        .forEach(
            form -> {
              String letter = Normalizer.normalize(Character.toString(form), Normalizer.Form.NFKC);
              for (int i = 0; i < FORMS.size(); i++) {
                if (letter.length() == 1
                    && String.valueOf(Character.getName(form)).endsWith(FORMS.get(i) + " FORM")) {
                  table.computeIfAbsent(letter.codePointAt(0), unused -> new int[FORMS.size()])[i] =
                      form;
                }
              }
            });
    table.put(TATWEEL, new int[] {TATWEEL, TATWEEL, TATWEEL, TATWEEL});
    return table;
  }

  /** Returns the form that the letter at an index takes among its neighbours. */
  public static int form(int[] text, int index) {
    boolean before =
        lookUp(text[index], FINAL) != 0 && lookUp(neighbour(text, index, -1), INITIAL) != 0;
    boolean after =
        lookUp(text[index], INITIAL) != 0 && lookUp(neighbour(text, index, 1), FINAL) != 0;
    int form = lookUp(text[index], (before ? FINAL : 0) + (after ? INITIAL : 0));
    return form == 0 || !(before || after) ? text[index] : form;
  }

  private static int lookUp(int letter, int form) {
    int[] forms = BY_LETTER.get(letter);
    return forms == null ? 0 : forms[form];
  }

  private static int neighbour(int[] text, int index, int step) {
    for (int i = index + step; i >= 0 && i < text.length; i += step) {
      if (Character.getType(text[i]) != Character.NON_SPACING_MARK) {
        return text[i];
      }
    }
    return ' ';
  }
}
