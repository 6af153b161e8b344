package io.d3j.format;

import io.d3j.array.Limits;
import io.d3j.format.internal.Precision;
import io.d3j.format.internal.ValueText;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of d3-format. Those that take no locale use U.S. English. */
public final class Formats {
  private Formats() {}

  /**
   * Returns the format for a specifier, {@code
   * [[fill]align][sign][symbol][0][width][,][.precision][~][type]}, such as {@code "$,.2f"}.
   *
   * @throws IllegalArgumentException if the specifier is invalid or its width is over the limit
   */
  public static NumberFormatter format(String specifier) {
    return FormatLocale.US_ENGLISH.format(specifier);
  }

  /** Returns the format for a specifier, with another limit on its width. */
  public static NumberFormatter format(String specifier, Limits limits) {
    return FormatLocale.US_ENGLISH.format(specifier, limits);
  }

  /** Returns the format for a parsed specifier. */
  public static NumberFormatter format(FormatSpecifier specifier) {
    return FormatLocale.US_ENGLISH.format(specifier);
  }

  /** Returns a fixed-point format that counts every number in the SI prefix of one value. */
  public static NumberFormatter formatPrefix(String specifier, double value) {
    return FormatLocale.US_ENGLISH.formatPrefix(specifier, value);
  }

  /** Returns a fixed-point format that counts every number in the SI prefix of one value. */
  public static NumberFormatter formatPrefix(FormatSpecifier specifier, double value) {
    return FormatLocale.US_ENGLISH.formatPrefix(specifier, value);
  }

  /**
   * Returns a format whose type {@code s}, which is also its default, uses K, M, B and T in place
   * of SI prefixes: {@code formatCompact("$~s")} prints five billion as $5B.
   */
  public static NumberFormatter formatCompact(String specifier) {
    FormatSpecifier parsed = formatSpecifier(specifier);
    return FormatLocale.US_ENGLISH
        .compact()
        .format(parsed.type().isEmpty() ? parsed.type("s").trim(true) : parsed);
  }

  /**
   * Parses a specifier, to inspect or change its parts.
   *
   * @throws IllegalArgumentException if it is invalid
   */
  public static FormatSpecifier formatSpecifier(String specifier) {
    return SpecifierParser.parse(specifier);
  }

  /** Returns the locale with the given conventions. */
  public static FormatLocale formatLocale(FormatLocaleDefinition definition) {
    return new FormatLocale(definition);
  }

  /**
   * Returns the locale for a definition in the form of D3's JSON locale files.
   *
   * @throws IllegalArgumentException if a member is unknown or of the wrong type
   */
  public static FormatLocale formatLocale(Map<String, ? extends @Nullable Object> definition) {
    return new FormatLocale(LocaleDefinitions.of(definition));
  }

  /**
   * Returns the locale with the separators, currency, percent sign and numerals that the running
   * JDK has for a Java locale. That data changes between JDK releases.
   */
  public static FormatLocale formatLocale(Locale locale) {
    return new FormatLocale(LocaleDefinitions.of(locale));
  }

  /** Returns the U.S. English locale that {@code format} and {@code formatPrefix} use. */
  public static FormatLocale formatDefaultLocale() {
    return FormatLocale.US_ENGLISH;
  }

  /** The same as {@code formatLocale}. Unlike D3's, it changes no default: use the result. */
  public static FormatLocale formatDefaultLocale(FormatLocaleDefinition definition) {
    return formatLocale(definition);
  }

  /** The same as {@code formatLocale}. Unlike D3's, it changes no default: use the result. */
  public static FormatLocale formatDefaultLocale(
      Map<String, ? extends @Nullable Object> definition) {
    return formatLocale(definition);
  }

  /** The same as {@code formatLocale}. Unlike D3's, it changes no default: use the result. */
  public static FormatLocale formatDefaultLocale(Locale locale) {
    return formatLocale(locale);
  }

  /** Returns the decimals that tell values a step apart; 0 if the step is zero or not finite. */
  public static int precisionFixed(double step) {
    return (int) Precision.fixed(step);
  }

  /**
   * Returns the decimals that tell values a step apart in the SI prefix of a value; 0 if either is
   * zero or not finite.
   */
  public static int precisionPrefix(double step, double value) {
    return (int) Precision.prefix(step, value);
  }

  /** Returns the significant digits that tell values a step apart, up to a maximum; at least 1. */
  public static int precisionRound(double step, double max) {
    return Math.max(1, (int) Precision.round(step, max));
  }

  /**
   * Joins values as a JavaScript template literal does: {@code str("rotate(", 90.0, ")")} is {@code
   * "rotate(90)"}. Arrays and collections among them are joined with commas.
   */
  public static String str(@Nullable Object... parts) {
    return ValueText.concat(parts);
  }
}
