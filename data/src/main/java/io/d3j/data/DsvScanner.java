package io.d3j.data;

import java.util.Arrays;

/**
 * Splits delimited text (RFC 4180, with any line ends) into {@link Cells}. Good for one scan.
 *
 * <p>The next delimiter, CR and LF are each found with {@code indexOf}, which the JVM vectorises,
 * and are remembered until the scan passes them.
 */
final class DsvScanner {
  /** What to do with text that is not RFC 4180. */
  enum Mode {
    /** Whatever D3 does. */
    D3,
    /** Drop blank records, and note quoting that cannot be made sense of. */
    FILE,
    /** As {@link #FILE}, and drop the spaces around unquoted fields. */
    PADDED_FILE
  }

  private static final int CONTINUES = 0;
  private static final int ENDS_RECORD = 1;
  private static final int ENDS_TEXT = 2;
  private static final int NOT_QUOTED = 3;
  private static final int INCOMPLETE = 4;

  private final String text;
  private final char delimiter;
  private final Mode mode;
  private final boolean moreFollows;

  /** The end of the text, less the line end that may close it. */
  private final int limit;

  private int position;
  private int line = 1;
  private int nextDelimiter = -1;
  private int nextCr = -1;
  private int nextLf = -1;
  private int[] spans = new int[64];
  private int fields;
  private int[] records = new int[16];
  private int count;
  private int faultLine;

  /**
   * Prepares a scan.
   *
   * @param moreFollows whether the text is whole lines cut from a longer one
   */
  DsvScanner(String text, int start, char delimiter, Mode mode, boolean moreFollows) {
    this.text = text;
    this.position = start;
    this.delimiter = delimiter;
    this.mode = mode;
    this.moreFollows = moreFollows;
    this.limit =
        text.length()
            - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") || text.endsWith("\r") ? 1 : 0);
  }

  /** Scans text as D3 does, but for a byte-order mark. */
  static Cells asD3(String text, char delimiter) {
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    return new DsvScanner(text, start, delimiter, Mode.D3, false).scan(Integer.MAX_VALUE);
  }

  /** Numbers lines from this one, in place of 1. */
  DsvScanner fromLine(int firstLine) {
    line = firstLine;
    return this;
  }

  Cells scan(int maxRecords) {
    int outcome = position < text.length() ? ENDS_RECORD : ENDS_TEXT;
    while (outcome == ENDS_RECORD && count < maxRecords) {
      outcome = record();
    }
    records[2 * count] = fields;
    return new Cells(text, spans, records, count);
  }

  /** Returns where the first record that was not scanned starts. */
  int position() {
    return position;
  }

  /** Returns the line of {@link #position}. */
  int line() {
    return line;
  }

  /** Returns the line of the first quote that is not properly closed, or 0. */
  int faultLine() {
    return faultLine;
  }

  private int record() {
    int start = position;
    int firstField = fields;
    int firstLine = line;
    int outcome;
    do {
      outcome = field();
    } while (outcome == CONTINUES);
    if (outcome == INCOMPLETE) {
      position = start;
      line = firstLine;
      fields = firstField;
    } else if (mode != Mode.D3 && isBlankFrom(firstField)) {
      fields = firstField;
    } else {
      if (2 * count + 4 > records.length) {
        records = grown(records);
      }
      records[2 * count] = firstField;
      records[2 * count++ + 1] = firstLine;
    }
    return outcome;
  }

  private int field() {
    if (mode == Mode.PADDED_FILE) {
      position = skipSpaces(position);
    }
    if (position < limit && text.charAt(position) == '"') {
      int outcome = quotedField();
      if (outcome != NOT_QUOTED) {
        return outcome;
      }
    }
    if (nextDelimiter < position) {
      nextDelimiter = find(delimiter, position);
    }
    int stop = Math.max(position, Math.min(nextDelimiter, nextLineEnd()));
    int end = stop;
    while (mode == Mode.PADDED_FILE && end > position && text.charAt(end - 1) == ' ') {
      end--;
    }
    add(position, end);
    return passSeparator(stop);
  }

  private int quotedField() {
    int start = position + 1;
    boolean doubled = false;
    int close = find('"', start);
    while (close + 1 < limit && text.charAt(close + 1) == '"') {
      doubled = true;
      close = find('"', close + 2);
    }
    boolean closed = close < limit;
    int after = close + 1;
    if (mode != Mode.D3) {
      if (!closed && moreFollows) {
        return INCOMPLETE;
      }
      after = skipSpaces(after);
      if (!closed || (after < limit && !isSeparator(text.charAt(after)))) {
        // A field such as "Buzz" Aldrin is plain text, unless the quotes hide a separator.
        boolean plain =
            closed && nextLineEnd() > close && text.substring(start, close).indexOf(delimiter) < 0;
        faultLine = plain || faultLine > 0 ? faultLine : line;
        return NOT_QUOTED;
      }
    }
    if (nextLineEnd() < close) {
      countLines(start, close);
    }
    // D3 lets an unclosed field take in the first character of the final line end.
    int end = closed ? close : Math.min(limit + 1, text.length());
    add(start, doubled ? ~end : end);
    return passSeparator(after);
  }

  /** Moves past the character that ends a field. D3 takes any character there as a delimiter. */
  private int passSeparator(int at) {
    if (at >= limit) {
      position = text.length();
      line++;
      return ENDS_TEXT;
    }
    char separator = text.charAt(at);
    position = at + 1;
    if (separator != '\n' && separator != '\r') {
      return CONTINUES;
    }
    if (separator == '\r' && text.startsWith("\n", position)) {
      position++;
    }
    line++;
    return ENDS_RECORD;
  }

  private int nextLineEnd() {
    if (nextLf < position) {
      nextLf = find('\n', position);
    }
    if (nextCr < position) {
      nextCr = find('\r', position);
    }
    return Math.min(nextLf, nextCr);
  }

  private int find(char c, int from) {
    int found = text.indexOf(c, from);
    return found < 0 ? limit : Math.min(found, limit);
  }

  private boolean isSeparator(char c) {
    return c == delimiter || c == '\n' || c == '\r';
  }

  private int skipSpaces(int from) {
    int i = from;
    while (i < limit && text.charAt(i) == ' ' && delimiter != ' ') {
      i++;
    }
    return i;
  }

  private void countLines(int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      line += c == '\r' || (c == '\n' && text.charAt(i - 1) != '\r') ? 1 : 0;
    }
  }

  private boolean isBlankFrom(int firstField) {
    for (int i = 2 * firstField; i < 2 * fields; i += 2) {
      if (spans[i + 1] < 0 || !Blanks.isBlank(text, spans[i], spans[i + 1])) {
        return false;
      }
    }
    return true;
  }

  private void add(int start, int end) {
    if (2 * fields == spans.length) {
      spans = grown(spans);
    }
    spans[2 * fields] = start;
    spans[2 * fields++ + 1] = end;
  }

  /** Grows towards the size that the text so far predicts, to copy less than doubling would. */
  private int[] grown(int[] array) {
    double factor = Math.max(1.25, Math.min(32, 1.05 * limit / (position + 1.0)));
    return Arrays.copyOf(array, (int) Math.min(array.length * factor, Integer.MAX_VALUE - 9) & ~1);
  }
}
