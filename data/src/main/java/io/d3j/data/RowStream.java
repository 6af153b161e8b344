package io.d3j.data;

import io.d3j.array.Limit;
import io.d3j.data.internal.Origin;
import io.d3j.data.internal.SourceText;
import java.io.IOException;
import java.io.Reader;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The rows of a table of any length, read a block of lines at a time. */
final class RowStream extends Spliterators.AbstractSpliterator<Row> {
  private static final int BLOCK = 1 << 20;

  private final Source source;
  private final Reader reader;
  private final StringBuilder pending = new StringBuilder();
  private final char[] buffer = new char[1 << 16];
  private final TableLoader loader;
  private boolean ended;
  private Cells cells;
  private int record = 1;

  private RowStream(Source source, Reader reader) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.source = source;
    this.reader = reader;
    String lines = readLines(1);
    this.loader = new TableLoader(lines, source, ',', !ended);
    this.cells = loader.first().cells();
    if (cells.count() == 0 && !ended) {
      throw new IllegalArgumentException(
          "Cannot stream " + source + ": no header ends in its first " + BLOCK + " characters");
    }
  }

  /** Opens a stream of what a function, made for the table's header, makes of each row. */
  static <T> Stream<T> open(Source source, Function<Header, Function<Row, T>> converter) {
    Reader reader = SourceText.stream(source);
    try {
      var rows = new RowStream(source, reader);
      return StreamSupport.stream(rows, false)
          .onClose(() -> close(reader, source))
          .map(converter.apply(rows.loader.first().header()));
    } catch (RuntimeException e) {
      close(reader, source);
      throw e;
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super Row> action) {
    while (record >= cells.count()) {
      if (ended) {
        return false;
      }
      pending.delete(0, loader.consumed());
      String lines = readLines(loader.line());
      cells = loader.next(lines, !ended);
      record = 0;
    }
    action.accept(new Row(loader.first().header(), cells.copyOf(record++), 0, null));
    return true;
  }

  /** Reads on, and returns the pending text up to its last line end. */
  private String readLines(int line) {
    while (true) {
      checkRecordLength(line);
      // Doubling keeps the rescanning of one very long record linear.
      fill(Math.max(BLOCK, 2L * pending.length()));
      if (ended) {
        return pending.toString();
      }
      // A CR at the very end may be half of a CRLF.
      int cut =
          Math.max(pending.lastIndexOf("\n"), pending.lastIndexOf("\r", pending.length() - 2));
      if (cut >= 0) {
        return pending.substring(0, cut + 1);
      }
    }
  }

  private void checkRecordLength(int line) {
    String subject = "The length of the row at line " + line + " of " + source;
    source.limits().check(Limit.INPUT_BYTES, pending.length(), subject);
    if (pending.length() > Math.min(Runtime.getRuntime().maxMemory() / 32, 1 << 28)) {
      throw new IllegalArgumentException(
          subject + " is too great for memory: is a quote left open?");
    }
  }

  private void fill(long length) {
    try {
      while (!ended && pending.length() < length) {
        int count = reader.read(buffer);
        ended = count < 0;
        pending.append(buffer, 0, Math.max(count, 0));
      }
    } catch (IOException e) {
      throw Origin.failure("read", source, e);
    }
    if (ended) {
      close(reader, source);
    }
  }

  private static void close(Reader reader, Source source) {
    try {
      reader.close();
    } catch (IOException e) {
      throw Origin.failure("read", source, e);
    }
  }
}
