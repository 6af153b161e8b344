package io.d3j.conformance;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/**
 * Compares opaque pictures. Renderers smooth edges differently, so what counts is the mean
 * difference in a channel over a small window: a large one is a flaw anywhere, and a slight one is
 * a flaw where both pictures are flat. Small text that is one CSS pixel out of place can pass.
 */
public final class Pictures {
  private static final int WINDOW = 5;
  private static final int AT_EDGES = 56;
  private static final int WHERE_FLAT = 6;

  /** Fewer pixels than one missing letter of 10px text makes at twice the size. */
  private static final int ALLOWED_FLAWS = 20;

  private Pictures() {}

  /**
   * Fails unless two pictures look alike, saving them and their flaws in {@code target/pictures}.
   */
  public static void assertAlike(String name, BufferedImage expected, BufferedImage actual) {
    int width = Math.min(expected.getWidth(), actual.getWidth());
    int height = Math.min(expected.getHeight(), actual.getHeight());
    int[] a = expected.getRGB(0, 0, width, height, null, 0, width);
    int[] b = actual.getRGB(0, 0, width, height, null, 0, width);
    var difference = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int flaws = 0;
    for (int y = 0; y + WINDOW <= height; y++) {
      for (int x = 0; x + WINDOW <= width; x++) {
        int centre = (y + WINDOW / 2) * width + x + WINDOW / 2;
        if (a[centre] != b[centre] && isFlawed(a, b, y * width + x, width)) {
          flaws++;
          difference.setRGB(x + WINDOW / 2, y + WINDOW / 2, 0xffffff);
        }
      }
    }
    // A fractional size is rounded one way or the other.
    boolean sameSize =
        Math.abs(expected.getWidth() - actual.getWidth()) <= 1
            && Math.abs(expected.getHeight() - actual.getHeight()) <= 1;
    if (flaws > ALLOWED_FLAWS || !sameSize) {
      save(name + "-expected", expected);
      save(name + "-actual", actual);
      Path saved = save(name + "-difference", difference);
      throw new AssertionError(
          name
              + (sameSize ? " differs at " + flaws + " pixels" : " differs in size")
              + ": see "
              + saved);
    }
  }

  private static boolean isFlawed(int[] a, int[] b, int corner, int width) {
    for (int shift = 0; shift < 24; shift += 8) {
      int sum = 0;
      int unevenness = 0;
      for (int k = 0; k < WINDOW * WINDOW; k++) {
        int at = corner + k / WINDOW * width + k % WINDOW;
        sum += channel(a[at], shift) - channel(b[at], shift);
        unevenness =
            Math.max(unevenness, Math.abs(channel(a[at], shift) - channel(a[corner], shift)));
        unevenness =
            Math.max(unevenness, Math.abs(channel(b[at], shift) - channel(b[corner], shift)));
      }
      if (Math.abs(sum) > WINDOW * WINDOW * (unevenness > WHERE_FLAT ? AT_EDGES : WHERE_FLAT)) {
        return true;
      }
    }
    return false;
  }

  private static int channel(int rgb, int shift) {
    return rgb >> shift & 255;
  }

  private static Path save(String name, BufferedImage image) {
    try {
      Path file = Files.createDirectories(Path.of("target", "pictures")).resolve(name + ".png");
      ImageIO.write(image, "png", file.toFile());
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
