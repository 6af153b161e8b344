package io.d3j.interpolate;

import io.d3j.color.internal.CssScanner;
import io.d3j.path.internal.Affine;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a CSS transform list as {@code DOMMatrix} does, and keeps what it does to the plane. */
final class CssTransform {
  private static final int MOST_ARGUMENTS = 16;

  private final String text;
  private final CssScanner scanner;
  private final double[] values = new double[MOST_ARGUMENTS];
  private final String[] units = new String[MOST_ARGUMENTS];
  private final Matrix3d product = new Matrix3d();
  private int count;

  private CssTransform(String text) {
    this.text = text;
    scanner = new CssScanner(text.toLowerCase(Locale.ROOT));
  }

  static Affine parse(@Nullable String text) {
    return text == null || text.strip().equalsIgnoreCase("none")
        ? Affine.IDENTITY
        : new CssTransform(text).list();
  }

  private Affine list() {
    while (!scanner.atEnd()) {
      String name = scanner.name();
      require(scanner.take('('), "a function such as translate(");
      readArguments();
      append(name);
    }
    return product.flatten();
  }

  private void readArguments() {
    count = 0;
    do {
      require(count < MOST_ARGUMENTS, "\")\"");
      scanner.skipSpace();
      values[count] = scanner.number();
      require(!Double.isNaN(values[count]), "a number");
      units[count++] = scanner.take('%') ? "%" : scanner.name();
    } while (scanner.takeAfterSpace(','));
    // CSS closes whatever is open when the text ends.
    require(scanner.take(')') || scanner.atEnd(), "\",\" or \")\"");
  }

  private void append(String name) {
    int most =
        switch (name) {
          case "matrix3d" -> 16;
          case "matrix" -> 6;
          case "rotate3d" -> 4;
          case "translate3d", "scale3d" -> 3;
          case "translate", "scale", "skew" -> 2;
          default -> 1;
        };
    require(
        count == most || (most == 2 && count == 1),
        "a known function with the right number of arguments");
    switch (name) {
      case "matrix" ->
          product.append(
              new Affine(number(0), number(1), number(2), number(3), number(4), number(5)));
      case "matrix3d" -> {
        double[] cells = new double[count];
        Arrays.setAll(cells, this::number);
        product.append(cells);
      }
      case "translate", "translatex", "translate3d" ->
          product.translate(length(0), count > 1 ? length(1) : 0, count > 2 ? length(2) : 0);
      case "translatey" -> product.translate(0, length(0), 0);
      case "translatez" -> product.translate(0, 0, length(0));
      case "scale" -> product.scale(factor(0), factor(count - 1), 1);
      case "scale3d" -> product.scale(factor(0), factor(1), factor(2));
      case "scalex" -> product.scale(factor(0), 1, 1);
      case "scaley" -> product.scale(1, factor(0), 1);
      case "scalez" -> product.scale(1, 1, factor(0));
      case "rotate", "rotatez" -> product.rotate(2, angle(0));
      case "rotatex" -> product.rotate(0, angle(0));
      case "rotatey" -> product.rotate(1, angle(0));
      case "rotate3d" -> product.rotate(number(0), number(1), number(2), angle(3));
      case "skew", "skewx" -> product.append(Affine.skew(angle(0), count > 1 ? angle(1) : 0));
      case "skewy" -> product.append(Affine.skew(0, angle(0)));
      case "perspective" -> {
        require(length(0) >= 0, "a distance that is not negative");
        product.perspective(Math.max(1, length(0)));
      }
      default -> throw invalid("a known function");
    }
  }

  private double number(int index) {
    require(units[index].isEmpty(), "a number with no unit");
    return values[index];
  }

  private double factor(int index) {
    return units[index].equals("%") ? values[index] / 100 : number(index);
  }

  private double angle(int index) {
    return measure(
        index, CssScanner.degreesPer(units[index]), "an angle in deg, rad, grad or turn");
  }

  private double length(int index) {
    double pixels =
        switch (units[index]) {
          case "px" -> 1;
          case "in" -> 96;
          case "cm" -> 96 / 2.54;
          case "mm" -> 96 / 25.4;
          case "q" -> 96 / 101.6;
          case "pt" -> 96 / 72.0;
          case "pc" -> 16;
          default -> Double.NaN;
        };
    return measure(index, pixels, "an absolute length such as 10px");
  }

  private double measure(int index, double perUnit, String expected) {
    if (values[index] == 0 && units[index].isEmpty()) {
      return 0;
    }
    require(!Double.isNaN(perUnit), expected);
    return values[index] * perUnit;
  }

  private void require(boolean met, String expected) {
    if (!met) {
      throw invalid(expected);
    }
  }

  private IllegalArgumentException invalid(String expected) {
    return new IllegalArgumentException(
        "Invalid CSS transform \""
            + text
            + "\": expected "
            + expected
            + " by column "
            + (scanner.position() + 1));
  }
}
