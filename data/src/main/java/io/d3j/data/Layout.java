package io.d3j.data;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a file's table starts and what separates its fields, judged from its first records.
 *
 * @param headerLine the line of the header, from 1
 * @param agreement how many of the sampled records have the table's usual width
 */
record Layout(char delimiter, int headerLine, int agreement) {
  private static final int SAMPLE = 200;
  private static final String DELIMITERS = "\t;,|";

  /** Finds the layout, which keeps the expected delimiter unless another fits better. */
  static Layout of(String text, Source source, char expected) {
    Character announced = announcedDelimiter(text);
    Character delimiter = source.delimiter() != null ? source.delimiter() : announced;
    Integer setLine = source.headerLine();
    int line = setLine != null ? setLine : announced != null ? 2 : 1;
    int start = offsetOfLine(text, line);
    if (setLine != null && start == text.length()) {
      throw new IllegalArgumentException(
          "Cannot read "
              + source
              + ": it ends before line "
              + line
              + ", which Source.headerLine sets");
    }
    char first = delimiter == null ? expected : delimiter;
    Layout best = trial(text, start, line, first, setLine == null, true);
    for (int i = 0; delimiter == null && i < DELIMITERS.length(); i++) {
      char candidate = DELIMITERS.charAt(i);
      Layout other =
          candidate == expected
              ? best
              : trial(text, start, line, candidate, setLine == null, false);
      if (other.agreement > best.agreement
          || (other.agreement == best.agreement
              && other.agreement > 1
              && best.delimiter == ','
              && hasOnlyDecimalCommas(text, other))) {
        best = other;
      }
    }
    return best;
  }

  /** Excel's first line, {@code sep=;}, which a later save may have quoted or padded. */
  private static @Nullable Character announcedDelimiter(String text) {
    int start = text.startsWith("\"") ? 1 : 0;
    int at = start + "sep=".length();
    if (!text.regionMatches(true, start, "sep=", 0, 4) || at >= text.length()) {
      return null;
    }
    char delimiter = text.charAt(at);
    boolean alone =
        text.substring(at + 1, offsetOfLine(text, 2)).chars().noneMatch(Character::isLetterOrDigit);
    return alone && "\"\r\n".indexOf(delimiter) < 0 ? delimiter : null;
  }

  private static Layout trial(
      String text, int start, int line, char delimiter, boolean mayHaveTitle, boolean expected) {
    Cells sample =
        new DsvScanner(text, start, delimiter, DsvScanner.Mode.PADDED_FILE, false).scan(SAMPLE);
    if (sample.count() == 0) {
      return new Layout(delimiter, line, 0);
    }
    int width = usualWidth(sample);
    int header = mayHaveTitle ? new TitleFinder(sample, width).header(expected) : 0;
    int agreement = 0;
    for (int record = header; record < sample.count() && sample.width(header) > 1; record++) {
      agreement +=
          sample.width(record) == width && (expected || !splitsQuotes(sample, record)) ? 1 : 0;
    }
    return new Layout(delimiter, line + sample.line(header) - 1, agreement);
  }

  /** Returns the commonest width above one, the wider on a tie; or one if no record is wider. */
  private static int usualWidth(Cells sample) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 1;
    int most = 0;
    for (int record = 0; record < sample.count(); record++) {
      int width = sample.width(record);
      int count = counts.merge(width, 1, Integer::sum);
      if (width > 1 && (count > most || (count == most && width > usual))) {
        usual = width;
        most = count;
      }
    }
    return usual;
  }

  /** The wrong delimiter cuts through quoted fields, and leaves their quotes unpaired. */
  private static boolean splitsQuotes(Cells sample, int record) {
    return sample.strings(record).stream()
        .anyMatch(field -> field.chars().filter(c -> c == '"').count() % 2 == 1);
  }

  private static boolean hasOnlyDecimalCommas(String text, Layout layout) {
    int start = offsetOfLine(text, layout.headerLine);
    Cells sample =
        new DsvScanner(text, start, layout.delimiter, DsvScanner.Mode.FILE, false).scan(2);
    return sample.count() == 2
        && sample.strings(1).stream()
            .allMatch(field -> field.indexOf(',') < 0 || NumberSpelling.isNumber(field));
  }

  /** Returns where a line starts, or the text's length if it has fewer lines. */
  static int offsetOfLine(String text, int line) {
    int i = 0;
    for (int current = 1; current < line && i < text.length(); i++) {
      char c = text.charAt(i);
      current += c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1)) ? 1 : 0;
    }
    return i;
  }
}
