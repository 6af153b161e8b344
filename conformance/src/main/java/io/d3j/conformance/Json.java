package io.d3j.conformance;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A recorded value: JSON with {@code NaN}, the infinities and {@code -0}.
 *
 * @param value a {@code Double}, {@code String}, {@code Boolean}, {@code List}, {@code Map} or null
 */
public record Json(@Nullable Object value) {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  /** Reads a whole file. */
  public static Json read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Json read(InputStream in) throws IOException {
    try (JsonParser parser = FACTORY.createParser(in)) {
      parser.nextToken();
      return new Json(readValue(parser));
    }
  }

  private static @Nullable Object readValue(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(readValue(parser));
        }
        yield items;
      }
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String name = parser.currentName();
          parser.nextToken();
          members.put(name, readValue(parser));
        }
        yield members;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Double.valueOf(parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  /** Returns a member; a missing one fails, so that a misspelt name cannot pass for null. */
  public Json get(String name) {
    if (!has(name)) {
      throw new AssertionError("No member \"" + name + "\" in " + Comparison.abbreviate(value));
    }
    return new Json(as(Map.class).get(name));
  }

  /** Returns an item of this array. */
  public Json get(int index) {
    return new Json(as(List.class).get(index));
  }

  /** Returns whether this object has a member. */
  public boolean has(String name) {
    return as(Map.class).containsKey(name);
  }

  /** Returns whether JavaScript gave {@code null} or {@code undefined}. */
  public boolean isNull() {
    return value == null;
  }

  /** Returns this number, or {@code NaN} for null. */
  public double number() {
    return value == null ? Double.NaN : as(Double.class);
  }

  /** Returns this number as an int. */
  public int integer() {
    return as(Double.class).intValue();
  }

  /** Returns this boolean. */
  public boolean bool() {
    return as(Boolean.class);
  }

  /** Returns this string. */
  public String string() {
    return as(String.class);
  }

  /** Returns this date, which is recorded as epoch milliseconds. */
  public Instant instant() {
    return Instant.ofEpochMilli(as(Double.class).longValue());
  }

  /** Returns the items of this array. */
  public List<Json> list() {
    List<?> items = as(List.class);
    return items.stream().map(Json::new).toList();
  }

  /** Returns the members of this object, in order. */
  public Map<String, Json> members() {
    Map<?, ?> plain = as(Map.class);
    Map<String, Json> members = new LinkedHashMap<>();
    plain.forEach((name, member) -> members.put((String) name, new Json(member)));
    return members;
  }

  /** Returns this array of numbers. */
  public double[] numbers() {
    return list().stream().mapToDouble(Json::number).toArray();
  }

  /** Returns this array of strings. */
  public List<String> strings() {
    return list().stream().map(Json::string).toList();
  }

  /**
   * Fails unless a Java result equals this value. Arrays and iterables match arrays; maps match
   * objects or arrays of entries; records match objects by name or arrays by position; an instant
   * matches its milliseconds; {@code NaN} matches null.
   */
  public void assertEqualTo(@Nullable Object actual) {
    new Comparison(0).check("", value, actual);
  }

  /**
   * As {@link #assertEqualTo}, but numbers, also those inside strings, may differ by the tolerance:
   * relative above 1, absolute below.
   */
  public void assertCloseTo(@Nullable Object actual, double tolerance) {
    new Comparison(tolerance).check("", value, actual);
  }

  private <T> T as(Class<T> type) {
    if (value == null || !type.isInstance(value)) {
      throw new AssertionError(Comparison.abbreviate(value) + " is no " + type.getSimpleName());
    }
    return type.cast(value);
  }

  @Override
  public String toString() {
    return String.valueOf(value);
  }
}
