package io.d3j.data.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** An open stream, with what the file system or server said about it. */
final class OpenedBytes extends FilterInputStream {
  /** The announced number of bytes, or -1. */
  final long size;

  final @Nullable String charsetLabel;
  final boolean remote;

  private OpenedBytes(InputStream in, long size, @Nullable String charsetLabel, boolean remote) {
    super(in);
    this.size = size;
    this.charsetLabel = charsetLabel;
    this.remote = remote;
  }

  static OpenedBytes local(InputStream in, long size) throws IOException {
    return new OpenedBytes(gunzipped(in), size, null, false);
  }

  static OpenedBytes remote(InputStream in, long size, @Nullable String charsetLabel)
      throws IOException {
    return new OpenedBytes(gunzipped(in), size, charsetLabel, true);
  }

  private static InputStream gunzipped(InputStream in) throws IOException {
    try {
      var peekable = new PushbackInputStream(in, 2);
      byte[] magic = peekable.readNBytes(2);
      peekable.unread(magic);
      boolean gzipped = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
      return gzipped ? new GZIPInputStream(peekable, 1 << 16) : peekable;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }
}
