package io.d3j.data;

/**
 * Tells titles and notes above a table from its header. Records are skipped only if they do not
 * span the table and what follows them looks like a header, so that a clean file is read as D3
 * would.
 */
final class TitleFinder {
  private final Cells sample;
  private final int width;

  /** The most fields that any record of the usual width fills. */
  private final int span;

  TitleFinder(Cells sample, int width) {
    this.sample = sample;
    this.width = width;
    int most = 0;
    for (int record = 0; record < sample.count(); record++) {
      most = Math.max(most, sample.width(record) == width ? filled(record) : 0);
    }
    this.span = most;
  }

  /**
   * Returns the record that is the header.
   *
   * @param expected whether the delimiter is the one asked for, so that less proof will do
   */
  int header(boolean expected) {
    int record = 0;
    while (record < sample.count() && isTitle(record)) {
      record++;
    }
    if (record == 0
        || record == sample.count()
        || NumberSpelling.isNumber(sample.string(record, 0))) {
      return 0;
    }
    boolean loneTitle = filled(0) == 1 && span > 2 && (expected || sample.width(0) > 1);
    boolean proven = followsGap(record) || isComment(record - 1) || loneTitle || labelsData(record);
    return proven ? record : 0;
  }

  private boolean isTitle(int record) {
    boolean usual = sample.width(record) == width;
    if (usual && sample.isBlank(record, 0) && filled(record) == span - 1) {
      return false; // Data frames leave their index unnamed.
    }
    if (sample.width(record) < span || filled(record) * 2 <= span) {
      return true;
    }
    int next = record + 1;
    if (next + 1 >= sample.count()) {
      return false;
    }
    boolean setApart = followsGap(next) && !followsGap(next + 1);
    if (!usual && (setApart || isComment(record))) {
      return true;
    }
    // A record that could well be the header gives way only on the evidence of two rows or more.
    boolean odd = !usual || setApart || filled(record) < filled(next);
    return odd && next + 2 < sample.count() && labelsData(next);
  }

  private boolean isComment(int record) {
    return sample.string(record, 0).startsWith("#");
  }

  private boolean followsGap(int record) {
    return sample.line(record) > sample.line(record - 1) + 1;
  }

  /** Returns whether a record is all words, with numbers or dates below one of them. */
  private boolean labelsData(int record) {
    boolean dataBelow = false;
    for (int column = 0; column < sample.width(record); column++) {
      String label = sample.string(record, column);
      if (isData(label)) {
        return false;
      }
      dataBelow = dataBelow || (!Blanks.isMissing(label) && hasDataBelow(record, column));
    }
    return dataBelow;
  }

  private boolean hasDataBelow(int header, int column) {
    int data = 0;
    int words = 0;
    for (int record = header + 1; record < sample.count(); record++) {
      String field = sample.string(record, column);
      if (isData(field)) {
        data++;
      } else if (!Blanks.isMissing(field)) {
        words++;
      }
    }
    return data > 10 * words;
  }

  private static boolean isData(String field) {
    DateSpelling date = DateSpelling.of(field);
    return NumberSpelling.isNumber(field) || (date != null && date.orders() != 0);
  }

  private int filled(int record) {
    int filled = 0;
    for (int column = 0; column < sample.width(record); column++) {
      filled += sample.isBlank(record, column) ? 0 : 1;
    }
    return filled;
  }
}
