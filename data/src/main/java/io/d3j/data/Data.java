package io.d3j.data;

import io.d3j.array.IndexedFunction;
import io.d3j.data.internal.SourceText;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The functions of d3-dsv and d3-fetch.
 *
 * <p>Parsing a string gives D3's result. The loaders also detect encodings, delimiters and titles,
 * and take a {@link Source} to set what they would detect. They leave a stream open.
 */
public final class Data {
  /** The row conversion that infers numbers, booleans, ISO 8601 dates and nulls. */
  public static final AutoType autoType = new AutoType();

  private Data() {}

  /** Returns a row with its numbers, booleans, ISO 8601 dates and nulls inferred. */
  public static Row autoType(Row row) {
    return autoType.apply(row);
  }

  /**
   * Returns the numbers, booleans, ISO 8601 dates, nulls and strings of a row that has no header.
   */
  public static List<@Nullable Object> autoType(List<String> row) {
    return autoType.apply(row);
  }

  /** Returns the parser and formatter for a delimiter. */
  public static Dsv dsvFormat(char delimiter) {
    return new Dsv(delimiter, false);
  }

  /** Returns the parser and formatter for a delimiter of one character. */
  public static Dsv dsvFormat(String delimiter) {
    return dsvFormat(single(delimiter));
  }

  /** Parses CSV with a header. */
  public static Table<Row> csvParse(String text) {
    return dsvFormat(',').parse(text);
  }

  /** Parses CSV with a header, converting each row; null leaves it out. */
  public static <T> Table<T> csvParse(
      String text, Function<? super Row, ? extends @Nullable T> convert) {
    return dsvFormat(',').parse(text, convert);
  }

  /** Parses CSV with a header, converting each row given its index; null leaves it out. */
  public static <T> Table<T> csvParse(
      String text, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return dsvFormat(',').parse(text, convert);
  }

  /** Parses CSV with a header, converting each row given its index and the columns. */
  public static <T> Table<T> csvParse(String text, RowFunction<? extends T> convert) {
    return dsvFormat(',').parse(text, convert);
  }

  /** Parses CSV with a header into records. */
  public static <T extends Record> Table<T> csvParse(String text, Class<T> type) {
    return dsvFormat(',').parse(text, type);
  }

  /** Parses CSV that has no header. */
  public static List<List<String>> csvParseRows(String text) {
    return dsvFormat(',').parseRows(text);
  }

  /** Parses CSV that has no header, inferring the type of each value. */
  public static List<List<@Nullable Object>> csvParseRows(String text, AutoType autoType) {
    return dsvFormat(',').parseRows(text, autoType);
  }

  /** Parses CSV that has no header, converting each row; null leaves it out. */
  public static <T> List<T> csvParseRows(
      String text, Function<? super List<String>, ? extends @Nullable T> convert) {
    return dsvFormat(',').parseRows(text, convert);
  }

  /** Parses CSV that has no header, converting each row given its index. */
  public static <T> List<T> csvParseRows(
      String text, IndexedFunction<? super List<String>, ? extends @Nullable T> convert) {
    return dsvFormat(',').parseRows(text, convert);
  }

  /** Formats maps, records or JSON objects as CSV with a header: the given columns, or else all. */
  public static String csvFormat(Iterable<?> rows, String... columns) {
    return dsvFormat(',').format(rows, columns);
  }

  /** Formats the given columns of maps, records or JSON objects as CSV with a header. */
  public static String csvFormat(Iterable<?> rows, List<String> columns) {
    return dsvFormat(',').format(rows, columns);
  }

  /**
   * Formats maps, records or JSON objects as CSV without a header: the given columns, or else all.
   */
  public static String csvFormatBody(Iterable<?> rows, String... columns) {
    return dsvFormat(',').formatBody(rows, columns);
  }

  /** Formats the given columns of maps, records or JSON objects as CSV without a header. */
  public static String csvFormatBody(Iterable<?> rows, List<String> columns) {
    return dsvFormat(',').formatBody(rows, columns);
  }

