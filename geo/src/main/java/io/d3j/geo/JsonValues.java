package io.d3j.geo;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.format.internal.NumberText;
import io.d3j.format.internal.ValueText;
import java.io.IOException;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads, copies and writes the free-form JSON of properties, as unmodifiable maps and lists. */
final class JsonValues {
  /** Every whole number with up to this many bits is a double. */
  private static final int EXACT_BITS = 53;

  /** An array or object that is still being filled. */
  private record Open(Consumer<@Nullable Object> add, Object view) {}

  private JsonValues() {}

  /** Reads the value that starts at the current token. */
  static @Nullable Object read(JsonParser parser) throws IOException {
    Deque<Open> open = new ArrayDeque<>();
    for (JsonToken token = parser.currentToken(); ; token = parser.nextToken()) {
      if (token == JsonToken.START_ARRAY) {
        List<@Nullable Object> items = new ArrayList<>();
        open.push(new Open(items::add, Collections.unmodifiableList(items)));
      } else if (token == JsonToken.START_OBJECT) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        var context = parser.getParsingContext();
        open.push(
            new Open(
                value -> members.put(context.getCurrentName(), value),
                Collections.unmodifiableMap(members)));
      } else if (token != JsonToken.FIELD_NAME) {
        Object value = token.isStructEnd() ? open.pop().view : scalar(parser);
        if (open.isEmpty()) {
          return value;
        }
        open.element().add.accept(value);
      }
    }
  }

  private static @Nullable Object scalar(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NUMBER_INT -> whole(parser.getBigIntegerValue());
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      default -> parser.getText();
    };
  }

  private static Object whole(BigInteger number) {
    return number.bitLength() <= EXACT_BITS ? (Object) number.doubleValue() : number;
  }

  static Map<String, @Nullable Object> copyOf(Map<?, ?> members) {
    return copyMembers(members, 1);
  }

  static @Nullable Object copyOf(@Nullable Object value) {
    return copy(value, 1);
  }

  private static Map<String, @Nullable Object> copyMembers(Map<?, ?> members, int depth) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    for (Map.Entry<?, ?> member : members.entrySet()) {
      copy.put(ValueText.of(member.getKey()), copy(member.getValue(), depth + 1));
    }
    return Collections.unmodifiableMap(copy);
  }

  private static @Nullable Object copy(@Nullable Object value, int depth) {
    // Also catches a map or a list that holds itself.
    Limits.DEFAULT.check(Limit.NESTING, depth, "The depth of nesting in the properties");
    if (value instanceof Map<?, ?> members) {
      return copyMembers(members, depth);
    }
    if (value instanceof Collection<?> || (value != null && value.getClass().isArray())) {
      Object array = value instanceof Collection<?> items ? items.toArray() : value;
      List<@Nullable Object> copy = new ArrayList<>();
      for (int i = 0; i < Array.getLength(array); i++) {
        copy.add(copy(Array.get(array, i), depth + 1));
      }
      return Collections.unmodifiableList(copy);
    }
    if (value instanceof Number number) {
      boolean mayBeLong = number instanceof Long || number instanceof BigInteger;
      return mayBeLong ? whole(new BigInteger(number.toString())) : number.doubleValue();
    }
    return value == null || value instanceof Boolean ? value : value.toString();
  }

  /** Writes a value that {@link #read} or {@link #copyOf} made. NaN is null, as in JavaScript. */
  static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> members) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        out.writeFieldName(String.valueOf(member.getKey()));
        write(member.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Double number) {
      out.writeNumber(Double.isFinite(number) ? NumberText.of(number) : "null");
    } else {
      out.writeObject(value);
    }
  }
}
