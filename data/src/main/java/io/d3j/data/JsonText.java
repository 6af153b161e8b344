package io.d3j.data;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.d3j.format.internal.ValueText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Writes a {@link Json} tree as compact text, with JavaScript's numbers. */
final class JsonText {
  private JsonText() {}

  static String of(Json root) {
    var out = new StringBuilder();
    // Values still to write, between the punctuation that goes around them.
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (!(next instanceof Json json)) {
        out.append(next);
      } else if (json.isArray() || json.isObject()) {
        List<Object> parts = parts(json);
        Collections.reverse(parts);
        parts.forEach(pending::push);
      } else if (json.scalar instanceof String text) {
        out.append(quote(text));
      } else {
        boolean overflowed = json.scalar instanceof Double number && number.isInfinite();
        out.append(overflowed ? "null" : ValueText.of(json.scalar));
      }
    }
    return out.toString();
  }

  private static List<Object> parts(Json json) {
    List<Object> parts = new ArrayList<>();
    parts.add(json.isArray() ? "[" : "{");
    if (json.isArray()) {
      json.forEach(item -> Collections.addAll(parts, parts.size() > 1 ? "," : "", item));
    } else {
      json.members()
          .forEach(
              (key, member) ->
                  Collections.addAll(
                      parts, (parts.size() > 1 ? "," : "") + quote(key) + ":", member));
    }
    parts.add(json.isArray() ? "]" : "}");
    return parts;
  }

  private static String quote(String text) {
    var out = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, out);
    return out.append('"').toString();
  }
}
