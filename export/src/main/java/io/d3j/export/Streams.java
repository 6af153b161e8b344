package io.d3j.export;

import io.d3j.data.internal.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Sends one kind of content to a caller's stream or to bytes. */
final class Streams {
  private Streams() {}

  static void write(OutputStream stream, AtomicFile.Content content) {
    Objects.requireNonNull(stream, "stream");
    try {
      content.writeTo(stream);
      stream.flush();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the picture: " + e.getMessage(), e);
    }
  }

  static byte[] toBytes(AtomicFile.Content content) {
    var bytes = new ByteArrayOutputStream();
    write(bytes, content);
    return bytes.toByteArray();
  }
}
