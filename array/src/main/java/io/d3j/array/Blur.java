package io.d3j.array;

/** Approximates a Gaussian blur by three moving averages each way, repeating the edge values. */
final class Blur {
  private static final int PASSES = 3;
  private static final int CHANNELS = 4;

  // Past the end of a line a window only repeats one value, which a product sums at once.
  private static final int LONGEST_SUMMED_OVERHANG = 1_024;

  private Blur() {}

  static double[] line(double[] values, double radius) {
    return grid(values, values.length, 1, radius, 0);
  }

  static double[] grid(double[] values, int width, int height, double rx, double ry) {
    check(values.length, 1, width, height, rx, ry);
    blur(values, width, height, rx, ry, false);
    return values;
  }

  static byte[] image(byte[] rgba, int width, int height, double rx, double ry) {
    check(rgba.length, CHANNELS, width, height, rx, ry);
    double[] plane = new double[width * height];
    for (int channel = 0; channel < CHANNELS; channel++) {
      for (int i = 0; i < plane.length; i++) {
        plane[i] = Byte.toUnsignedInt(rgba[i * CHANNELS + channel]);
      }
      blur(plane, width, height, rx, ry, true);
      for (int i = 0; i < plane.length; i++) {
        rgba[i * CHANNELS + channel] = (byte) (int) plane[i];
      }
    }
    return rgba;
  }

  private static void blur(
      double[] values, int width, int height, double rx, double ry, boolean rounded) {
    if (width == 0 || height == 0) {
      return;
    }
    for (int y = 0; rx > 0 && y < height; y++) {
      blurLine(values, y * width, 1, width, rx, rounded);
    }
    for (int x = 0; ry > 0 && x < width; x++) {
      blurLine(values, x, width, height, ry, rounded);
    }
  }

  private static void blurLine(
      double[] values, int start, int stride, int length, double radius, boolean rounded) {
    double[] line = new double[length];
    double[] spare = new double[length];
    for (int i = 0; i < length; i++) {
      line[i] = values[start + i * stride];
    }
    for (int pass = 0; pass < PASSES; pass++) {
      average(line, spare, radius);
      for (int i = 0; i < length; i++) {
        line[i] = rounded ? Math.rint(spare[i]) : spare[i];
      }
    }
    for (int i = 0; i < length; i++) {
      values[start + i * stride] = line[i];
    }
  }

  /** A fractional radius gives the two values just outside the window that much weight. */
  private static void average(double[] from, double[] to, double radius) {
    int last = from.length - 1;
    double whole = Math.floor(radius);
    double fraction = radius - whole;
    int reach = (int) Math.min(whole, last + LONGEST_SUMMED_OVERHANG);
    double sum = whole * from[0] + (whole > reach ? (whole - reach) * from[last] : 0);
    for (int i = 0; i < reach; i++) {
      sum += from[Math.min(last, i)];
    }
    for (int i = 0; i <= last; i++) {
      sum += from[Math.min(last, i + reach)];
      double fringe =
          fraction == 0
              ? 0
              : fraction * (from[Math.max(0, i - reach - 1)] + from[Math.min(last, i + reach + 1)]);
      to[i] = (sum + fringe) / (2 * radius + 1);
      sum -= from[Math.max(0, i - reach)];
    }
  }

  private static void check(int length, int channels, int width, int height, double rx, double ry) {
    for (double radius : new double[] {rx, ry}) {
      if (radius < 0 || !Double.isFinite(radius)) {
        throw new IllegalArgumentException(
            "Invalid radius " + radius + ": it must be finite and not negative");
      }
    }
    if (width < 0 || height < 0 || (long) width * height > length / channels) {
      throw new IllegalArgumentException(
          "Invalid size "
              + width
              + " by "
              + height
              + ": the data has "
              + length / channels
              + " cells");
    }
  }
}
