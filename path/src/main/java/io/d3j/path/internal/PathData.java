package io.d3j.path.internal;

import io.d3j.path.PathSink;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Parsed SVG path data, in absolute coordinates and the commands M, L, Q, C, A and Z alone. Unless
 * it is empty, the first is M. Never changes once parsed.
 */
public final class PathData {
  private char[] commands = new char[8];
  private int[] ends = new int[8];
  private double[] numbers = new double[32];
  private int size;
  private boolean valid;

  PathData() {}

  /** Parses a {@code d} attribute. Like a browser, keeps the commands before the first error. */
  public static PathData parse(String text) {
    var data = new PathData();
    data.valid = new PathParser(text, data).parse();
    return data;
  }

  /** Returns whether the whole text was path data. */
  public boolean isValid() {
    return valid;
  }

  /** Returns the number of commands. */
  public int size() {
    return size;
  }

  /** Returns the letter of a command. */
  public char command(int index) {
    return commands[index];
  }

  /** Returns an argument of a command, in SVG's order; for Z, the point that it returns to. */
  public double argument(int index, int position) {
    return numbers[offset(index) + position];
  }

  /** Returns x where a command ends. */
  public double x(int index) {
    return numbers[ends[index] - 2];
  }

  /** Returns y where a command ends. */
  public double y(int index) {
    return numbers[ends[index] - 1];
  }

  /** Returns the arc of an A command, or null if it is a straight line. */
  public @Nullable EllipticalArc arc(int index) {
    return EllipticalArc.between(
        x(index - 1),
        y(index - 1),
        argument(index, 0),
        argument(index, 1),
        argument(index, 2),
        argument(index, 3) != 0,
        argument(index, 4) != 0,
        x(index),
        y(index));
  }

  /** Replays the path, with arcs as cubic curves. */
  public void drawTo(PathSink sink) {
    for (int i = 0; i < size; i++) {
      switch (commands[i]) {
        case 'M' -> sink.moveTo(x(i), y(i));
        case 'L' -> sink.lineTo(x(i), y(i));
        case 'Q' -> sink.quadraticCurveTo(argument(i, 0), argument(i, 1), x(i), y(i));
        case 'C' ->
            sink.bezierCurveTo(
                argument(i, 0), argument(i, 1), argument(i, 2), argument(i, 3), x(i), y(i));
        case 'A' -> drawArc(i, sink);
        default -> sink.closePath();
      }
    }
  }

  private void drawArc(int index, PathSink sink) {
    EllipticalArc arc = arc(index);
    if (arc == null) {
      sink.lineTo(x(index), y(index));
    } else {
      arc.drawTo(sink, x(index), y(index));
    }
  }

  void add(char command, double[] arguments, int count) {
    int offset = offset(size);
    if (size == commands.length) {
      commands = Arrays.copyOf(commands, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    if (offset + count > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numbers.length);
    }
    System.arraycopy(arguments, 0, numbers, offset, count);
    commands[size] = command;
    ends[size++] = offset + count;
  }

  private int offset(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }
}
