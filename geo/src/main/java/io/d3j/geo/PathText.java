package io.d3j.geo;

import io.d3j.format.internal.NumberText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes planar traces as SVG path data. */
final class PathText implements Stage {
  /** A double has no more decimal places worth rounding to. */
  private static final int MOST_DIGITS = 15;

  /** Room for a command letter, a pair of numbers and the fixed text around them. */
  private static final int COMMAND_ROOM = 2 * NumberText.MAX_LENGTH + 16;

  private static final byte[] EMPTY = {};

  private final int digits;
  private final double radius;
  private byte[] text = EMPTY;
  private int length;

  PathText(int digits, double radius) {
    this.digits = digits;
    this.radius = radius;
  }

  /** Returns null if nothing was drawn. */
  @Nullable String result() {
    return length == 0 ? null : new String(text, 0, length, StandardCharsets.ISO_8859_1);
  }

  @Override
  public void point(double x, double y) {
    reserve(4 * COMMAND_ROOM);
    command('M', x, y);
    command('m', 0, radius);
    halfCircle(-2 * radius);
    halfCircle(2 * radius);
    text[length++] = 'z';
  }

  private void halfCircle(double dy) {
    command('a', radius, radius);
    for (char c : " 0 1,1".toCharArray()) {
      text[length++] = (byte) c;
    }
    command(' ', 0, dy);
  }

  @Override
  public void line(Trace trace, int from, int to) {
    int usualVertex = 2 * (Math.min(digits, MOST_DIGITS) + 5);
    reserve((long) (to - from) * usualVertex + COMMAND_ROOM);
    for (int i = from; i < to; i++) {
      reserve(COMMAND_ROOM);
      command(i == from ? 'M' : 'L', trace.x(i), trace.y(i));
    }
  }

  @Override
  public void ring(Trace trace, int from, int to) {
    line(trace, from, to);
    text[length++] = 'Z';
  }

  private void command(char letter, double x, double y) {
    text[length] = (byte) letter;
    int comma = number(length + 1, x);
    text[comma] = ',';
    length = number(comma + 1, y);
  }

  private int number(int at, double value) {
    return digits > MOST_DIGITS
        ? NumberText.write(text, at, value)
        : NumberText.writeRounded(text, at, value, digits);
  }

  private void reserve(long count) {
    if (count > text.length - length) {
      text = Arrays.copyOf(text, Math.toIntExact(Math.max(length + count, text.length * 3L / 2)));
    }
  }
}
