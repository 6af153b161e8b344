package io.d3j.export.internal.raster;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes PNG with no temporary file. */
public final class Png {
  private Png() {}

  /** Writes an image, and leaves the stream open. */
  public static void write(BufferedImage image, OutputStream stream) throws IOException {
    try (var out = new MemoryCacheImageOutputStream(stream)) {
      ImageIO.write(image, "png", out);
    }
  }
}
