package io.d3j.export.internal.raster;

import io.d3j.export.internal.scene.Surroundings;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Streams frames into a GIF. Each holds only the pixels that changed, with a palette of its own,
 * and one that changes nothing lengthens the one before.
 */
public final class GifWriter {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  /** Browsers show a frame with a shorter delay, in hundredths of a second, for a tenth. */
  private static final int MIN_DELAY = 2;

  /** The largest delay, width or height. */
  private static final int MAX_FIELD = 65_535;

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream out;
  private final boolean loop;
  private final Surroundings surroundings;
  private int width;
  private int height;
  private int[] shown = new int[0];
  private int[] pending = new int[0];
  private long pendingSince;

  /** Starts a GIF. */
  public GifWriter(OutputStream stream, boolean loop, Surroundings surroundings)
      throws IOException {
    this.loop = loop;
    this.surroundings = surroundings;
    out = new MemoryCacheImageOutputStream(stream);
    writer.setOutput(out);
    writer.prepareWriteSequence(null);
  }

  /** Adds the frame that begins at a time in milliseconds. */
  public void add(BufferedImage frame, double time) {
    int[] pixels = opaque(frame);
    long now = Math.round(time / 10);
    if (Arrays.equals(pixels, pending)) {
      return;
    }
    if (now - pendingSince >= MIN_DELAY) {
      writePending(now);
    }
    pending = pixels;
  }

  /** Ends the last frame at a time, and leaves the stream open. */
  public void finish(double time) throws IOException {
    writePending(Math.max(Math.round(time / 10), pendingSince + MIN_DELAY));
    writer.endWriteSequence();
    writer.dispose();
    out.close();
  }

  private int[] opaque(BufferedImage frame) {
    if (width == 0) {
      width = frame.getWidth();
      height = frame.getHeight();
      if (Math.max(width, height) > MAX_FIELD) {
        throw new IllegalArgumentException(
            "Cannot write a GIF of "
                + width
                + " by "
                + height
                + " pixels: the format allows 65535 a side");
      }
    } else if (width != frame.getWidth() || height != frame.getHeight()) {
      surroundings.warn("The <svg> changes size, but a GIF keeps the size of its first frame");
    }
    int[] pixels = Rasterizer.pixels(frame);
    int allBits = -1;
    for (int pixel : pixels) {
      allBits &= pixel;
    }
    if (allBits >>> 24 == 255 && width == frame.getWidth() && height == frame.getHeight()) {
      return pixels;
    }
    var page = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Arrays.fill(Rasterizer.pixels(page), -1);
    Graphics2D g = page.createGraphics();
    g.drawImage(frame, 0, 0, null);
    g.dispose();
    return Rasterizer.pixels(page);
  }

  private void writePending(long until) {
    try {
      while (pendingSince < until) {
        long delay = Math.min(until - pendingSince, MAX_FIELD);
        writeChanges(delay);
        pendingSince += delay;
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the GIF: " + e.getMessage(), e);
    }
  }

  private void writeChanges(long delay) throws IOException {
    boolean first = shown.length == 0;
    int[] before = first ? new int[pending.length] : shown;
    var palette = new Palette();
    Rectangle box = null;
    for (int y = 0; y < height; y++) {
      int end = (y + 1) * width;
      for (int at = y * width, run; at < end; at += run) {
        int same = Arrays.mismatch(pending, at, end, before, at, end);
        if (same < 0) {
          break;
        }
        at += same;
        run = 1;
        while (at + run < end && pending[at + run] == pending[at]) {
          run++;
        }
        palette.count(pending[at], run);
        var changed = new Rectangle(at - y * width, y, run, 1);
        box = box == null ? changed : box.union(changed);
      }
    }
    if (box == null) {
      box = new Rectangle(1, 1);
      palette.count(pending[0], 1);
    }
    var patch =
        new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_INDEXED, palette.choose());
    byte[] indices = ((DataBufferByte) patch.getRaster().getDataBuffer()).getData();
    for (int y = 0, i = 0; y < box.height; y++) {
      int at = (box.y + y) * width + box.x;
      for (int x = 0; x < box.width; x++, at++, i++) {
        indices[i] = pending[at] == before[at] ? 0 : palette.indexOf(pending[at]);
      }
    }
    writer.writeToSequence(new IIOImage(patch, null, metadata(patch, box, delay, first)), null);
    out.flushBefore(out.getStreamPosition());
    shown = pending;
  }

  private IIOMetadata metadata(BufferedImage patch, Rectangle box, long delay, boolean first)
      throws IOException {
    var root = new IIOMetadataNode(FORMAT);
    append(
        root,
        "ImageDescriptor",
        Map.of(
            "imageLeftPosition",
            box.x,
            "imageTopPosition",
            box.y,
            "imageWidth",
            box.width,
            "imageHeight",
            box.height,
            "interlaceFlag",
            "FALSE"));
    append(
        root,
        "GraphicControlExtension",
        Map.of(
            "disposalMethod",
            "doNotDispose",
            "userInputFlag",
            "FALSE",
            "transparentColorFlag",
            "TRUE",
            "delayTime",
            delay,
            "transparentColorIndex",
            0));
    if (first && loop) {
      append(
              append(root, "ApplicationExtensions", Map.of()),
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
          .setUserObject(new byte[] {1, 0, 0});
    }
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch), null);
    metadata.mergeTree(FORMAT, root);
    return metadata;
  }

  private static IIOMetadataNode append(
      IIOMetadataNode parent, String name, Map<String, Object> attributes) {
    var node = new IIOMetadataNode(name);
    attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
    parent.appendChild(node);
    return node;
  }
}
