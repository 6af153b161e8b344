package io.d3j.export.internal.raster;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * At most 255 colours for some pixels, by a variant of Heckbert's median cut: the box with the most
 * squared error is split at its mean. A colour that fills most of its box is kept exactly.
 */
final class Palette {
  private static final int SIZE = 255;

  /** As an {@code Integer}, a grey's red cancels its blue in a hash table, and greys collide. */
  private record Rgb(int value) {
    @Override
    public int hashCode() {
      return value * 0x9e3779b1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Rgb rgb && rgb.value == value;
    }
  }

  private static final class Box {
    final List<Map.Entry<Rgb, int[]>> colors;
    final double[] mean = new double[3];
    final double[] error = new double[3];
    long weight;

    Box(List<Map.Entry<Rgb, int[]>> colors) {
      this.colors = colors;
      for (var color : colors) {
        int count = color.getValue()[0];
        weight += count;
        for (int k = 0; k < 3; k++) {
          double value = channel(color.getKey().value, k);
          mean[k] += count * value;
          error[k] += count * value * value;
        }
      }
      for (int k = 0; k < 3; k++) {
        error[k] -= mean[k] * mean[k] / (double) weight;
        mean[k] /= (double) weight;
      }
    }

    double totalError() {
      return colors.size() == 1 ? -1 : error[0] + error[1] + error[2];
    }

    List<Box> split() {
      int k = error[0] >= Math.max(error[1], error[2]) ? 0 : error[1] >= error[2] ? 1 : 2;
      var halves =
          colors.stream()
              .collect(
                  Collectors.partitioningBy(color -> channel(color.getKey().value, k) <= mean[k]));
      return halves.values().stream().map(Box::new).toList();
    }

    int color() {
      for (var color : colors) {
        if (2L * color.getValue()[0] > weight) {
          return color.getKey().value;
        }
      }
      return (int) (Math.round(mean[0]) | Math.round(mean[1]) << 8 | Math.round(mean[2]) << 16);
    }
  }

  private final Map<Rgb, int[]> counts = new HashMap<>();
  private final Map<Rgb, Integer> indices = new HashMap<>();

  // Charts are mostly runs of one colour.
  private int lastColor;
  private byte lastIndex;

  private static int channel(int rgb, int k) {
    return rgb >> (8 * k) & 255;
  }

  void count(int rgb, int pixels) {
    counts.computeIfAbsent(new Rgb(rgb), unused -> new int[1])[0] += pixels;
  }

  /** Chooses the colours. Index 0 is transparent. */
  IndexColorModel choose() {
    var boxes = new PriorityQueue<Box>(Comparator.comparingDouble(box -> -box.totalError()));
    boxes.add(new Box(new ArrayList<>(counts.entrySet())));
    while (boxes.size() < SIZE && boxes.element().colors.size() > 1) {
      boxes.addAll(boxes.remove().split());
    }
    // GIF's tables have a power of two of entries.
    int[] table = new int[Math.max(4, Integer.highestOneBit(boxes.size()) * 2)];
    for (int index = 1; !boxes.isEmpty(); index++) {
      Box box = boxes.remove();
      table[index] = box.color();
      for (var color : box.colors) {
        indices.put(color.getKey(), index);
      }
    }
    return new IndexColorModel(8, table.length, table, 0, false, 0, DataBuffer.TYPE_BYTE);
  }

  byte indexOf(int rgb) {
    if (rgb != lastColor) {
      lastColor = rgb;
      lastIndex = indices.getOrDefault(new Rgb(rgb), 0).byteValue();
    }
    return lastIndex;
  }
}