  /** Formats lists of values as CSV. */
  public static String csvFormatRows(Iterable<? extends Iterable<?>> rows) {
    return dsvFormat(',').formatRows(rows);
  }

  /** Formats arrays of values as CSV. */
  public static String csvFormatRows(@Nullable Object[][] rows) {
    return dsvFormat(',').formatRows(rows);
  }

  /** Formats one row of CSV. */
  public static String csvFormatRow(Iterable<?> values) {
    return dsvFormat(',').formatRow(values);
  }

  /** Formats one row of CSV. */
  public static String csvFormatRow(@Nullable Object... values) {
    return dsvFormat(',').formatRow(values);
  }

  /** Formats one value of CSV, in quotes if it needs them. */
  public static String csvFormatValue(@Nullable Object value) {
    return dsvFormat(',').formatValue(value);
  }

  /** Parses TSV with a header. */
  public static Table<Row> tsvParse(String text) {
    return dsvFormat('\t').parse(text);
  }

  /** Parses TSV with a header, converting each row; null leaves it out. */
  public static <T> Table<T> tsvParse(
      String text, Function<? super Row, ? extends @Nullable T> convert) {
    return dsvFormat('\t').parse(text, convert);
  }

  /** Parses TSV with a header, converting each row given its index; null leaves it out. */
  public static <T> Table<T> tsvParse(
      String text, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return dsvFormat('\t').parse(text, convert);
  }

  /** Parses TSV with a header, converting each row given its index and the columns. */
  public static <T> Table<T> tsvParse(String text, RowFunction<? extends T> convert) {
    return dsvFormat('\t').parse(text, convert);
  }

  /** Parses TSV with a header into records. */
  public static <T extends Record> Table<T> tsvParse(String text, Class<T> type) {
    return dsvFormat('\t').parse(text, type);
  }

  /** Parses TSV that has no header. */
  public static List<List<String>> tsvParseRows(String text) {
    return dsvFormat('\t').parseRows(text);
  }

  /** Parses TSV that has no header, inferring the type of each value. */
  public static List<List<@Nullable Object>> tsvParseRows(String text, AutoType autoType) {
    return dsvFormat('\t').parseRows(text, autoType);
  }

  /** Parses TSV that has no header, converting each row; null leaves it out. */
  public static <T> List<T> tsvParseRows(
      String text, Function<? super List<String>, ? extends @Nullable T> convert) {
    return dsvFormat('\t').parseRows(text, convert);
  }

  /** Parses TSV that has no header, converting each row given its index. */
  public static <T> List<T> tsvParseRows(
      String text, IndexedFunction<? super List<String>, ? extends @Nullable T> convert) {
    return dsvFormat('\t').parseRows(text, convert);
  }

  /** Formats maps, records or JSON objects as TSV with a header: the given columns, or else all. */
  public static String tsvFormat(Iterable<?> rows, String... columns) {
    return dsvFormat('\t').format(rows, columns);
  }

  /** Formats the given columns of maps, records or JSON objects as TSV with a header. */
  public static String tsvFormat(Iterable<?> rows, List<String> columns) {
    return dsvFormat('\t').format(rows, columns);
  }

  /**
   * Formats maps, records or JSON objects as TSV without a header: the given columns, or else all.
   */
  public static String tsvFormatBody(Iterable<?> rows, String... columns) {
    return dsvFormat('\t').formatBody(rows, columns);
  }

  /** Formats the given columns of maps, records or JSON objects as TSV without a header. */
  public static String tsvFormatBody(Iterable<?> rows, List<String> columns) {
    return dsvFormat('\t').formatBody(rows, columns);
  }

  /** Formats lists of values as TSV. */
  public static String tsvFormatRows(Iterable<? extends Iterable<?>> rows) {
    return dsvFormat('\t').formatRows(rows);
  }

