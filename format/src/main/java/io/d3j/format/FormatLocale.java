package io.d3j.format;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Makes formats that follow one locale's conventions. Immutable and thread-safe. */
public final class FormatLocale {
  static final FormatLocale US_ENGLISH =
      new FormatLocale(new FormatLocaleDefinition().thousands(",").grouping(3).currency("$", ""));

  private final FormatLocaleDefinition definition;
  private final Units units;

  FormatLocale(FormatLocaleDefinition definition) {
    this(definition.copy(), Units.SI);
  }

  private FormatLocale(FormatLocaleDefinition definition, Units units) {
    this.definition = definition;
    this.units = units;
  }

  /**
   * Returns the format for a specifier such as {@code "$,.2f"}.
   *
   * @throws IllegalArgumentException if the specifier is invalid or its width is over the limit
   */
  public NumberFormatter format(String specifier) {
    return format(specifier, Limits.DEFAULT);
  }

  /** As {@link #format(String)}, with another limit on the width. */
  public NumberFormatter format(String specifier, Limits limits) {
    return new NumberFormatter(parse(specifier, limits), definition, units, 0);
  }

  /** As {@link #format(String)}, for a parsed specifier. */
  public NumberFormatter format(FormatSpecifier specifier) {
    return format(specifier.toString());
  }

  /** Returns a fixed-point format that counts every number in the SI prefix of one value. */
  public NumberFormatter formatPrefix(String specifier, double value) {
    return formatPrefix(specifier, value, Limits.DEFAULT);
  }

  /** As {@link #formatPrefix(String, double)}, with another limit on the width. */
  public NumberFormatter formatPrefix(String specifier, double value, Limits limits) {
    return new NumberFormatter(
        parse(specifier, limits).type("f"), definition, units, units.forValue(value));
  }

  /** As {@link #formatPrefix(String, double)}, for a parsed specifier. */
  public NumberFormatter formatPrefix(FormatSpecifier specifier, double value) {
    return formatPrefix(specifier.toString(), value);
  }

  /**
   * Returns a locale whose type {@code s} and prefix formats use K, M, B and T in place of SI
   * prefixes, and nothing below a thousand: $5B and $0.5, rather than $5G and $500m.
   */
  public FormatLocale compact() {
    return compact("K", "M", "B", "T");
  }

  /** As {@link #compact()}, with other suffixes for thousands, millions and so on. */
  public FormatLocale compact(String... suffixes) {
    List<String> names = new ArrayList<>(List.of(suffixes));
    names.add(0, "");
    return new FormatLocale(definition, new Units(0, List.copyOf(names)));
  }

  /** Returns a copy of the conventions, from which to derive another locale. */
  public FormatLocaleDefinition definition() {
    return definition.copy();
  }

  private static FormatSpecifier parse(String text, Limits limits) {
    FormatSpecifier specifier = SpecifierParser.parse(text);
    limits.check(
        Limit.FORMAT_WIDTH,
        Objects.requireNonNullElse(specifier.width(), 0),
        "The width of a format");
    return specifier;
  }
}
