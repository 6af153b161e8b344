package io.d3j.dom.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.d3j.format.internal.NumberText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Encodes and escapes in one pass into a buffer, which drains to a stream or else is kept. */
public final class Utf8Sink {
  private static final int STREAM_BUFFER = 1 << 15;
  private static final int STRING_BUFFER = 1 << 12;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final int RUN = 1 << 10;

  private final @Nullable OutputStream stream;
  private final byte[] buffer;
  private int size;
  private String lastTagName = "";
  private byte @Nullable [] lastTagBytes;
  // For a string: the text of each full buffer, to be joined once. No character spans two.
  private final List<String> filled = new ArrayList<>();
  private long filledSize;

  /** Creates a sink for a stream or, given null, for {@link #toString}. */
  public Utf8Sink(@Nullable OutputStream stream) {
    this.stream = stream;
    this.buffer = new byte[stream == null ? STRING_BUFFER : STREAM_BUFFER];
  }

  void ascii(char c) {
    reserve(1);
    buffer[size++] = (byte) c;
  }

  void ascii(char first, char second) {
    reserve(2);
    buffer[size++] = (byte) first;
    buffer[size++] = (byte) second;
  }

  void bytes(byte[] bytes) {
    if (bytes.length > RUN) {
      verbatim(new String(bytes, UTF_8));
      return;
    }
    reserve(bytes.length);
    System.arraycopy(bytes, 0, buffer, size, bytes.length);
    size += bytes.length;
  }

  /** Writes an element's name. Siblings mostly share theirs, so the last is kept encoded. */
  void tagName(String name) {
    if (!name.equals(lastTagName)) {
      verbatim(name);
      lastTagName = name;
      lastTagBytes = null;
      return;
    }
    if (lastTagBytes == null) {
      lastTagBytes = name.getBytes(UTF_8);
    }
    bytes(lastTagBytes);
  }

  void number(double value) {
    reserve(NumberText.MAX_LENGTH);
    size = NumberText.write(buffer, size, value);
  }

  /** Writes a name or punctuation. */
  void verbatim(String text) {
    text(text, Escaping.HTML_VERBATIM);
  }

  void text(String text, Escaping escaping) {
    long special = escaping.special;
    int length = text.length();
    int i = 0;
    while (i < length) {
      int end = Math.min(length, i + RUN);
      reserve(end - i);
      byte[] bytes = buffer;
      int offset = size - i;
      for (; i < end; i++) {
        char c = text.charAt(i);
        if (c >= 0x80 || (c < 64 && (special >>> c & 1) != 0)) {
          break;
        }
        bytes[offset + i] = (byte) c;
      }
      size = offset + i;
      if (i < end) {
        int codePoint = text.codePointAt(i);
        unusual(codePoint, escaping);
        i += Character.charCount(codePoint);
      }
    }
  }

  private void unusual(int codePoint, Escaping escaping) {
    String reference = escaping.reference(codePoint);
    if (reference != null) {
      verbatim(reference);
      return;
    }
    int c = escaping.forbids(codePoint) ? Escaping.REPLACEMENT : codePoint;
    int trailing = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    reserve(trailing + 1);
    buffer[size++] = (byte) (trailing == 0 ? c : (0xFF80 >> trailing) | (c >> (6 * trailing)));
    for (int shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
      buffer[size++] = (byte) (0x80 | ((c >> shift) & 0x3F));
    }
  }

  private void reserve(int count) {
    if (count > buffer.length - size) {
      makeRoom();
    }
  }

  private void makeRoom() {
    if (stream != null) {
      drain();
    } else if (filledSize + size + STRING_BUFFER > LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          "The markup is over 2 GiB, too long for a string: write it to a file or stream");
    } else {
      filled.add(buffered());
      filledSize += size;
      size = 0;
    }
  }

  private String buffered() {
    return new String(buffer, 0, size, UTF_8);
  }

  /** Hands what is buffered to the stream, and flushes that. */
  public void drain() {
    if (stream == null) {
      return;
    }
    try {
      stream.write(buffer, 0, size);
      stream.flush();
      size = 0;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the markup: " + e.getMessage(), e);
    }
  }

  @Override
  public String toString() {
    if (filled.isEmpty()) {
      return buffered();
    }
    List<String> parts = new ArrayList<>(filled);
    parts.add(buffered());
    return String.join("", parts);
  }
}
