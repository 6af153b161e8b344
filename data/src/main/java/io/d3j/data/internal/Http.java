package io.d3j.data.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** HTTP GET. {@code HttpURLConnection}, because an {@code HttpClient} cannot be closed on 17. */
final class Http {
  private static final int MAX_REDIRECTS = 20;
  private static final Duration LONGEST_WAIT = Duration.ofMillis(Integer.MAX_VALUE);

  private Http() {}

  static boolean supports(URI uri) {
    return "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
  }

  static OpenedBytes get(URI first, Duration timeout, Map<String, String> headers)
      throws IOException {
    int millis = timeout.compareTo(LONGEST_WAIT) > 0 ? 0 : (int) Math.max(1, timeout.toMillis());
    URI uri = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      var connection = (HttpURLConnection) uri.toURL().openConnection();
      connection.setConnectTimeout(millis);
      connection.setReadTimeout(millis);
      connection.setInstanceFollowRedirects(false); // The JDK does not follow http to https.
      connection.setRequestProperty("Accept", "*/*");
      connection.setRequestProperty("Accept-Encoding", "gzip");
      if (server(uri).equals(server(first))) {
        headers.forEach(connection::setRequestProperty);
      }
      int status = connection.getResponseCode();
      if (status / 100 == 2) {
        long size = status == 204 ? 0 : connection.getContentLengthLong();
        InputStream body = new WholeBody(connection.getInputStream(), size);
        return OpenedBytes.remote(body, size, charsetLabel(connection.getContentType()));
      }
      String location = connection.getHeaderField("Location");
      String reason = connection.getResponseMessage();
      connection.disconnect();
      if (status / 100 != 3 || location == null) {
        throw new IOException(
            "the server answered " + status + (reason == null ? "" : " " + reason));
      }
      uri = redirect(uri, location);
    }
    throw new IOException("more than " + MAX_REDIRECTS + " redirects");
  }

  private static String server(URI uri) {
    return uri.getScheme() + "://" + uri.getRawAuthority();
  }

  private static URI redirect(URI from, String location) throws IOException {
    try {
      URI to = from.resolve(new URI(location.replace(" ", "%20")));
      if (!supports(to)) {
        throw new IOException("redirected to " + location + ", which is not http or https");
      }
      return to;
    } catch (URISyntaxException e) {
      throw new IOException("redirected to " + location + ", which is not a URI", e);
    }
  }

  private static @Nullable String charsetLabel(@Nullable String contentType) {
    String type = contentType == null ? "" : contentType.toLowerCase(Locale.ROOT);
    int start = type.indexOf("charset=");
    if (start < 0) {
      return null;
    }
    int end = (type + ";").indexOf(';', start);
    return type.substring(start + "charset=".length(), end).replace("\"", "").strip();
  }

  /** JDK 17 lets a body that was cut short end as if complete, and 25 does not say where. */
  private static final class WholeBody extends FilterInputStream {
    private final long size;
    private long received;

    WholeBody(InputStream in, long size) {
      super(in);
      this.size = size;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count;
      try {
        count = in.read(buffer, offset, length);
      } catch (IOException e) {
        throw received < size && !(e instanceof SocketTimeoutException) ? cutShort(e) : e;
      }
      if (count < 0 && received < size) {
        throw cutShort(null);
      }
      received += Math.max(count, 0);
      return count;
    }

    private IOException cutShort(@Nullable IOException cause) {
      return new IOException(
          "the download ended after " + received + " of " + size + " bytes", cause);
    }
  }
}
