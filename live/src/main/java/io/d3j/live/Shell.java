package io.d3j.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The empty page that every path gets, and the policy under which only its own script runs. */
record Shell(String html, String policy) {
  static Shell of(Set<String> assetOrigins) {
    String script = script();
    String assets = (" " + String.join(" ", new TreeSet<>(assetOrigins))).stripTrailing();
    return new Shell(
        """
        <!doctype html>
        <html><head><meta charset="utf-8"><title>d3j</title>
        <meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
        <script type="module">%s</script></head><body></body></html>"""
            .formatted(script),
        String.join(
            "; ",
            "default-src 'none'",
            "script-src 'sha256-" + sha256(script) + "'",
            "connect-src 'self'",
            // Charts are styled inline. A style can fetch only what the next two lines allow.
            "style-src 'unsafe-inline'" + assets,
            "img-src data:" + assets,
            "font-src data:" + assets,
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'self'"));
  }

  /** A browser hashes the script after making its line ends alike. */
  private static String script() {
    try (InputStream in = Shell.class.getResourceAsStream("page.js")) {
      return new String(Objects.requireNonNull(in, "page.js").readAllBytes(), UTF_8)
          .replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sha256(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM must have SHA-256", e);
    }
  }
}
