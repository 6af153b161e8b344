package io.d3j.format;

import io.d3j.array.internal.JsMath;
import io.d3j.array.internal.Numbers;
import io.d3j.format.internal.Decimal;
import io.d3j.format.internal.NumberParser;
import io.d3j.format.internal.NumberText;
import io.d3j.format.internal.ValueText;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns numbers into text as a specifier and a locale direct. Immutable and thread-safe. */
public final class NumberFormatter
    implements Function<@Nullable Object, String>, DoubleFunction<String> {
  private final String specifier;
  private final char type;
  private final char sign;
  private final int precision;
  private final boolean trim;
  private final double scale;
  private final Units units;
  private final String symbol;
  private final String positivePrefix;
  private final String negativePrefix;
  private final String suffix;
  private final String decimalSeparator;
  private final String nan;
  private final Layout layout;

  /** Every value is counted in the given power of a thousand, which is zero except for prefixes. */
  NumberFormatter(
      FormatSpecifier specifier, FormatLocaleDefinition locale, Units units, int power) {
    char given = specifier.type().isEmpty() ? ' ' : specifier.type().charAt(0);
    boolean known = "%Xbcdefgnoprsx".indexOf(given) >= 0;
    this.specifier = specifier.toString();
    this.units = units;
    type = known && given != 'n' ? given : 'g';
    sign = specifier.sign().charAt(0);
    trim = specifier.trim() || !known;
    int digits = Objects.requireNonNullElse(specifier.precision(), known ? 6 : 12);
    int leastDigits = isOneOf("gprs") ? 1 : 0;
    precision = Math.max(leastDigits, Math.min(leastDigits + 20, digits));
    scale = JsMath.pow(10, -3 * power);

    boolean money = specifier.symbol().equals("$");
    boolean radix = specifier.symbol().equals("#") && isOneOf("boxX");
    symbol =
        money
            ? locale.currency().get(0)
            : radix ? "0".concat(String.valueOf(Character.toLowerCase(type))) : "";
    positivePrefix = (sign == '+' || sign == ' ' ? specifier.sign() : "").concat(symbol);
    negativePrefix = (sign == '(' ? "(" : locale.minus()).concat(symbol);
    String affix = money ? locale.currency().get(1) : isOneOf("%p") ? locale.percent() : "";
    // D3 puts a fixed SI prefix after the currency; "5M €" reads better for compact money.
    suffix =
        units.equals(Units.SI) ? affix.concat(units.name(power)) : units.name(power).concat(affix);
    decimalSeparator = locale.decimal();
    nan = locale.nan();
    layout = new Layout(specifier, locale);
  }

  /** Returns the text of a number. */
  @Override
  public String apply(double value) {
    if (type == 'c') {
      return verbatim(NumberText.of(value));
    }
    if (Double.isNaN(value)) {
      return decorate(nan, "", false);
    }
    double magnitude = Math.abs(value * scale);
    boolean negative = Double.doubleToRawLongBits(value) < 0;
    if (type == 's' && magnitude > 0 && Double.isFinite(magnitude)) {
      Decimal rounded = Decimal.significant(magnitude, precision);
      int power = units.forExponent(rounded.exponent());
      return decorate(
          Notation.inUnit(magnitude, rounded, power, units), units.name(power), negative);
    }
    return decorate(Notation.of(type, magnitude, precision), "", negative);
  }

  /**
   * Returns the text of a boxed number, of text that holds a number, or of a date's epoch
   * milliseconds. Null is NaN. The type {@code c} takes any value and prints it as it is.
   *
   * @throws IllegalArgumentException for a value of another kind
   */
  @Override
  public String apply(@Nullable Object value) {
    if (type == 'c') {
      return verbatim(ValueText.of(value));
    }
    return apply(
        value instanceof CharSequence text
            ? NumberParser.parse(text.toString())
            : Numbers.of(value));
  }

  /** Returns the specifier, with its defaults spelt out. */
  @Override
  public String toString() {
    return specifier;
  }

  private String verbatim(String text) {
    return layout.arrange(symbol, "", text.concat(suffix));
  }

  private String decorate(String digits, String unit, boolean negative) {
    String text = trim ? Notation.trim(digits) : digits;
    boolean minus = negative && (sign == '+' || !isZero(text));
    int wholeEnd = isOneOf("boxX") ? text.length() : Notation.endOfDigits(text, 0);
    String rest = text.substring(wholeEnd);
    if (rest.startsWith(".") && !decimalSeparator.equals(".")) {
      rest = decimalSeparator.concat(rest.substring(1));
    }
    return layout.arrange(
        minus ? negativePrefix : positivePrefix,
        text.substring(0, wholeEnd),
        rest.concat(unit).concat(suffix).concat(minus && sign == '(' ? ")" : ""));
  }

  private static boolean isZero(String digits) {
    return digits.charAt(0) == '0' && NumberParser.parse(digits) == 0;
  }

  private boolean isOneOf(String types) {
    return types.indexOf(type) >= 0;
  }
}
