package io.d3j.color.internal;

import io.d3j.format.internal.NumberText;
import java.nio.charset.StandardCharsets;

/** Writes sRGB channels as CSS text, with no colour object in between. */
public final class RgbText {
  private static final int LONGEST_OPAQUE = "rgb(255, 255, 255)".length();

  private RgbText() {}

  /** Rounds and clamps a channel; NaN is 0. */
  public static int toByte(double channel) {
    return channel >= 255 ? 255 : channel > 0 ? (int) Math.round(channel) : 0;
  }

  /** Clamps an opacity; NaN is 1. */
  public static double toOpacity(double opacity) {
    return opacity < 1 ? Math.max(0, opacity) : 1;
  }

  /** Returns {@code rgb(r, g, b)}, or {@code rgba(r, g, b, opacity)} unless opaque. */
  public static String css(double r, double g, double b, double opacity) {
    boolean translucent = opacity < 1;
    byte[] text = new byte[LONGEST_OPAQUE + (translucent ? 3 + NumberText.MAX_LENGTH : 0)];
    text[0] = 'r';
    text[1] = 'g';
    text[2] = 'b';
    int end = 3;
    if (translucent) {
      text[end++] = 'a';
    }
    text[end++] = '(';
    end = comma(text, decimal(text, end, toByte(r)));
    end = comma(text, decimal(text, end, toByte(g)));
    end = decimal(text, end, toByte(b));
    if (translucent) {
      end = NumberText.write(text, comma(text, end), toOpacity(opacity));
    }
    text[end++] = ')';
    return new String(text, 0, end, StandardCharsets.ISO_8859_1);
  }

  /** Returns {@code #} and two hexadecimal digits for each channel. */
  public static String hex(double... channels) {
    byte[] text = new byte[1 + 2 * channels.length];
    text[0] = '#';
    for (int i = 0; i < channels.length; i++) {
      int value = toByte(channels[i]);
      text[2 * i + 1] = (byte) Character.forDigit(value >> 4, 16);
      text[2 * i + 2] = (byte) Character.forDigit(value & 15, 16);
    }
    return new String(text, StandardCharsets.ISO_8859_1);
  }

  private static int decimal(byte[] text, int start, int value) {
    int end = start;
    if (value >= 100) {
      text[end++] = (byte) ('0' + value / 100);
    }
    if (value >= 10) {
      text[end++] = (byte) ('0' + value / 10 % 10);
    }
    text[end] = (byte) ('0' + value % 10);
    return end + 1;
  }

  private static int comma(byte[] text, int start) {
    text[start] = ',';
    text[start + 1] = ' ';
    return start + 2;
  }
}
