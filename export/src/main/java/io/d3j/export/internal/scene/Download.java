package io.d3j.export.internal.scene;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.data.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.function.Predicate;

/** Reads an allowed address. The data loaders follow redirects unasked, so HTTP is done here. */
final class Download {
  private static final int MAX_REDIRECTS = 20;
  private static final int TIMEOUT_MILLIS = 30_000;

  private Download() {}

  static byte[] of(URI first, Predicate<? super URI> allowed, Limits limits) throws IOException {
    if (!isHttp(first)) {
      return readAll(Source.of(first).open(), limits);
    }
    URI uri = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      var connection = (HttpURLConnection) uri.toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      connection.setInstanceFollowRedirects(false);
      connection.setRequestProperty("Accept", "*/*");
      try {
        int status = connection.getResponseCode();
        if (status / 100 == 2) {
          return body(connection, limits);
        }
        String location = connection.getHeaderField("Location");
        if (status / 100 != 3 || location == null) {
          throw new IOException("the server answered " + status);
        }
        uri = uri.resolve(location.replace(" ", "%20")).normalize();
      } finally {
        connection.disconnect();
      }
      if (!isHttp(uri)) {
        throw new IOException("it redirects to an address that is not http or https");
      }
      if (!allowed.test(uri)) {
        throw new IOException(
            "it redirects to an address on "
                + uri.getHost()
                + " that Exporter.allowResources does not permit");
      }
    }
    throw new IOException("it redirects more than " + MAX_REDIRECTS + " times");
  }

  private static boolean isHttp(URI uri) {
    return "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
  }

  private static byte[] body(HttpURLConnection connection, Limits limits) throws IOException {
    byte[] sent = readAll(connection.getInputStream(), limits);
    if (sent.length < connection.getContentLengthLong()) {
      throw new IOException("its download was cut short");
    }
    // A source undoes gzip.
    return readAll(Source.of(new ByteArrayInputStream(sent)).open(), limits);
  }

  private static byte[] readAll(InputStream stream, Limits limits) throws IOException {
    try (stream) {
      long most = Math.min(limits.get(Limit.INPUT_BYTES), Integer.MAX_VALUE - 1);
      byte[] bytes = stream.readNBytes((int) most + 1);
      limits.check(Limit.INPUT_BYTES, bytes.length, "The number of bytes read from an <image>");
      return bytes;
    }
  }
}
