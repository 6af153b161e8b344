package io.d3j.data.internal;

import io.d3j.data.Source;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text, refusing rather than replacing what is not valid in their encoding. */
final class Decoding {
  private Decoding() {}

  static String decode(byte[] bytes, Source source, @Nullable String label) {
    Charset charset = Encodings.certain(bytes, bytes.length, source);
    if (charset == null) {
      charset = Encodings.likely(bytes, bytes.length, false, label);
    }
    String text = new String(bytes, charset);
    // The fast decoder hides faults behind U+FFFD, which valid text may hold too.
    if (text.indexOf('\uFFFD') >= 0) {
      ByteBuffer in = ByteBuffer.wrap(bytes);
      CharBuffer out = CharBuffer.allocate(text.length());
      if (charset.newDecoder().decode(in, out, true).isError()) {
        long line = 1L + lineEnds(out.flip(), '\0');
        throw invalid(source, charset, line, in.get());
      }
    }
    return SourceText.withoutBom(text);
  }

  /** Counts CR, LF and CRLF, given the character before the text. */
  static int lineEnds(CharBuffer text, char before) {
    int count = 0;
    char previous = before;
    for (int i = text.position(); i < text.limit(); i++) {
      char c = text.get(i);
      count += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      previous = c;
    }
    return count;
  }

  static IllegalArgumentException invalid(Source source, Charset charset, long line, byte value) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "Cannot decode %s, line %d: byte 0x%02X is not valid %s. If the text is in another"
                + " encoding, name it with Source.charset, or save it as UTF-8",
            source,
            line,
            value,
            charset));
  }
}
