package io.d3j.data;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Year;
import java.time.YearMonth;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts single values to the Java types that record components can have. */
final class Scalars {
  /** Gives null for a missing value, if the type has null. */
  interface Converter {
    @Nullable Object convert(Scalar value);
  }

  private static final double LARGEST_EXACT = 0x1p53;

  private Scalars() {}

  /** Returns the converter to a type, or null if the type is not that of a single value. */
  static @Nullable Converter to(Class<?> type) {
    if (type == String.class || type == CharSequence.class) {
      return Scalar::text;
    }
    if (type.isEnum()) {
      return toEnum(type);
    }
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    Converter present = toPresent(boxed);
    if (present == null || type.isPrimitive()) {
      return present;
    }
    return value -> Blanks.isMissing(value.text()) ? null : present.convert(value);
  }

  private static @Nullable Converter toPresent(Class<?> type) {
    return switch (type.getName()) {
      case "java.lang.Double", "java.lang.Number" -> Scalar::number;
      case "java.lang.Float" -> value -> (float) value.number();
      case "java.lang.Long" -> value -> whole(value, Long.MIN_VALUE, Long.MAX_VALUE);
      case "java.lang.Integer" -> Scalars::toInt;
      case "java.lang.Short" -> value -> (short) whole(value, Short.MIN_VALUE, Short.MAX_VALUE);
      case "java.lang.Byte" -> value -> (byte) whole(value, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case "java.math.BigDecimal" -> Scalars::toDecimal;
      case "java.lang.Boolean" -> Scalars::toBoolean;
      case "java.lang.Character" -> Scalars::toChar;
      case "java.time.Instant" -> value -> value.date().toInstant();
      case "java.time.LocalDate" -> value -> value.date().toLocalDate();
      case "java.time.LocalDateTime" -> value -> value.date().toLocalDateTime();
      case "java.time.OffsetDateTime" -> value -> value.date().toOffsetDateTime();
      case "java.time.ZonedDateTime" -> Scalar::date;
      case "java.time.YearMonth" -> value -> YearMonth.from(value.date());
      case "java.time.Year" -> value -> Year.of((int) whole(value, Year.MIN_VALUE, Year.MAX_VALUE));
      case "java.util.Date" -> value -> Date.from(value.date().toInstant());
      default -> null;
    };
  }

  static int toInt(Scalar value) {
    return (int) whole(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  private static long whole(Scalar value, long min, long max) {
    double number = value.number();
    if (Double.isNaN(number)) {
      throw new BadValue(value.text(), "is missing; to allow that, use a double or a boxed type");
    }
    if (number != Math.rint(number)) {
      throw new BadValue(value.text(), "is not a whole number; use a double");
    }
    if (Math.abs(number) < LARGEST_EXACT) {
      if ((long) number >= min && (long) number <= max) {
        return (long) number;
      }
    } else if (max == Long.MAX_VALUE && Math.abs(number) <= 0x1p63) {
      BigInteger exact = toDecimal(value).toBigInteger();
      if (exact.bitLength() < Long.SIZE) {
        return exact.longValue();
      }
    }
    throw new BadValue(value.text(), "is outside " + min + " to " + max + "; use a wider type");
  }

  private static BigDecimal toDecimal(Scalar value) {
    try {
      return new BigDecimal(value.numeral());
    } catch (NumberFormatException e) {
      throw new BadValue(value.text(), "is not a finite decimal number");
    }
  }

  static boolean toBoolean(Scalar value) {
    return switch (Blanks.trim(value.text()).toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "1" -> true;
      case "false", "f", "no", "n", "0" -> false;
      default -> throw new BadValue(value.text(), "is neither true nor false");
    };
  }

  private static char toChar(Scalar value) {
    if (value.text().length() != 1) {
      throw new BadValue(value.text(), "is not one character; use a String");
    }
    return value.text().charAt(0);
  }

  private static Converter toEnum(Class<?> type) {
    Map<String, Object> constants = new LinkedHashMap<>();
    for (Object constant : type.getEnumConstants()) {
      constants.put(((Enum<?>) constant).name(), constant);
    }
    var names = new Names(constants.keySet());
    return value -> {
      String text = value.text();
      String name = names.spelling(text);
      if (name == null && !Blanks.isMissing(text)) {
        throw new BadValue(
            text, "is none of " + type.getSimpleName() + "'s constants " + constants.keySet());
      }
      return name == null ? null : constants.get(name);
    };
  }
}
