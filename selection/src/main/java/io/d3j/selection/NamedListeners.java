package io.d3j.selection;

import io.d3j.dom.Event;
import io.d3j.dom.internal.Listeners;
import io.d3j.dom.internal.NodeKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** The listeners that {@code on} has added, known by {@code type.name} so they can be replaced. */
final class NamedListeners {
  private static final NodeKey<List<Entry>> ENTRIES = new NodeKey<>();

  /** One of the words in {@code "click.menu keydown"}. */
  record TypeName(String type, String name) {}

  private record Entry(TypeName id, Object given, Consumer<Event> added, boolean capture) {}

  private NamedListeners() {}

  static List<TypeName> parse(String typeNames) {
    List<TypeName> parsed = new ArrayList<>();
    for (String word : typeNames.strip().split("\\s+", -1)) {
      int dot = word.indexOf('.');
      parsed.add(
          dot < 0
              ? new TypeName(word, "")
              : new TypeName(word.substring(0, dot), word.substring(dot + 1)));
    }
    return parsed;
  }

  /** Adds a listener in place of any with the same type and name. */
  static <D> void add(
      Node node,
      TypeName id,
      Object given,
      NodeListener<Event, ? super D> listener,
      ListenerOptions options) {
    removeIf(node, id::equals);
    // Capturing the node would keep it alive on DOMs whose listeners live in a weak table.
    Consumer<Event> added =
        event -> {
          Node current = Objects.requireNonNull(event.currentTarget());
          if (options.once()) {
            removeIf(current, id::equals);
          }
          listener.accept(event, Groups.<D>datum(current), Groups.element(current));
        };
    List<Entry> entries = new ArrayList<>(entries(node));
    entries.add(new Entry(id, given, added, options.capture()));
    ENTRIES.set(node, entries);
    Listeners.add(node, id.type(), added, options.capture());
  }

  /** Removes the listener with a type and name, or with no type all those of that name. */
  static void remove(Node node, TypeName id) {
    removeIf(
        node,
        other ->
            other.name().equals(id.name())
                && (id.type().isEmpty() || other.type().equals(id.type())));
  }

  /** Returns the first listener with any of the types and names, as the user gave it. */
  static @Nullable Object find(Node node, List<TypeName> ids) {
    return entries(node).stream()
        .filter(entry -> ids.contains(entry.id()))
        .map(Entry::given)
        .findFirst()
        .orElse(null);
  }

  private static void removeIf(Node node, Predicate<TypeName> unwanted) {
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : entries(node)) {
      if (unwanted.test(entry.id())) {
        Listeners.remove(node, entry.id().type(), entry.added(), entry.capture());
      } else {
        kept.add(entry);
      }
    }
    ENTRIES.set(node, kept.isEmpty() ? null : kept);
  }

  private static List<Entry> entries(Node node) {
    return Objects.requireNonNullElse(ENTRIES.get(node), List.of());
  }
}
