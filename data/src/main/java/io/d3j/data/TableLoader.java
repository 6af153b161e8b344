package io.d3j.data;

import io.d3j.data.internal.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a table as people save one, either whole or in blocks of lines. */
final class TableLoader {
  private static final String FENCE = "```";

  private final Source source;
  private final boolean fenced;
  private final char delimiter;
  private final DsvScanner.Mode mode;
  private final Sheet first;
  private int line;
  private int consumed;

  /**
   * Reads the first block.
   *
   * @param moreFollows whether the text is only the first lines of the source
   */
  TableLoader(String text, Source source, char expected, boolean moreFollows) {
    Layout layout = Layout.of(text, source, expected);
    int start = Layout.offsetOfLine(text, layout.headerLine());
    this.source = source;
    this.fenced = text.startsWith(FENCE) && layout.headerLine() > 1;
    this.delimiter = layout.delimiter();
    this.line = layout.headerLine();
    this.mode =
        isPadded(text, start, delimiter) ? DsvScanner.Mode.PADDED_FILE : DsvScanner.Mode.FILE;
    Cells cells = scan(text, start, moreFollows);
    List<String> columns = columns(cells);
    var conventions = new Conventions(cells, columns.size(), source, delimiter);
    boolean typesCommas = delimiter != expected || source.decimal() != null;
    this.first = new Sheet(new Header(source.toString(), columns, conventions, typesCommas), cells);
    checkWidths(cells, 1);
  }

  /** Reads a whole source. */
  static Sheet load(Source source, char expected) {
    return new TableLoader(SourceText.read(source), source, expected, false).first;
  }

  /** The fence that opens a Markdown block is skipped as a title; the closing one is no row. */
  private static String withoutClosingFence(String text) {
    return text.stripTrailing().endsWith(FENCE) ? text.substring(0, text.lastIndexOf(FENCE)) : text;
  }

  Sheet first() {
    return first;
  }

  /** Reads a later block, which starts with what was not {@link #consumed} of the one before. */
  Cells next(String text, boolean moreFollows) {
    Cells cells = scan(text, 0, moreFollows);
    checkWidths(cells, 0);
    return cells;
  }

  /** Returns how much of the last block held whole records. */
  int consumed() {
    return consumed;
  }

  /** Returns the line that the next block starts on. */
  int line() {
    return line;
  }

  private Cells scan(String text, int start, boolean moreFollows) {
    String lines = fenced && !moreFollows ? withoutClosingFence(text) : text;
    var scanner = new DsvScanner(lines, start, delimiter, mode, moreFollows).fromLine(line);
    Cells cells = scanner.scan(Integer.MAX_VALUE);
    if (scanner.faultLine() > 0) {
      throw new IllegalArgumentException(
          "In "
              + source
              + ", line "
              + scanner.faultLine()
              + ": a quoted field is not closed where it ends; close it, and double any quote inside it");
    }
    line = scanner.line();
    consumed = scanner.position();
    return cells;
  }

  /** Spaces in values are data, unless the header shows that one follows every delimiter. */
  private static boolean isPadded(String text, int start, char delimiter) {
    Cells header = new DsvScanner(text, start, delimiter, DsvScanner.Mode.FILE, false).scan(1);
    return header.count() == 1
        && header.width(0) > 1
        && header.string(0, 1).startsWith(" ")
        && header.strings(0).stream()
            .skip(1)
            .allMatch(name -> name.isEmpty() || name.startsWith(" "));
  }

  private static List<String> columns(Cells cells) {
    if (cells.count() == 0) {
      return List.of();
    }
    int used = 0;
    for (int record = 0; record < cells.count(); record++) {
      used = usedWidth(cells, record, used);
    }
    List<String> names = cells.strings(0).stream().limit(used).map(Blanks::trim).toList();
    Set<String> taken = new HashSet<>(names);
    Map<String, Integer> uses = new HashMap<>();
    List<String> columns = new ArrayList<>();
    for (String name : names) {
      String column = name;
      if (uses.merge(name, 1, Integer::sum) > 1) {
        column = name + "_" + uses.get(name);
        while (!taken.add(column)) {
          column = name + "_" + uses.merge(name, 1, Integer::sum);
        }
      }
      columns.add(column);
    }
    return columns;
  }

  /** Returns a record's width without the blank fields at its end, but at least a minimum. */
  private static int usedWidth(Cells cells, int record, int minimum) {
    int width = Math.max(cells.width(record), minimum);
    while (width > minimum && cells.isBlank(record, width - 1)) {
      width--;
    }
    return width;
  }

  private void checkWidths(Cells cells, int fromRecord) {
    List<String> columns = first.header().columns;
    for (int record = fromRecord; record < cells.count(); record++) {
      int width = usedWidth(cells, record, columns.size());
      if (width > columns.size()) {
        throw new IllegalArgumentException(
            "In "
                + source
                + ", line "
                + cells.line(record)
                + ": "
                + width
                + " fields, but the header has only "
                + BadValue.quote(columns)
                + ". Quote values that hold the delimiter, or set Source.delimiter or Source.headerLine");
      }
    }
  }
}
