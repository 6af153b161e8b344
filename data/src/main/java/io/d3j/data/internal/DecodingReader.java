package io.d3j.data.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.d3j.data.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream block by block. ASCII suits every narrow encoding, so the choice among them
 * waits for the first block that holds anything else.
 */
final class DecodingReader extends Reader {
  private static final int BLOCK = 1 << 16;

  private final InputStream in;
  private final Source source;
  private final @Nullable String label;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
  private final CharBuffer chars = CharBuffer.allocate(2 * BLOCK).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean started;
  private boolean ended;
  private long line = 1;
  private char last;

  DecodingReader(InputStream in, Source source, @Nullable String label) {
    this.in = in;
    this.source = source;
    this.label = label;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeBlock();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  private void decodeBlock() throws IOException {
    int length =
        bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = length < BLOCK;
    bytes.position(0).limit(length);
    CharsetDecoder current = decoder == null ? choose(length) : decoder;
    boolean failed = current.decode(bytes, chars.clear(), ended).isError();
    line += Decoding.lineEnds(chars.flip(), last);
    if (failed) {
      throw Decoding.invalid(source, current.charset(), line, bytes.get());
    }
    if (chars.hasRemaining()) {
      last = chars.get(chars.limit() - 1);
      chars.position(!started && chars.get(0) == '\uFEFF' ? 1 : 0);
    }
    started = true;
    bytes.limit(length).compact();
  }

  private CharsetDecoder choose(int length) {
    Charset charset = started ? null : Encodings.certain(bytes.array(), length, source);
    if (charset == null) {
      int ascii = 0;
      while (ascii < length && bytes.get(ascii) >= 0) {
        ascii++;
      }
      if (ascii > 1) {
        // Stopping here gives the choice a whole block to go on, with one letter before it.
        ended &= ascii == length;
        bytes.limit(ascii == length ? ascii : ascii - 1);
        return UTF_8.newDecoder();
      }
      charset = Encodings.likely(bytes.array(), length, !ended, label);
    }
    decoder = charset.newDecoder();
    return decoder;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
