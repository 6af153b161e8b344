package io.d3j.path;

import io.d3j.format.internal.NumberText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Collects drawing commands as the text of an SVG {@code d} attribute, which {@link #toString}
 * returns. A path belongs to one thread at a time.
 */
public final class Path implements PathSink {
  /** A double has no more decimal places worth rounding to. */
  private static final int MOST_DIGITS = 15;

  /** Room for the longest command: six numbers, a separator for each, and two flags. */
  private static final int COMMAND_ROOM = 6 * (NumberText.MAX_LENGTH + 1) + 8;

  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final int digits;
  private byte[] text = new byte[2 * COMMAND_ROOM];
  private int length;

  private boolean hasStart;
  private double startX;
  private double startY;
  private boolean hasPen;
  private double penX;
  private double penY;

  /** Makes an empty path that writes numbers in full. */
  public Path() {
    this(Integer.MAX_VALUE);
  }

  /**
   * Makes an empty path that rounds numbers to at most this many decimal places; above 15 they are
   * written in full.
   *
   * @throws IllegalArgumentException if {@code digits} is negative
   */
  public Path(int digits) {
    if (digits < 0) {
      throw new IllegalArgumentException(
          "Invalid digits " + digits + ": the number of decimal places must be 0 or more");
    }
    this.digits = digits;
  }

  @Override
  public void moveTo(double x, double y) {
    begin('M');
    pair(x, y);
    startSubpath(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    begin('L');
    endAt(x, y);
  }

  @Override
  public void quadraticCurveTo(double cx, double cy, double x, double y) {
    begin('Q');
    pair(cx, cy);
    put(',');
    endAt(x, y);
  }

  @Override
  public void bezierCurveTo(double cx1, double cy1, double cx2, double cy2, double x, double y) {
    begin('C');
    pair(cx1, cy1);
    put(',');
    pair(cx2, cy2);
    put(',');
    endAt(x, y);
  }

  /**
   * Rounds the corner that the current point, (x1, y1) and (x2, y2) make, and stops where the arc
   * meets the second side.
   *
   * @throws IllegalArgumentException if the radius is negative
   */
  public void arcTo(double x1, double y1, double x2, double y2, double radius) {
    Arcs.checkRadius(radius);
    if (!hasPen) {
      begin('M');
      endAt(x1, y1);
      return;
    }
    if (!Arcs.isSide(penX - x1, penY - y1)) {
      return;
    }
    Fillet fillet = Fillet.of(penX, penY, x1, y1, x2, y2, radius);
    if (fillet == null) {
      lineTo(x1, y1);
      return;
    }
    if (fillet.needsLine()) {
      lineTo(fillet.x0(), fillet.y0());
    }
    circularArc(radius, false, fillet.clockwise(), fillet.x1(), fillet.y1());
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if the radius is negative
   */
  @Override
  public void arc(
      double x,
      double y,
      double radius,
      double startAngle,
      double endAngle,
      boolean anticlockwise) {
    Arcs.checkRadius(radius);
    double dx = radius * StrictMath.cos(startAngle);
    double dy = radius * StrictMath.sin(startAngle);
    double fromX = x + dx;
    double fromY = y + dy;
    // As in D3, only an arc that is really drawn moves the pen.
    if (!hasPen || Arcs.apart(penX, penY, fromX, fromY)) {
      begin(hasPen ? 'L' : 'M');
      pair(fromX, fromY);
    }
    if (!(radius > 0)) {
      return;
    }
    double sweep = Arcs.sweep(startAngle, endAngle, anticlockwise);
    if (sweep > Arcs.TAU - Arcs.EPSILON) {
      // An SVG arc that ends where it starts draws nothing, so a circle takes two halves.
      circularArc(radius, true, !anticlockwise, x - dx, y - dy);
      circularArc(radius, true, !anticlockwise, fromX, fromY);
    } else if (sweep > Arcs.EPSILON) {
      double toX = x + radius * StrictMath.cos(endAngle);
      double toY = y + radius * StrictMath.sin(endAngle);
      circularArc(radius, sweep >= Math.PI, !anticlockwise, toX, toY);
    }
  }

  @Override
  public void rect(double x, double y, double width, double height) {
    moveTo(x, y);
    begin('h');
    number(width);
    put('v');
    number(height);
    put('h');
    number(-width);
    put('Z');
  }

  @Override
  public void closePath() {
    if (hasPen) {
      begin('Z');
      hasPen = hasStart;
      penX = startX;
      penY = startY;
    }
  }

  /** Returns whether nothing has been drawn. */
  public boolean isEmpty() {
    return length == 0;
  }

  /** Makes room for this many characters in all, which saves copying as a long path grows. */
  public void ensureCapacity(int characters) {
    if (characters > text.length) {
      text = Arrays.copyOf(text, Math.min(characters, LARGEST_ARRAY));
    }
  }

  /** Returns the path data, or the empty string if nothing has been drawn. */
  @Override
  public String toString() {
    return new String(text, 0, length, StandardCharsets.ISO_8859_1);
  }

  private void circularArc(double radius, boolean large, boolean clockwise, double x, double y) {
    begin('A');
    pair(radius, radius);
    put(',');
    put('0');
    put(',');
    put(large ? '1' : '0');
    put(',');
    put(clockwise ? '1' : '0');
    put(',');
    endAt(x, y);
  }

  private void startSubpath(double x, double y) {
    hasStart = true;
    hasPen = true;
    startX = x;
    startY = y;
    penX = x;
    penY = y;
  }

  private void endAt(double x, double y) {
    pair(x, y);
    hasPen = true;
    penX = x;
    penY = y;
  }

  private void begin(char command) {
    if (text.length - length < COMMAND_ROOM) {
      grow();
    }
    put(command);
  }

  private void grow() {
    if (text.length == LARGEST_ARRAY) {
      throw new IllegalStateException(
          "The path has outgrown the longest possible string: draw fewer points or fewer digits");
    }
    ensureCapacity((int) Math.min(2L * text.length, LARGEST_ARRAY));
  }

  private void pair(double x, double y) {
    number(x);
    put(',');
    number(y);
  }

  private void number(double value) {
    length =
        digits > MOST_DIGITS
            ? NumberText.write(text, length, value)
            : NumberText.writeRounded(text, length, value, digits);
  }

  private void put(char character) {
    text[length++] = (byte) character;
  }
}
