package io.d3j.format.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.d3j.conformance.Expected;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumberTextTest {

  @Test
  void shortestAndRoundedTextEqualJavaScripts() {
    Expected.forEachCase(
        "numbers",
        c -> {
          double value = c.get("value").number();
          c.get("text").assertEqualTo(NumberText.of(value));
          byte[] out = new byte[1 + NumberText.MAX_LENGTH];
          c.get("text").assertEqualTo(written(out, NumberText.write(out, 1, value)));
          c.get("rounded")
              .assertEqualTo(
                  written(out, NumberText.writeRounded(out, 1, value, c.get("digits").integer())));
        });
  }

  @Test
  void fixedPrecisionAndExponentialTextEqualJavaScripts() {
    Expected.forEachCase(
        "numbers",
        c -> {
          double value = c.get("value").number();
          int digits = c.get("digits").integer();
          c.get("fixed").assertEqualTo(RoundedText.toFixed(value, digits));
          c.get("precision").assertEqualTo(RoundedText.toPrecision(value, digits + 1));
          c.get("exponential").assertEqualTo(RoundedText.toExponential(value, digits));
          c.get("shortest").assertEqualTo(RoundedText.toExponential(value));
        });
  }

  @Test
  void parsingEqualsJavaScripts() {
    Expected.forEachCase(
        "parsing",
        c -> {
          String text = c.get("text").string();
          assertEquals(c.get("value").number(), NumberParser.parse(text));
          assertEquals(
              c.get("value").number(), NumberParser.parse("1" + text + "1", 1, text.length() + 1));
        });
  }

  @Test
  void anyDoubleReadsBackFromItsText() {
    var random = new SplittableRandom(1);
    for (int i = 0; i < 50_000; i++) {
      double value = Double.longBitsToDouble(random.nextLong());
      String text = NumberText.of(value);
      assertEquals(value, Double.parseDouble(text));
      assertEquals(value, NumberParser.parse(text));
    }
  }

  private static String written(byte[] out, int end) {
    assertEquals(0, out[0]);
    return new String(out, 1, end - 1, StandardCharsets.US_ASCII);
  }
}
