package io.d3j.timer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Named callbacks for a fixed set of event types. A typename is a type and an optional name, as in
 * {@code "start.legend"}; several may be given, apart by spaces. Callbacks run in the order they
 * were set. Not thread-safe.
 */
public final class Dispatch {
  /**
   * A callback that sees the whole call. It extends the shorter forms so that {@code on(typenames,
   * null)} is not ambiguous; called through one of them, it gets an empty type and no context.
   */
  @FunctionalInterface
  public interface Listener
      extends Runnable, Consumer<@Nullable Object>, BiConsumer<@Nullable Object, @Nullable Object> {
    /** Handles an event; {@code that} is the context which JavaScript passes as {@code this}. */
    void handle(String type, @Nullable Object that, List<@Nullable Object> args);

    @Override
    default void run() {
      handle("", null, listOf());
    }

    @Override
    default void accept(@Nullable Object first) {
      handle("", null, listOf(first));
    }

    @Override
    default void accept(@Nullable Object first, @Nullable Object second) {
      handle("", null, listOf(first, second));
    }
  }

  private record Typename(String type, String name) {}

  /** The flag tells an event in progress that the callback has gone. */
  private static final class Registration {
    final Listener listener;
    boolean removed;

    Registration(Listener listener) {
      this.listener = listener;
    }
  }

  private final Map<String, Map<String, Registration>> byType = new LinkedHashMap<>();

  Dispatch(Iterable<String> types) {
    for (String type : types) {
      if (type.isEmpty()
          || type.chars().anyMatch(c -> c == '.' || Character.isWhitespace(c))
          || byType.put(type, new LinkedHashMap<>()) != null) {
        throw new IllegalArgumentException(
            "Illegal type \""
                + type
                + "\": each must be unique and not empty, without spaces or periods");
      }
    }
  }

  /** Returns the callback of the first of the typenames that has one, or null. */
  public @Nullable Listener on(String typenames) {
    for (Typename typename : parse(typenames)) {
      Registration found = typename.type.isEmpty() ? null : named(typename.type).get(typename.name);
      if (found != null) {
        return found.listener;
      }
    }
    return null;
  }

  /**
   * Sets the callback of each typename, in place of any it had. Null removes it; {@code on(".name",
   * null)} does so for every type.
   *
   * @throws IllegalArgumentException if a type is unknown
   */
  public Dispatch on(String typenames, @Nullable Listener listener) {
    for (Typename typename : parse(typenames)) {
      if (!typename.type.isEmpty()) {
        set(named(typename.type), typename.name, listener);
      } else if (listener == null) {
        byType.values().forEach(callbacks -> set(callbacks, typename.name, null));
      }
    }
    return this;
  }

  /** Sets a callback that takes no arguments. */
  public Dispatch on(String typenames, Runnable callback) {
    return on(typenames, (type, that, args) -> callback.run());
  }

  /**
   * Sets a callback for the first argument. Its type, as in {@code (String state) ->}, is checked
   * when the event is sent.
   */
  public <A extends @Nullable Object> Dispatch on(String typenames, Consumer<A> callback) {
    return on(typenames, (type, that, args) -> callback.accept(argument(args, 0)));
  }

  /** Sets a callback for the first two arguments; a missing one is null. */
  public <A extends @Nullable Object, B extends @Nullable Object> Dispatch on(
      String typenames, BiConsumer<A, B> callback) {
    return on(
        typenames, (type, that, args) -> callback.accept(argument(args, 0), argument(args, 1)));
  }

  /** Sends an event with no context or arguments. */
  public void call(String type) {
    apply(type);
  }

  /** Sends an event with a context, which may be null, and arguments. */
  public void call(String type, @Nullable Object that, @Nullable Object... args) {
    apply(type, that, listOf(args));
  }

  /** Sends an event with no context or arguments. */
  public void apply(String type) {
    apply(type, null);
  }

  /** Sends an event with a context and no arguments. */
  public void apply(String type, @Nullable Object that) {
    apply(type, that, List.of());
  }

  /**
   * Sends an event with a context and a list of arguments. Callbacks added meanwhile miss it, as do
   * those removed before their turn.
   *
   * @throws IllegalArgumentException if the type is unknown
   */
  public void apply(String type, @Nullable Object that, List<?> args) {
    List<@Nullable Object> readOnly = Collections.<@Nullable Object>unmodifiableList(args);
    for (Registration registration : List.copyOf(named(type).values())) {
      if (!registration.removed) {
        registration.listener.handle(type, that, readOnly);
      }
    }
  }

  /** Returns an independent dispatcher with the same types and callbacks. */
  public Dispatch copy() {
    var copy = new Dispatch(byType.keySet());
    byType.forEach(
        (type, callbacks) ->
            callbacks.forEach(
                (name, registration) -> set(copy.named(type), name, registration.listener)));
    return copy;
  }

  private static void set(
      Map<String, Registration> callbacks, String name, @Nullable Listener listener) {
    Registration old = callbacks.remove(name);
    if (old != null) {
      old.removed = true;
    }
    if (listener != null) {
      callbacks.put(name, new Registration(listener));
    }
  }

  private Map<String, Registration> named(String type) {
    Map<String, Registration> callbacks = byType.get(type);
    if (callbacks == null) {
      throw new IllegalArgumentException(
          "Unknown type \"" + type + "\": expected one of " + byType.keySet());
    }
    return callbacks;
  }

  /** Checks every type first, so that a bad one changes nothing. */
  private List<Typename> parse(String typenames) {
    List<Typename> parsed = new ArrayList<>();
    for (String word : typenames.strip().split("\\s+", -1)) {
      int period = word.indexOf('.');
      String type = period < 0 ? word : word.substring(0, period);
      if (!type.isEmpty()) {
        named(type);
      }
      parsed.add(new Typename(type, period < 0 ? "" : word.substring(period + 1)));
    }
    return parsed;
  }

  private static List<@Nullable Object> listOf(@Nullable Object... args) {
    return Arrays.<@Nullable Object>asList(args);
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals",
    "NullAway"
  }) // The callback declares what it expects.
  private static <A extends @Nullable Object> A argument(List<@Nullable Object> args, int index) {
    return (A) (index < args.size() ? args.get(index) : null);
  }
}