  /** Formats arrays of values as TSV. */
  public static String tsvFormatRows(@Nullable Object[][] rows) {
    return dsvFormat('\t').formatRows(rows);
  }

  /** Formats one row of TSV. */
  public static String tsvFormatRow(Iterable<?> values) {
    return dsvFormat('\t').formatRow(values);
  }

  /** Formats one row of TSV. */
  public static String tsvFormatRow(@Nullable Object... values) {
    return dsvFormat('\t').formatRow(values);
  }

  /** Formats one value of TSV, in quotes if it needs them. */
  public static String tsvFormatValue(@Nullable Object value) {
    return dsvFormat('\t').formatValue(value);
  }

  /** Loads CSV from a file. */
  public static Table<Row> csv(Path file) {
    return csv(Source.of(file));
  }

  /** Loads CSV from a file, converting each row; null leaves it out. */
  public static <T> Table<T> csv(Path file, Function<? super Row, ? extends @Nullable T> convert) {
    return csv(Source.of(file), convert);
  }

  /** Loads CSV from a file, converting each row given its index; null leaves it out. */
  public static <T> Table<T> csv(
      Path file, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return csv(Source.of(file), convert);
  }

  /** Loads CSV from a file, converting each row given its index and the columns. */
  public static <T> Table<T> csv(Path file, RowFunction<? extends T> convert) {
    return csv(Source.of(file), convert);
  }

  /** Loads CSV from a file into records. */
  public static <T extends Record> Table<T> csv(Path file, Class<T> type) {
    return csv(Source.of(file), type);
  }

  /** Loads CSV from a URI. */
  public static Table<Row> csv(URI uri) {
    return csv(Source.of(uri));
  }

  /** Loads CSV from a URI, converting each row; null leaves it out. */
  public static <T> Table<T> csv(URI uri, Function<? super Row, ? extends @Nullable T> convert) {
    return csv(Source.of(uri), convert);
  }

  /** Loads CSV from a URI, converting each row given its index; null leaves it out. */
  public static <T> Table<T> csv(
      URI uri, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return csv(Source.of(uri), convert);
  }

  /** Loads CSV from a URI, converting each row given its index and the columns. */
  public static <T> Table<T> csv(URI uri, RowFunction<? extends T> convert) {
    return csv(Source.of(uri), convert);
  }

  /** Loads CSV from a URI into records. */
  public static <T extends Record> Table<T> csv(URI uri, Class<T> type) {
    return csv(Source.of(uri), type);
  }

  /** Loads CSV from a stream. */
  public static Table<Row> csv(InputStream stream) {
    return csv(Source.of(stream));
  }

  /** Loads CSV from a stream, converting each row; null leaves it out. */
  public static <T> Table<T> csv(
      InputStream stream, Function<? super Row, ? extends @Nullable T> convert) {
    return csv(Source.of(stream), convert);
  }

  /** Loads CSV from a stream, converting each row given its index; null leaves it out. */
  public static <T> Table<T> csv(
      InputStream stream, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return csv(Source.of(stream), convert);
  }

  /** Loads CSV from a stream, converting each row given its index and the columns. */
  public static <T> Table<T> csv(InputStream stream, RowFunction<? extends T> convert) {
    return csv(Source.of(stream), convert);
  }

  /** Loads CSV from a stream into records. */
  public static <T extends Record> Table<T> csv(InputStream stream, Class<T> type) {
    return csv(Source.of(stream), type);
  }

  /** Loads CSV from a source. */
  public static Table<Row> csv(Source source) {
    return TableLoader.load(source, ',').rows();
  }

  /** Loads CSV from a source, converting each row; null leaves it out. */
  public static <T> Table<T> csv(
      Source source, Function<? super Row, ? extends @Nullable T> convert) {
    return TableLoader.load(source, ',').rows(convert);
  }

  /** Loads CSV from a source, converting each row given its index; null leaves it out. */
  public static <T> Table<T> csv(
      Source source, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return TableLoader.load(source, ',').rows(convert);
  }

