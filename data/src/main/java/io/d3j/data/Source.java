package io.d3j.data;

import static java.util.Objects.requireNonNull;

import io.d3j.array.Limits;
import io.d3j.data.internal.Origin;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where data is, and how to read it. Every loader takes one in place of a path, URI or stream.
 * Whatever is not set is detected. Immutable: each setter returns a changed copy.
 *
 * <pre>{@code
 * csv(Source.of(path).delimiter(';').decimal(',').dateOrder(DateOrder.DMY))
 * }</pre>
 */
public final class Source {
  private final Origin origin;
  private final Settings settings;

  /** Changed only between being copied and being handed to a new source. */
  private static final class Settings {
    Limits limits = Limits.DEFAULT;
    Duration timeout = Duration.ofSeconds(30);
    Map<String, String> requestHeaders = Map.of();
    @Nullable Charset charset;
    @Nullable Character delimiter;
    @Nullable Integer headerLine;
    @Nullable Character decimal;
    @Nullable DateOrder dateOrder;
    @Nullable ZoneId zone;
  }

  private Source(Origin origin, Settings settings) {
    this.origin = origin;
    this.settings = settings;
  }

  /** Returns the source for a file. */
  public static Source of(Path file) {
    return new Source(Origin.of(file), new Settings());
  }

  /**
   * Returns the source for an {@code http}, {@code https}, {@code file} or {@code jar:file} URI.
   *
   * @throws IllegalArgumentException for any other scheme
   */
  public static Source of(URI uri) {
    return new Source(Origin.of(uri), new Settings());
  }

  /** Returns the source for a stream, which can be loaded once and is left open. */
  public static Source of(InputStream stream) {
    return new Source(Origin.of(stream), new Settings());
  }

  /** Returns the source for text in memory, to be read with the same care as a file. */
  public static Source ofText(String text) {
    return new Source(Origin.ofText(text), new Settings());
  }

  private Source copy() {
    var copy = new Settings();
    copy.limits = settings.limits;
    copy.timeout = settings.timeout;
    copy.requestHeaders = settings.requestHeaders;
    copy.charset = settings.charset;
    copy.delimiter = settings.delimiter;
    copy.headerLine = settings.headerLine;
    copy.decimal = settings.decimal;
    copy.dateOrder = settings.dateOrder;
    copy.zone = settings.zone;
    return new Source(origin, copy);
  }

  /** Returns the limits on size and nesting. */
  public Limits limits() {
    return settings.limits;
  }

  /** Sets the limits on size and nesting. */
  public Source limits(Limits limits) {
    Source copy = copy();
    copy.settings.limits = requireNonNull(limits);
    return copy;
  }

  /** Returns the time allowed for a download: 30 seconds by default. */
  public Duration timeout() {
    return settings.timeout;
  }

  /** Sets the time allowed for a whole download or, when streaming rows, for each wait. */
  public Source timeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("Invalid timeout " + timeout + ": it must be positive");
    }
    Source copy = copy();
    copy.settings.timeout = timeout;
    return copy;
  }

  /** Adds an HTTP request header. It is not passed on when a redirect leads to another server. */
  public Source requestHeader(String name, String value) {
    var headers = new LinkedHashMap<>(settings.requestHeaders);
    headers.put(requireNonNull(name), requireNonNull(value));
    Source copy = copy();
    copy.settings.requestHeaders = headers;
    return copy;
  }

  /** Returns the encoding, or null if it is to be detected. */
  public @Nullable Charset charset() {
    return settings.charset;
  }

  /** Sets the encoding. Only a byte-order mark overrides it. */
  public Source charset(Charset charset) {
    Source copy = copy();
    copy.settings.charset = requireNonNull(charset);
    return copy;
  }

  /** Returns a table's delimiter, or null if it is to be detected. */
  public @Nullable Character delimiter() {
    return settings.delimiter;
  }

  /** Sets the character between a table's fields. */
  public Source delimiter(char delimiter) {
    Source copy = copy();
    copy.settings.delimiter = checkDelimiter(delimiter);
    return copy;
  }

  static char checkDelimiter(char delimiter) {
    if (delimiter == '"' || delimiter == '\n' || delimiter == '\r') {
      throw new IllegalArgumentException(
          "Invalid delimiter: a double quote or a line end cannot separate fields");
    }
    return delimiter;
  }

  /** Returns the line of a table's header, or null if it is to be detected. */
  public @Nullable Integer headerLine() {
    return settings.headerLine;
  }

  /** Sets the line, counted from 1, that names a table's columns. Lines above it are skipped. */
  public Source headerLine(int line) {
    if (line < 1) {
      throw new IllegalArgumentException("Invalid header line " + line + ": lines count from 1");
    }
    Source copy = copy();
    copy.settings.headerLine = line;
    return copy;
  }

  /** Returns a table's decimal mark, or null if it is to be detected for each column. */
  public @Nullable Character decimal() {
    return settings.decimal;
  }

  /** Sets a table's decimal mark, {@code '.'} or {@code ','}. The other one groups thousands. */
  public Source decimal(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("Invalid decimal mark '" + mark + "': use '.' or ','");
    }
    Source copy = copy();
    copy.settings.decimal = mark;
    return copy;
  }

  /** Returns the order of day, month and year, or null if it is to be detected for each column. */
  public @Nullable DateOrder dateOrder() {
    return settings.dateOrder;
  }

  /** Sets the order of day, month and year in dates such as {@code 01/02/2024}. */
  public Source dateOrder(DateOrder order) {
    Source copy = copy();
    copy.settings.dateOrder = requireNonNull(order);
    return copy;
  }

  /** Returns the zone of dates and times that name none, or null if it is not set. */
  public @Nullable ZoneId zone() {
    return settings.zone;
  }

  /** Sets the zone of dates and times that name none, in place of UTC. */
  public Source zone(ZoneId zone) {
    Source copy = copy();
    copy.settings.zone = requireNonNull(zone);
    return copy;
  }

  /**
   * Opens the bytes, decompressed if they are gzipped and with no limit on their number. The caller
   * closes the stream.
   *
   * @throws java.io.UncheckedIOException if the file is missing or the server's status is a failure
   */
  public InputStream open() {
    return origin.open(settings.timeout, settings.requestHeaders);
  }

  /** Returns the name used in errors: the path, or the URI without its password and query. */
  @Override
  public String toString() {
    return origin.name();
  }
}
