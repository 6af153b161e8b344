package io.d3j.format;

import java.util.List;

/**
 * The conventions from which {@link Formats#formatLocale(FormatLocaleDefinition)} makes a locale.
 * Mutable and chainable; the locale takes a copy.
 *
 * <pre>{@code
 * new FormatLocaleDefinition().decimal(",").thousands(".").grouping(3).currency("", " €")
 * }</pre>
 */
public final class FormatLocaleDefinition {
  private String decimal = ".";
  private String thousands = "";
  private int[] grouping = {};
  private List<String> currency = List.of("", "");
  private List<String> numerals = List.of();
  private String percent = "%";
  private String minus = "−";
  private String nan = "NaN";

  /** Creates a definition with a decimal point, and neither grouping nor currency. */
  public FormatLocaleDefinition() {}

  /** Returns the decimal separator. */
  public String decimal() {
    return decimal;
  }

  /** Sets the decimal separator. */
  public FormatLocaleDefinition decimal(String decimal) {
    this.decimal = decimal;
    return this;
  }

  /** Returns the separator between groups of digits. */
  public String thousands() {
    return thousands;
  }

  /** Sets the separator between groups of digits. */
  public FormatLocaleDefinition thousands(String thousands) {
    this.thousands = thousands;
    return this;
  }

  /** Returns the suffix of percentages. */
  public String percent() {
    return percent;
  }

  /** Sets the suffix of percentages. */
  public FormatLocaleDefinition percent(String percent) {
    this.percent = percent;
    return this;
  }

  /** Returns the minus sign, by default U+2212. */
  public String minus() {
    return minus;
  }

  /** Sets the minus sign, by default U+2212. */
  public FormatLocaleDefinition minus(String minus) {
    this.minus = minus;
    return this;
  }

  /** Returns the text for NaN. */
  public String nan() {
    return nan;
  }

  /** Sets the text for NaN. */
  public FormatLocaleDefinition nan(String nan) {
    this.nan = nan;
    return this;
  }

  /** Returns the sizes of the groups of digits. */
  public int[] grouping() {
    return grouping.clone();
  }

  /**
   * Sets the sizes of the groups of digits, from the point leftwards, repeated as needed.
   *
   * @throws IllegalArgumentException if a size is not positive
   */
  public FormatLocaleDefinition grouping(int... sizes) {
    for (int size : sizes) {
      if (size < 1) {
        throw new IllegalArgumentException("Invalid group size " + size + ": it must be positive");
      }
    }
    grouping = sizes.clone();
    return this;
  }

  /** Returns the currency's prefix and suffix. */
  public List<String> currency() {
    return currency;
  }

  /** Sets what the {@code $} symbol puts before and after a number. */
  public FormatLocaleDefinition currency(String prefix, String suffix) {
    currency = List.of(prefix, suffix);
    return this;
  }

  /** Returns the replacements for the digits 0 to 9, or an empty list. */
  public List<String> numerals() {
    return numerals;
  }

  /**
   * Sets the replacements for the digits 0 to 9.
   *
   * @throws IllegalArgumentException unless there are ten, or none
   */
  public FormatLocaleDefinition numerals(String... digits) {
    if (digits.length != 10 && digits.length != 0) {
      throw new IllegalArgumentException(
          "Invalid numerals " + List.of(digits) + ": expected ten, for the digits 0 to 9");
    }
    numerals = List.of(digits);
    return this;
  }

  /** Returns an independent copy. */
  public FormatLocaleDefinition copy() {
    var copy = new FormatLocaleDefinition().decimal(decimal).thousands(thousands);
    copy.grouping = grouping;
    copy.currency = currency;
    copy.numerals = numerals;
    return copy.percent(percent).minus(minus).nan(nan);
  }
}