  /** Loads CSV from a source, converting each row given its index and the columns. */
  public static <T> Table<T> csv(Source source, RowFunction<? extends T> convert) {
    return TableLoader.load(source, ',').rows(convert);
  }

  /** Loads CSV from a source into records. */
  public static <T extends Record> Table<T> csv(Source source, Class<T> type) {
    return TableLoader.load(source, ',').rows(type);
  }

  /** Loads TSV from a file. */
  public static Table<Row> tsv(Path file) {
    return tsv(Source.of(file));
  }

  /** Loads TSV from a file, converting each row; null leaves it out. */
  public static <T> Table<T> tsv(Path file, Function<? super Row, ? extends @Nullable T> convert) {
    return tsv(Source.of(file), convert);
  }

  /** Loads TSV from a file, converting each row given its index; null leaves it out. */
  public static <T> Table<T> tsv(
      Path file, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return tsv(Source.of(file), convert);
  }

  /** Loads TSV from a file, converting each row given its index and the columns. */
  public static <T> Table<T> tsv(Path file, RowFunction<? extends T> convert) {
    return tsv(Source.of(file), convert);
  }

  /** Loads TSV from a file into records. */
  public static <T extends Record> Table<T> tsv(Path file, Class<T> type) {
    return tsv(Source.of(file), type);
  }

  /** Loads TSV from a URI. */
  public static Table<Row> tsv(URI uri) {
    return tsv(Source.of(uri));
  }

  /** Loads TSV from a URI, converting each row; null leaves it out. */
  public static <T> Table<T> tsv(URI uri, Function<? super Row, ? extends @Nullable T> convert) {
    return tsv(Source.of(uri), convert);
  }

  /** Loads TSV from a URI, converting each row given its index; null leaves it out. */
  public static <T> Table<T> tsv(
      URI uri, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return tsv(Source.of(uri), convert);
  }

  /** Loads TSV from a URI, converting each row given its index and the columns. */
  public static <T> Table<T> tsv(URI uri, RowFunction<? extends T> convert) {
    return tsv(Source.of(uri), convert);
  }

  /** Loads TSV from a URI into records. */
  public static <T extends Record> Table<T> tsv(URI uri, Class<T> type) {
    return tsv(Source.of(uri), type);
  }

  /** Loads TSV from a stream. */
  public static Table<Row> tsv(InputStream stream) {
    return tsv(Source.of(stream));
  }

  /** Loads TSV from a stream, converting each row; null leaves it out. */
  public static <T> Table<T> tsv(
      InputStream stream, Function<? super Row, ? extends @Nullable T> convert) {
    return tsv(Source.of(stream), convert);
  }

  /** Loads TSV from a stream, converting each row given its index; null leaves it out. */
  public static <T> Table<T> tsv(
      InputStream stream, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return tsv(Source.of(stream), convert);
  }

  /** Loads TSV from a stream, converting each row given its index and the columns. */
  public static <T> Table<T> tsv(InputStream stream, RowFunction<? extends T> convert) {
    return tsv(Source.of(stream), convert);
  }

  /** Loads TSV from a stream into records. */
  public static <T extends Record> Table<T> tsv(InputStream stream, Class<T> type) {
    return tsv(Source.of(stream), type);
  }

  /** Loads TSV from a source. */
  public static Table<Row> tsv(Source source) {
    return TableLoader.load(source, '\t').rows();
  }

  /** Loads TSV from a source, converting each row; null leaves it out. */
  public static <T> Table<T> tsv(
      Source source, Function<? super Row, ? extends @Nullable T> convert) {
    return TableLoader.load(source, '\t').rows(convert);
  }

  /** Loads TSV from a source, converting each row given its index; null leaves it out. */
  public static <T> Table<T> tsv(
      Source source, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return TableLoader.load(source, '\t').rows(convert);
  }

