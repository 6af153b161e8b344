package io.d3j.data;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.d3j.data.internal.JsonInput;
import io.d3j.format.internal.NumberParser;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Builds and compares {@link Json} trees, with explicit stacks since nesting may be deep. */
final class JsonTree {
  private JsonTree() {}

  static Json read(String text, Source source) {
    return JsonInput.parse(
        text, source.toString(), source.limits(), parser -> read(parser, source));
  }

  private static Json read(JsonParser parser, Source source) throws IOException {
    Set<String> keys = new LinkedHashSet<>();
    Json root = start(parser, JsonPlace.root(source, keys));
    Deque<Json> open = new ArrayDeque<>();
    if (root.isArray() || root.isObject()) {
      open.push(root);
    }
    while (!open.isEmpty()) {
      Json parent = open.element();
      if (parser.nextToken().isStructEnd()) {
        open.pop();
        continue;
      }
      Json child;
      if (parent.members != null) {
        String key = parser.currentName();
        keys.add(key);
        parser.nextToken();
        child = start(parser, parent.place.child(key));
        parent.members.put(key, child);
      } else {
        List<Json> items = Objects.requireNonNull(parent.items);
        child = start(parser, parent.place.child(items.size()));
        items.add(child);
      }
      if (child.isArray() || child.isObject()) {
        open.push(child);
      }
    }
    return root;
  }

  private static Json start(JsonParser parser, JsonPlace place) throws IOException {
    return switch (parser.currentToken()) {
      // Most arrays of a large file are coordinate pairs.
      case START_ARRAY -> new Json(place, null, new ArrayList<>(2), null);
      case START_OBJECT -> new Json(place, null, null, new LinkedHashMap<>());
      case VALUE_STRING -> new Json(place, parser.getText(), null, null);
      case VALUE_TRUE, VALUE_FALSE -> new Json(place, parser.getBooleanValue(), null, null);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json(place, number(parser), null, null);
      default -> new Json(place, null, null, null);
    };
  }

  /** A long identifier keeps the digits that a double would lose. */
  private static Number number(JsonParser parser) throws IOException {
    double number = NumberParser.parse(parser.getText());
    boolean longId =
        parser.currentToken() == JsonToken.VALUE_NUMBER_INT
            && Math.abs(number) >= 0x1p53
            && parser.getNumberType() == JsonParser.NumberType.LONG;
    if (longId) {
      return parser.getLongValue();
    }
    return number;
  }

  static boolean same(Json first, Json second) {
    Deque<Json> pairs = new ArrayDeque<>(List.of(first, second));
    while (!pairs.isEmpty()) {
      Json a = pairs.remove();
      Json b = pairs.remove();
      if (a.items != null && b.items != null && a.items.size() == b.items.size()) {
        for (int i = 0; i < a.items.size(); i++) {
          Collections.addAll(pairs, a.items.get(i), b.items.get(i));
        }
      } else if (a.members != null
          && b.members != null
          && a.members.keySet().equals(b.members.keySet())) {
        a.members.forEach((key, member) -> Collections.addAll(pairs, member, b.get(key)));
      } else if (a.isArray()
          || a.isObject()
          || b.isArray()
          || b.isObject()
          || !Objects.equals(a.scalar, b.scalar)) {
        return false;
      }
    }
    return true;
  }

  /** Looks one level down only, so that hashing every node of a tree stays linear. */
  static int hash(Json json) {
    int hash = Objects.hashCode(json.scalar);
    if (json.items != null) {
      for (Json item : json.items) {
        hash = 31 * hash + Objects.hashCode(item.scalar);
      }
    } else if (json.members != null) {
      for (Map.Entry<String, Json> member : json.members.entrySet()) {
        hash += member.getKey().hashCode() ^ Objects.hashCode(member.getValue().scalar);
      }
    }
    return hash;
  }
}
