package io.d3j.dom.internal.font;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The table directory of an OpenType file. Reading past the end throws. */
final class FontTables {
  private final ByteBuffer data;
  private final Map<String, Integer> offsets = new HashMap<>();

  FontTables(byte[] bytes) {
    data = ByteBuffer.wrap(bytes);
    switch (bytes.length < 4 ? "" : text(0, 4, StandardCharsets.ISO_8859_1)) {
      case "\0\1\0\0", "true", "OTTO" -> {}
      case "wOFF", "wOF2" -> throw new IllegalArgumentException("it is compressed as WOFF");
      case "ttcf" -> throw new IllegalArgumentException("it is a collection of fonts");
      default -> throw new IllegalArgumentException("it is not TrueType or OpenType");
    }
    for (int i = 0, at = 12; i < unsigned(4); i++, at += 16) {
      if ((long) integer(at + 8) + integer(at + 12) > bytes.length) {
        throw new IllegalArgumentException("it is cut short");
      }
      offsets.put(text(at, 4, StandardCharsets.ISO_8859_1), integer(at + 8));
    }
  }

  boolean has(String tag) {
    return offsets.containsKey(tag);
  }

  int start(String tag) {
    Integer offset = offsets.get(tag);
    if (offset == null) {
      throw new IllegalArgumentException("it has no " + tag + " table");
    }
    return offset;
  }

  int unsigned(int at) {
    return data.getChar(at);
  }

  int signed(int at) {
    return data.getShort(at);
  }

  int integer(int at) {
    return data.getInt(at);
  }

  String text(int at, int length, Charset charset) {
    return new String(data.array(), at, length, charset);
  }
}