  /** Loads TSV from a source, converting each row given its index and the columns. */
  public static <T> Table<T> tsv(Source source, RowFunction<? extends T> convert) {
    return TableLoader.load(source, '\t').rows(convert);
  }

  /** Loads TSV from a source into records. */
  public static <T extends Record> Table<T> tsv(Source source, Class<T> type) {
    return TableLoader.load(source, '\t').rows(type);
  }

  /** Loads delimited text from a file. */
  public static Table<Row> dsv(String delimiter, Path file) {
    return dsv(delimiter, Source.of(file));
  }

  /** Loads delimited text from a file, converting each row; null leaves it out. */
  public static <T> Table<T> dsv(
      String delimiter, Path file, Function<? super Row, ? extends @Nullable T> convert) {
    return dsv(delimiter, Source.of(file), convert);
  }

  /** Loads delimited text from a file, converting each row given its index; null leaves it out. */
  public static <T> Table<T> dsv(
      String delimiter, Path file, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return dsv(delimiter, Source.of(file), convert);
  }

  /** Loads delimited text from a file, converting each row given its index and the columns. */
  public static <T> Table<T> dsv(String delimiter, Path file, RowFunction<? extends T> convert) {
    return dsv(delimiter, Source.of(file), convert);
  }

  /** Loads delimited text from a file into records. */
  public static <T extends Record> Table<T> dsv(String delimiter, Path file, Class<T> type) {
    return dsv(delimiter, Source.of(file), type);
  }

  /** Loads delimited text from a URI. */
  public static Table<Row> dsv(String delimiter, URI uri) {
    return dsv(delimiter, Source.of(uri));
  }

  /** Loads delimited text from a URI, converting each row; null leaves it out. */
  public static <T> Table<T> dsv(
      String delimiter, URI uri, Function<? super Row, ? extends @Nullable T> convert) {
    return dsv(delimiter, Source.of(uri), convert);
  }

  /** Loads delimited text from a URI, converting each row given its index; null leaves it out. */
  public static <T> Table<T> dsv(
      String delimiter, URI uri, IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return dsv(delimiter, Source.of(uri), convert);
  }

  /** Loads delimited text from a URI, converting each row given its index and the columns. */
  public static <T> Table<T> dsv(String delimiter, URI uri, RowFunction<? extends T> convert) {
    return dsv(delimiter, Source.of(uri), convert);
  }

  /** Loads delimited text from a URI into records. */
  public static <T extends Record> Table<T> dsv(String delimiter, URI uri, Class<T> type) {
    return dsv(delimiter, Source.of(uri), type);
  }

  /** Loads delimited text from a stream. */
  public static Table<Row> dsv(String delimiter, InputStream stream) {
    return dsv(delimiter, Source.of(stream));
  }

  /** Loads delimited text from a stream, converting each row; null leaves it out. */
  public static <T> Table<T> dsv(
      String delimiter, InputStream stream, Function<? super Row, ? extends @Nullable T> convert) {
    return dsv(delimiter, Source.of(stream), convert);
  }

  /**
   * Loads delimited text from a stream, converting each row given its index; null leaves it out.
   */
  public static <T> Table<T> dsv(
      String delimiter,
      InputStream stream,
      IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return dsv(delimiter, Source.of(stream), convert);
  }

  /** Loads delimited text from a stream, converting each row given its index and the columns. */
  public static <T> Table<T> dsv(
      String delimiter, InputStream stream, RowFunction<? extends T> convert) {
    return dsv(delimiter, Source.of(stream), convert);
  }

  /** Loads delimited text from a stream into records. */
  public static <T extends Record> Table<T> dsv(
      String delimiter, InputStream stream, Class<T> type) {
    return dsv(delimiter, Source.of(stream), type);
  }

  /** Loads delimited text from a source. */
  public static Table<Row> dsv(String delimiter, Source source) {
    return load(delimiter, source).rows();
  }

