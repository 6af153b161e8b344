package io.d3j.format;

import org.jspecify.annotations.Nullable;

/**
 * The parts of a specifier, {@code [[fill]align][sign][symbol][0][width][,][.precision][~][type]}.
 * Mutable and chainable, so not for sharing between threads while it changes; a format made from it
 * is unaffected by later changes. Setters throw {@link IllegalArgumentException} for what the
 * grammar does not allow.
 */
public final class FormatSpecifier {
  static final String ALIGNS = "<>=^";
  static final String SIGNS = "+-( ";
  static final String SYMBOLS = "$#";
  static final String TYPES = "%abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private String fill = " ";
  private String align = ">";
  private String sign = "-";
  private String symbol = "";
  private boolean zero;
  private @Nullable Integer width;
  private boolean comma;
  private @Nullable Integer precision;
  private boolean trim;
  private String type = "";

  /** Creates the empty specifier. */
  public FormatSpecifier() {}

  /** Returns the character that pads. */
  public String fill() {
    return fill;
  }

  /** Sets the character that pads. */
  public FormatSpecifier fill(String fill) {
    this.fill = checkFill(fill);
    return this;
  }

  /** Returns where the value sits in its width. */
  public String align() {
    return align;
  }

  /**
   * Sets the alignment: {@code >} right, {@code <} left, {@code ^} centre, {@code =} after the
   * sign.
   */
  public FormatSpecifier align(String align) {
    this.align = oneOf(ALIGNS, align, "align");
    return this;
  }

  /** Returns how the sign shows. */
  public String sign() {
    return sign;
  }

  /** Sets the sign: {@code -}, {@code +}, a space, or {@code (} for parentheses. */
  public FormatSpecifier sign(String sign) {
    this.sign = oneOf(SIGNS, sign, "sign");
    return this;
  }

  /** Returns the symbol, or the empty string. */
  public String symbol() {
    return symbol;
  }

  /** Sets the symbol: {@code $} for currency, {@code #} for a radix prefix, or empty. */
  public FormatSpecifier symbol(String symbol) {
    this.symbol = symbol.isEmpty() ? "" : oneOf(SYMBOLS, symbol, "symbol");
    return this;
  }

  /** Returns whether zeros pad the digits. */
  public boolean zero() {
    return zero;
  }

  /** Sets whether zeros pad the digits. */
  public FormatSpecifier zero(boolean zero) {
    this.zero = zero;
    return this;
  }

  /** Returns the least length, or null if unset. */
  public @Nullable Integer width() {
    return width;
  }

  /** Sets the least length, or unsets it with null. */
  public FormatSpecifier width(@Nullable Integer width) {
    this.width = width;
    return this;
  }

  /** Returns whether digits are grouped. */
  public boolean comma() {
    return comma;
  }

  /** Sets whether digits are grouped. */
  public FormatSpecifier comma(boolean comma) {
    this.comma = comma;
    return this;
  }

  /** Returns the decimals or significant digits, or null if unset. */
  public @Nullable Integer precision() {
    return precision;
  }

  /** Sets the decimals or significant digits, as the type has it, or unsets them with null. */
  public FormatSpecifier precision(@Nullable Integer precision) {
    this.precision = precision;
    return this;
  }

  /** Returns whether trailing zeros are dropped. */
  public boolean trim() {
    return trim;
  }

  /** Sets whether trailing zeros are dropped. */
  public FormatSpecifier trim(boolean trim) {
    this.trim = trim;
    return this;
  }

  /** Returns the notation, or the empty string. */
  public String type() {
    return type;
  }

  /** Sets the notation: a letter, {@code %}, or empty. */
  public FormatSpecifier type(String type) {
    this.type = type.isEmpty() ? "" : oneOf(TYPES, type, "type");
    return this;
  }

  /** Returns an independent copy. */
  public FormatSpecifier copy() {
    return SpecifierParser.parse(toString());
  }

  /** Returns the specifier's text, with its defaults spelt out. */
  @Override
  public String toString() {
    var text = new StringBuilder(fill).append(align).append(sign).append(symbol);
    text.append(zero ? "0" : "");
    if (width != null) {
      text.append(Math.max(1, width));
    }
    text.append(comma ? "," : "");
    if (precision != null) {
      text.append('.').append(Math.max(0, precision));
    }
    return text.append(trim ? "~" : "").append(type).toString();
  }

  private static String checkFill(String fill) {
    if (fill.length() != 1 || !SpecifierParser.canFill(fill.charAt(0))) {
      throw new IllegalArgumentException(
          "Invalid fill \"" + fill + "\": expected one character that is not a line break");
    }
    return fill;
  }

  private static String oneOf(String choices, String value, String part) {
    if (value.length() != 1 || !choices.contains(value)) {
      throw new IllegalArgumentException(
          "Invalid " + part + " \"" + value + "\": expected one character of \"" + choices + "\"");
    }
    return value;
  }
}
