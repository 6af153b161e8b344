package io.d3j.data;

import io.d3j.format.internal.NumberParser;
import java.time.ZonedDateTime;
import java.util.Locale;

/** One field of a table, read by the conventions of its column. */
record Field(String text, int column, Conventions conventions) implements Scalar {
  @Override
  public double number() {
    double number = Blanks.isBlank(text, 0, text.length()) ? Double.NaN : NumberParser.parse(text);
    if (!Double.isNaN(number)
        && (Double.isInfinite(number) || conventions.isPlain(text, 0, text.length(), column))) {
      return number;
    }
    if (Blanks.isMissing(text)) {
      return Double.NaN;
    }
    return switch (Blanks.trim(text).toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "∞" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity", "-∞", "−∞" -> Double.NEGATIVE_INFINITY;
      default -> NumberParser.parse(numeral());
    };
  }

  @Override
  public String numeral() {
    String numeral = conventions.numeral(text, column);
    if (numeral == null) {
      throw new BadValue(
          text,
          NumberSpelling.isNumber(text)
              ? "does not have the decimal mark that Source.decimal sets"
              : "is not a number; correct it, or read it as a string");
    }
    return numeral;
  }

  @Override
  public ZonedDateTime date() {
    return conventions.date(text, column);
  }
}
