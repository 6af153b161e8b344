package io.d3j.geo;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps through JSON objects and arrays, with errors that say what was expected. */
final class JsonMembers {
  /** RFC 7946 advises against any nesting of collections; this much keeps the stack safe. */
  private static final int DEEPEST_COLLECTION = 200;

  interface ItemReader<T> {
    @Nullable T read() throws IOException;
  }

  private JsonMembers() {}

  static void startObject(JsonParser parser, String what) throws IOException {
    expect(parser, JsonToken.START_OBJECT, what);
    if (parser.getParsingContext().getNestingDepth() > 2 * DEEPEST_COLLECTION) {
      throw new JsonParseException(
          parser, "collections are nested over " + DEEPEST_COLLECTION + " deep: flatten them");
    }
  }

  /** Moves to the value of the next member and returns its name, or null at the object's end. */
  static @Nullable String next(JsonParser parser) throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      parser.nextToken();
    }
    return name;
  }

  static boolean isNull(JsonParser parser) {
    return parser.currentToken() == JsonToken.VALUE_NULL;
  }

  static void expect(JsonParser parser, JsonToken token, String what) throws IOException {
    if (parser.currentToken() != token) {
      throw unexpected(parser, what);
    }
  }

  static JsonParseException unexpected(JsonParser parser, String what) throws IOException {
    String found = parser.getText();
    found = found.length() > 40 ? found.substring(0, 40) + "…" : found;
    found = parser.currentToken() == JsonToken.VALUE_STRING ? '"' + found + '"' : found;
    return new JsonParseException(
        parser, "expected " + what + " but found " + found, parser.currentTokenLocation());
  }

  /** Reads an array, less its nulls. */
  static <T> List<T> list(JsonParser parser, String what, ItemReader<T> reader) throws IOException {
    expect(parser, JsonToken.START_ARRAY, what);
    List<T> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      T item = isNull(parser) ? null : reader.read();
      if (item != null) {
        items.add(item);
      }
    }
    return items;
  }

  static String type(JsonParser parser) throws IOException {
    expect(parser, JsonToken.VALUE_STRING, "the name of a type");
    return parser.getText();
  }

  @SuppressWarnings("unchecked") // JsonValues makes no other kind of map.
  static Map<String, @Nullable Object> properties(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      return (Map<String, @Nullable Object>) Objects.requireNonNull(JsonValues.read(parser));
    }
    // Some exporters write an empty object as [].
    boolean emptyArray =
        parser.isExpectedStartArrayToken() && parser.nextToken() == JsonToken.END_ARRAY;
    if (!emptyArray && !isNull(parser)) {
      throw unexpected(parser, "an object of properties");
    }
    return Map.of();
  }
}
