package io.d3j.data.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;

/** A file, URI or stream that bytes come from, with a name for errors. */
public final class Origin {
  private interface Opener {
    OpenedBytes open(Duration timeout, Map<String, String> headers) throws IOException;
  }

  private final String name;
  private final Opener opener;

  private Origin(String name, Opener opener) {
    this.name = name;
    this.opener = opener;
  }

  /** Returns the origin of a file. */
  public static Origin of(Path file) {
    return new Origin(
        file.toString(),
        (timeout, headers) -> OpenedBytes.local(Files.newInputStream(file), Files.size(file)));
  }

  /** Returns the origin of a URI. */
  public static Origin of(URI uri) {
    if (Http.supports(uri)) {
      String port = uri.getPort() < 0 ? "" : ":" + uri.getPort();
      // Passwords and query strings often hold secrets, and errors end up in logs.
      String name = uri.getScheme() + "://" + uri.getHost() + port + uri.getRawPath();
      return new Origin(name, (timeout, headers) -> Http.get(uri, timeout, headers));
    }
    String text = uri.toString().toLowerCase(Locale.ROOT);
    if (text.startsWith("file:")) {
      return of(Path.of(uri));
    }
    if (text.startsWith("jar:file:")) {
      return new Origin(uri.toString(), (timeout, headers) -> jarEntry(uri));
    }
    throw new IllegalArgumentException(
        "Cannot load \"" + uri + "\": give an http, https, file or jar:file URI, or a Path");
  }

  /** Returns the origin of a stream that stays its owner's to close. */
  public static Origin of(InputStream stream) {
    requireNonNull(stream, "The stream is null: was a resource not found?");
    InputStream borrowed =
        new FilterInputStream(stream) {
          @Override
          public void close() {}
        };
    return new Origin("the stream", (timeout, headers) -> OpenedBytes.local(borrowed, -1));
  }

  /** Returns the origin of text in memory. */
  public static Origin ofText(String text) {
    // The mark keeps a declaration inside the text from changing the encoding.
    byte[] bytes = ("\uFEFF" + SourceText.withoutBom(text)).getBytes(UTF_8);
    return new Origin(
        "the text",
        (timeout, headers) -> OpenedBytes.local(new ByteArrayInputStream(bytes), bytes.length));
  }

  private static OpenedBytes jarEntry(URI uri) throws IOException {
    URLConnection connection = uri.toURL().openConnection();
    connection.setUseCaches(false); // A cached jar would stay open.
    return OpenedBytes.local(connection.getInputStream(), -1);
  }

  /** Returns the name for errors. */
  public String name() {
    return name;
  }

  /** Opens the bytes. */
  public InputStream open(Duration timeout, Map<String, String> headers) {
    try {
      return opener.open(timeout, headers);
    } catch (IOException e) {
      throw failure("read", name, e);
    }
  }

  /** Returns the exception for a failure to {@code "read"} or {@code "write"} something. */
  public static UncheckedIOException failure(String verb, Object subject, IOException cause) {
    return new UncheckedIOException("Cannot " + verb + " " + subject + ": " + why(cause), cause);
  }

  private static String why(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof UnknownHostException) {
      return "unknown host";
    }
    if (cause instanceof SocketTimeoutException) {
      return "timed out; to wait longer, set Source.timeout";
    }
    String message = cause.getMessage();
    return message == null ? cause.toString() : message;
  }
}
