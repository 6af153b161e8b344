package io.d3j.data.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.data.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a streaming JSON parser over a source, within limits and with errors that give the place.
 */
public final class JsonInput {
  /**
   * Reads one value from its tokens.
   *
   * @param <T> what is made of the value
   */
  @FunctionalInterface
  public interface ValueReader<T> {
    /**
     * Starts with the parser on the value's first token and leaves it on the last. To refuse
     * content, throw {@code new JsonParseException(parser, "why")}: the place is added.
     */
    T read(JsonParser parser) throws IOException;
  }

  private JsonInput() {}

  /** Reads the one value that a source holds. */
  public static <T> T read(Source source, ValueReader<T> reader) {
    return parse(SourceText.read(source), source.toString(), source.limits(), reader);
  }

  /** Reads the one value that text holds; errors call the text by the given name. */
  public static <T> T parse(String text, String name, Limits limits, ValueReader<T> reader) {
    try (JsonParser parser = factory(limits).createParser(SourceText.withoutBom(text))) {
      try {
        if (parser.nextToken() == null) {
          throw new IllegalArgumentException("Invalid JSON in " + name + ": it is empty");
        }
        T value = reader.read(parser);
        if (parser.nextToken() != null) {
          throw invalid(name, parser.currentTokenLocation(), "more follows the first value", null);
        }
        return value;
      } catch (JsonProcessingException e) {
        if (e instanceof StreamConstraintsException) {
          int depth = parser.getParsingContext().getNestingDepth();
          limits.check(Limit.NESTING, depth, "The depth of nesting in " + name);
        }
        JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw invalid(name, place, withoutParserAdvice(e.getOriginalMessage()), e);
      }
    } catch (IOException e) {
      throw Origin.failure("read", name, e);
    }
  }

  private static JsonFactory factory(Limits limits) {
    var constraints =
        StreamReadConstraints.builder()
            .maxNestingDepth((int) Math.min(limits.get(Limit.NESTING), Integer.MAX_VALUE))
            .maxStringLength(Integer.MAX_VALUE)
            .maxNameLength(Integer.MAX_VALUE)
            .build();
    return JsonFactory.builder()
        .streamReadConstraints(constraints)
        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
        .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
        .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
        .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
        .build();
  }

  /** Jackson's messages name switches of its own, which users cannot reach. */
  private static String withoutParserAdvice(String message) {
    return message
        .replaceAll("\\[Source: [^;]*; line: (\\d+), column: (\\d+)]", "line $1, column $2")
        .replaceAll(": enable `.*| \\(not recognized as one since .*| \\(consider enabling .*", "");
  }

  private static IllegalArgumentException invalid(
      String name, JsonLocation place, String why, @Nullable Exception cause) {
    String where = name + ", line " + place.getLineNr() + ", column " + place.getColumnNr();
    return new IllegalArgumentException("Invalid JSON in " + where + ": " + why, cause);
  }
}
