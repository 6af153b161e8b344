package io.d3j.export.internal.scene;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.data.internal.SourceText;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads the images of a document: data URIs always, and others only where allowed. */
final class ImageLoader {
  private final Limits limits;
  private final URI base;
  private final Predicate<? super URI> allowed;
  private final Map<URI, byte[]> fetched = new HashMap<>();
  private final Map<URI, IOException> failed = new HashMap<>();

  ImageLoader(Limits limits, URI base, Predicate<? super URI> allowed) {
    this.limits = limits;
    this.base = base;
    this.allowed = allowed;
  }

  byte[] bytes(String href) throws IOException {
    try {
      return isData(href)
          ? data(href)
          : fetch(base.resolve(new URI(href.replace(" ", "%20"))).normalize());
    } catch (LimitExceededException e) {
      throw e;
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException("its address is malformed", e);
    }
  }

  String toDataUri(String href) throws IOException {
    if (isData(href)) {
      return href;
    }
    byte[] bytes = bytes(href);
    // Browsers tell raster formats apart by their content.
    String type = isMarkup(bytes) ? "image/svg+xml" : "image/png";
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }

  static boolean isMarkup(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.UTF_8);
    return SourceText.withoutBom(head).stripLeading().startsWith("<");
  }

  BufferedImage decode(byte[] bytes) throws IOException {
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("it is not a PNG, JPEG, GIF, BMP or SVG file");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        limits.check(
            Limit.PIXELS,
            (double) reader.getWidth(0) * reader.getHeight(0),
            "The number of pixels in an <image>");
        return reader.read(0);
      } finally {
        reader.dispose();
      }
    }
  }

  private static boolean isData(String href) {
    return href.regionMatches(true, 0, "data:", 0, 5);
  }

  private static byte[] data(String uri) {
    int comma = uri.indexOf(',');
    String payload =
        uri.substring(comma + 1).replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    String text = URLDecoder.decode(payload, StandardCharsets.UTF_8);
    return uri.startsWith(";base64", comma - 7)
        ? Base64.getMimeDecoder().decode(text)
        : text.getBytes(StandardCharsets.UTF_8);
  }

  private byte[] fetch(URI uri) throws IOException {
    if (!allowed.test(uri)) {
      throw new IOException(
          "external resources are not loaded unless Exporter.allowResources permits them");
    }
    if (failed.containsKey(uri)) {
      throw failed.get(uri);
    }
    byte[] bytes = fetched.get(uri);
    if (bytes == null) {
      try {
        bytes = Download.of(uri, allowed, limits);
      } catch (IOException | UncheckedIOException e) {
        var failure = new IOException(e.getMessage(), e);
        failed.put(uri, failure);
        throw failure;
      }
      fetched.put(uri, bytes);
    }
    return bytes;
  }
}
