package io.d3j.array;

import static io.d3j.array.ArrayOps.blur;
import static io.d3j.array.ArrayOps.blur2;
import static io.d3j.array.ArrayOps.blurImage;
import static io.d3j.array.ArrayOps.map;
import static io.d3j.array.ArrayOps.range;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.d3j.conformance.Expected;
import org.junit.jupiter.api.Test;

class BlurTest {

  @Test
  void linesGridsAndImagesEqualD3s() {
    Expected.forEachCase(
        "blur",
        c -> {
          int width = c.get("width").integer();
          int height = c.get("height").integer();
          double rx = c.get("rx").number();
          double ry = c.get("ry").number();
          c.get("line").assertEqualTo(blur(c.get("values").numbers(), rx));
          c.get("grid").assertEqualTo(blur2(c.get("values").numbers(), width, height, rx, ry));
          double[] channels = c.get("rgba").numbers();
          byte[] rgba = new byte[channels.length];
          for (int i = 0; i < rgba.length; i++) {
            rgba[i] = (byte) (int) channels[i];
          }
          blurImage(rgba, width, height, rx, ry);
          c.get("image").assertEqualTo(map(range(rgba.length), i -> Byte.toUnsignedInt(rgba[i])));
        });
  }

  @Test
  void aHugeRadiusAveragesTheEdges() {
    assertArrayEquals(new double[] {5, 5, 5}, blur(new double[] {0, 99, 10}, 1e15), 1e-9);
  }

  @Test
  void badRadiiAndSizesAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> blur(new double[3], Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> blur2(new double[3], 2, 2, 1));
  }
}
