package io.d3j.format;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Derives locale definitions from the JDK's locale data and from D3's JSON form. */
final class LocaleDefinitions {
  private LocaleDefinitions() {}

  static FormatLocaleDefinition of(Locale locale) {
    var symbols = DecimalFormatSymbols.getInstance(locale);
    var definition =
        new FormatLocaleDefinition()
            .decimal(String.valueOf(symbols.getDecimalSeparator()))
            .thousands(String.valueOf(symbols.getGroupingSeparator()))
            .percent(String.valueOf(symbols.getPercent()))
            .nan(symbols.getNaN());
    if (NumberFormat.getNumberInstance(locale) instanceof DecimalFormat plain
        && plain.getGroupingSize() > 0) {
      definition.grouping(plain.getGroupingSize());
    }
    if (locale.getCountry().equals("IN")) {
      // Lakhs and crores, which DecimalFormat cannot express.
      definition.grouping(3, 2, 2, 2, 2, 2, 2, 2, 2, 2);
    }
    if (NumberFormat.getCurrencyInstance(locale) instanceof DecimalFormat money) {
      definition.currency(money.getPositivePrefix(), money.getPositiveSuffix());
    }
    if (NumberFormat.getPercentInstance(locale) instanceof DecimalFormat percent
        && !percent.getPositiveSuffix().isEmpty()) {
      definition.percent(percent.getPositiveSuffix());
    }
    if (symbols.getZeroDigit() != '0') {
      String[] numerals = new String[10];
      for (int digit = 0; digit < numerals.length; digit++) {
        numerals[digit] = Character.toString(symbols.getZeroDigit() + digit);
      }
      definition.numerals(numerals);
    }
    return definition;
  }

  static FormatLocaleDefinition of(Map<String, ? extends @Nullable Object> members) {
    var definition = new FormatLocaleDefinition();
    members.forEach(
        (name, value) -> {
          if (value != null) {
            set(definition, name, value);
          }
        });
    // D3 groups only when it has both the sizes and the separator.
    return members.get("thousands") == null ? definition.grouping(new int[0]) : definition;
  }

  private static void set(FormatLocaleDefinition definition, String name, Object value) {
    switch (name) {
      case "decimal" -> definition.decimal(as(String.class, name, value));
      case "thousands" -> definition.thousands(as(String.class, name, value));
      case "percent" -> definition.percent(as(String.class, name, value));
      case "minus" -> definition.minus(as(String.class, name, value));
      case "nan" -> definition.nan(as(String.class, name, value));
      case "numerals" ->
          definition.numerals(listOf(String.class, name, value).toArray(String[]::new));
      case "grouping" ->
          definition.grouping(
              listOf(Number.class, name, value).stream().mapToInt(Number::intValue).toArray());
      case "currency" -> {
        List<String> affixes = listOf(String.class, name, value);
        if (affixes.size() != 2) {
          throw invalid(name, value, "a prefix and a suffix");
        }
        definition.currency(affixes.get(0), affixes.get(1));
      }
      default ->
          throw invalid(
              "member",
              name,
              "decimal, thousands, grouping, currency, numerals, percent, minus or nan");
    }
  }

  private static <T> List<T> listOf(Class<T> type, String name, Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> as(type, name, item)).toList();
    }
    throw invalid(name, value, "a List");
  }

  private static <T> T as(Class<T> type, String name, Object value) {
    if (!type.isInstance(value)) {
      throw invalid(name, value, "a " + type.getSimpleName());
    }
    return type.cast(value);
  }

  private static IllegalArgumentException invalid(String name, Object value, String expected) {
    return new IllegalArgumentException(
        "Invalid " + name + " \"" + value + "\" in a locale definition: expected " + expected);
  }
}
