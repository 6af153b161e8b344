package io.d3j.transition;

import io.d3j.selection.NodeConsumer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** An immutable list of a transition's listeners, which its elements share while they can. */
final class LifeListeners {
  static final LifeListeners NONE = new LifeListeners(List.of());

  enum Type {
    START,
    END,
    INTERRUPT,
    CANCEL;

    static Type parse(String word) {
      for (Type type : values()) {
        if (type.name().toLowerCase(Locale.ROOT).equals(word)) {
          return type;
        }
      }
      throw new IllegalArgumentException(
          "Invalid event \""
              + word
              + "\", an unknown type: a transition has start, end, interrupt and cancel."
              + " Listen for others on the selection");
    }
  }

  /** One word of {@code "start.a end"}. With no type it stands for every type. */
  record Key(@Nullable Type type, String name) {
    static List<Key> parse(String typeNames) {
      List<Key> keys = new ArrayList<>();
      for (var words = new StringTokenizer(typeNames); words.hasMoreTokens(); ) {
        String word = words.nextToken();
        int dot = word.indexOf('.');
        keys.add(
            new Key(
                dot == 0 ? null : Type.parse(dot < 0 ? word : word.substring(0, dot)),
                dot < 0 ? "" : word.substring(dot + 1)));
      }
      return keys;
    }
  }

  /** A callback, and the form in which the user gave it. */
  record Listener(Object given, NodeConsumer<Object> callback) {}

  private record Entry(Key key, Listener listener) {}

  private final List<Entry> entries;

  private LifeListeners(List<Entry> entries) {
    this.entries = entries;
  }

  /** Returns these with a listener last in place of any with the same key; null only removes. */
  LifeListeners with(List<Key> keys, @Nullable Listener listener) {
    List<Entry> changed = new ArrayList<>(entries);
    for (Key key : keys) {
      if (key.type == null && listener == null) {
        changed.removeIf(entry -> entry.key.name.equals(key.name));
      } else if (key.type != null) {
        changed.removeIf(entry -> entry.key.equals(key));
        if (listener != null) {
          changed.add(new Entry(key, listener));
        }
      }
    }
    return changed.isEmpty() ? NONE : new LifeListeners(changed);
  }

  /** Returns these with one more action, which no key can replace or remove. */
  LifeListeners plus(Type type, Runnable action) {
    List<Entry> changed = new ArrayList<>(entries);
    // No parsed name holds a space.
    changed.add(new Entry(new Key(type, " "), new Listener(action, (d, i, node) -> action.run())));
    return new LifeListeners(changed);
  }

  @Nullable Object given(List<Key> keys) {
    for (Key key : keys) {
      for (Entry entry : entries) {
        if (Objects.equals(entry.key, key)) {
          return entry.listener.given;
        }
      }
    }
    return null;
  }

  void call(Type type, Schedule source) {
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (entry.key.type == type) {
        entry.listener.callback.accept(source.datum(), source.index, source.element);
      }
    }
  }
}
