package io.d3j.data;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a value is in its document, for errors: {@code graph.json at $.nodes[3].name}. */
final class JsonPlace {
  private static final int STEPS_SHOWN = 20;

  /** What all places in a document share; {@code keys} is filled while it is parsed. */
  private record Document(Source source, Set<String> keys) {}

  private final Document document;
  private final @Nullable JsonPlace parent;
  private final @Nullable String key;
  private final int index;

  private JsonPlace(
      Document document, @Nullable JsonPlace parent, @Nullable String key, int index) {
    this.document = document;
    this.parent = parent;
    this.key = key;
    this.index = index;
  }

  static JsonPlace root(Source source, Set<String> keys) {
    return new JsonPlace(new Document(source, keys), null, null, 0);
  }

  JsonPlace child(String key) {
    return new JsonPlace(document, this, key, 0);
  }

  JsonPlace child(int index) {
    return new JsonPlace(document, this, null, index);
  }

  Source source() {
    return document.source();
  }

  void checkKeyIsKnown() {
    if (key != null && !document.keys().contains(key)) {
      throw new IllegalArgumentException(
          "No key "
              + BadValue.quote(key)
              + " anywhere in "
              + source()
              + "; its keys are "
              + BadValue.quote(document.keys())
              + ". If it may be absent, ask has(key) first");
    }
  }

  @Override
  public String toString() {
    var path = new StringBuilder();
    JsonPlace place = this;
    for (int steps = 0; place.parent != null && steps < STEPS_SHOWN; steps++) {
      path.insert(0, place.key == null ? "[" + place.index + "]" : "." + place.key);
      place = place.parent;
    }
    return source() + " at " + (place.parent == null ? "$" : "$…") + path;
  }
}
