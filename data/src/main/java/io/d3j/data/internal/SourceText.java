package io.d3j.data.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.d3j.array.Limit;
import io.d3j.data.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a source as text, within its limits and time-out, in whatever encoding it was saved. */
public final class SourceText {
  private static final int CHUNK = 1 << 16;
  private static final int DECLARATION_REACH = 4096;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private SourceText() {}

  /** Returns the whole text, without a byte-order mark. */
  public static String read(Source source) {
    return read(source, head -> null);
  }

  /**
   * Returns the whole text of a format that can declare its encoding.
   *
   * @param declaration given the first bytes as Latin-1, finds the label of the declared encoding
   */
  public static String read(Source source, Function<String, @Nullable String> declaration) {
    long start = System.nanoTime();
    try (var in = (OpenedBytes) source.open()) {
      byte[] bytes = readAll(in, source, start);
      String label = in.charsetLabel;
      if (label == null) {
        int reach = Math.min(bytes.length, DECLARATION_REACH);
        label = declaration.apply(new String(bytes, 0, reach, ISO_8859_1));
      }
      return Decoding.decode(bytes, source, label);
    } catch (IOException e) {
      throw Origin.failure("read", source, e);
    }
  }

  /** Opens text of any length, to be decoded as it is read. */
  public static Reader stream(Source source) {
    var in = (OpenedBytes) source.open();
    return new DecodingReader(in, source, in.charsetLabel);
  }

  /** Returns text without the byte-order mark that it may start with. */
  public static String withoutBom(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static byte[] readAll(OpenedBytes in, Source source, long start) throws IOException {
    checkSize(source, in.size);
    // Decoding holds the bytes twice. Past that, only count them, to tell which refusal is due.
    long room = Math.min(Runtime.getRuntime().maxMemory() / 5 * 2, LONGEST_ARRAY);
    List<byte[]> chunks = new ArrayList<>();
    long total = 0;
    int capacity = in.remote || in.size <= 0 || in.size > room ? CHUNK : (int) in.size;
    for (boolean more = true; more; capacity = CHUNK) {
      byte[] chunk = new byte[capacity];
      int count =
          in.remote ? fillInTime(in, chunk, source, start) : in.readNBytes(chunk, 0, capacity);
      more = count == capacity && total <= LONGEST_ARRAY;
      total += count;
      checkSize(source, total);
      if (total > room) {
        chunks.clear();
      } else if (count > 0) {
        chunks.add(count == capacity ? chunk : Arrays.copyOf(chunk, count));
      }
    }
    if (total > room) {
      throw new IOException("it is too large to hold in memory; raise -Xmx, or use csvStream");
    }
    return chunks.size() == 1 ? chunks.get(0) : join(chunks, (int) total);
  }

  private static int fillInTime(InputStream in, byte[] chunk, Source source, long start)
      throws IOException {
    int filled = 0;
    while (filled < chunk.length) {
      int count = in.read(chunk, filled, chunk.length - filled);
      if (count < 0) {
        break;
      }
      filled += count;
      if (Duration.ofNanos(System.nanoTime() - start).compareTo(source.timeout()) > 0) {
        throw new SocketTimeoutException();
      }
    }
    return filled;
  }

  private static void checkSize(Source source, long size) {
    source.limits().check(Limit.INPUT_BYTES, (double) size, "The size in bytes of " + source);
  }

  private static byte[] join(List<byte[]> chunks, int total) {
    byte[] joined = new byte[total];
    int offset = 0;
    for (byte[] chunk : chunks) {
      System.arraycopy(chunk, 0, joined, offset, chunk.length);
      offset += chunk.length;
    }
    return joined;
  }
}