  /** Loads delimited text from a source, converting each row; null leaves it out. */
  public static <T> Table<T> dsv(
      String delimiter, Source source, Function<? super Row, ? extends @Nullable T> convert) {
    return load(delimiter, source).rows(convert);
  }

  /**
   * Loads delimited text from a source, converting each row given its index; null leaves it out.
   */
  public static <T> Table<T> dsv(
      String delimiter,
      Source source,
      IndexedFunction<? super Row, ? extends @Nullable T> convert) {
    return load(delimiter, source).rows(convert);
  }

  /** Loads delimited text from a source, converting each row given its index and the columns. */
  public static <T> Table<T> dsv(
      String delimiter, Source source, RowFunction<? extends T> convert) {
    return load(delimiter, source).rows(convert);
  }

  /** Loads delimited text from a source into records. */
  public static <T extends Record> Table<T> dsv(String delimiter, Source source, Class<T> type) {
    return load(delimiter, source).rows(type);
  }

  /**
   * Streams the rows of a table of any size from a file, detecting its delimiter. Close the stream.
   */
  public static Stream<Row> csvStream(Path file) {
    return csvStream(Source.of(file));
  }

  /** Streams a table of any size from a file as records. Close the stream. */
  public static <T extends Record> Stream<T> csvStream(Path file, Class<T> type) {
    return csvStream(Source.of(file), type);
  }

  /**
   * Streams the rows of a table of any size from a source, detecting its delimiter. Close the
   * stream.
   */
  public static Stream<Row> csvStream(Source source) {
    return RowStream.open(source, header -> row -> row);
  }

  /** Streams a table of any size from a source as records. Close the stream. */
  public static <T extends Record> Stream<T> csvStream(Source source, Class<T> type) {
    return RowStream.open(source, header -> new RowBinder<>(type, header));
  }

  /** Loads JSON from a file. */
  public static Json json(Path file) {
    return json(Source.of(file));
  }

  /**
   * Loads JSON from a file as a record, an array of records, or any type that {@link Json#as}
   * takes.
   */
  public static <T> T json(Path file, Class<T> type) {
    return json(file).as(type);
  }

  /** Loads JSON from a URI. */
  public static Json json(URI uri) {
    return json(Source.of(uri));
  }

  /**
   * Loads JSON from a URI as a record, an array of records, or any type that {@link Json#as} takes.
   */
  public static <T> T json(URI uri, Class<T> type) {
    return json(uri).as(type);
  }

  /** Loads JSON from a stream. */
  public static Json json(InputStream stream) {
    return json(Source.of(stream));
  }

  /**
   * Loads JSON from a stream as a record, an array of records, or any type that {@link Json#as}
   * takes.
   */
  public static <T> T json(InputStream stream, Class<T> type) {
    return json(stream).as(type);
  }

  /** Loads JSON from a source. */
  public static Json json(Source source) {
    return JsonTree.read(SourceText.read(source), source);
  }

  /**
   * Loads JSON from a source as a record, an array of records, or any type that {@link Json#as}
   * takes.
   */
  public static <T> T json(Source source, Class<T> type) {
    return json(source).as(type);
  }

  /** Loads text from a file, detecting its encoding. */
  public static String text(Path file) {
    return text(Source.of(file));
  }

  /** Loads text from a URI, detecting its encoding. */
  public static String text(URI uri) {
    return text(Source.of(uri));
  }

  /** Loads text from a stream, detecting its encoding. */
  public static String text(InputStream stream) {
    return text(Source.of(stream));
  }

  /** Loads text from a source, detecting its encoding. */
  public static String text(Source source) {
    return SourceText.read(source);
  }

  private static Sheet load(String delimiter, Source source) {
    return TableLoader.load(source.delimiter(single(delimiter)), single(delimiter));
  }

  private static char single(String delimiter) {
    if (delimiter.length() != 1) {
      throw new IllegalArgumentException(
          "Invalid delimiter " + BadValue.quote(delimiter) + ": it must be one character");
    }
    return delimiter.charAt(0);
  }
}
