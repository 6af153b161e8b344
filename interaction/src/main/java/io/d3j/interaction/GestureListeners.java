package io.d3j.interaction;

import static java.util.Objects.requireNonNull;

import io.d3j.selection.TriConsumer;
import io.d3j.timer.Dispatch;
import io.d3j.timer.Timers;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The named listeners of a behaviour. */
final class GestureListeners {
  private record Entry(Object given, TriConsumer<Object, Object, Element> call)
      implements Dispatch.Listener {
    @Override
    public void handle(String type, @Nullable Object that, List<@Nullable Object> args) {
      Site site = (Site) requireNonNull(that);
      call.accept(requireNonNull(args.get(0)), site.datum(), site.node());
    }
  }

  private final Dispatch dispatch;

  GestureListeners(String step) {
    this(Timers.dispatch("start", step, "end"));
  }

  private GestureListeners(Dispatch dispatch) {
    this.dispatch = dispatch;
  }

  GestureListeners copy() {
    return new GestureListeners(dispatch.copy());
  }

  @Nullable Object get(String typeNames) {
    return dispatch.on(typeNames) instanceof Entry entry ? entry.given : null;
  }

  void remove(String typeNames) {
    dispatch.on(typeNames, (Dispatch.Listener) null);
  }

  void setRunnable(String typeNames, @Nullable Runnable listener) {
    set(typeNames, listener, (event, d, node) -> requireNonNull(listener).run());
  }

  void setOfEvent(String typeNames, @Nullable Consumer<?> listener) {
    set(
        typeNames,
        listener,
        (event, d, node) -> Site.<Consumer<Object>>retyped(requireNonNull(listener)).accept(event));
  }

  void setOfDatum(String typeNames, @Nullable BiConsumer<?, ?> listener) {
    set(
        typeNames,
        listener,
        (event, d, node) ->
            Site.<BiConsumer<Object, Object>>retyped(requireNonNull(listener)).accept(event, d));
  }

  void setOfNode(String typeNames, @Nullable TriConsumer<?, ?, ?> listener) {
    set(
        typeNames,
        listener,
        (event, d, node) ->
            Site.<TriConsumer<Object, Object, Element>>retyped(requireNonNull(listener))
                .accept(event, d, node));
  }

  void send(GestureEvent event, Site site) {
    dispatch.call(event.type(), site, event);
  }

  private void set(
      String typeNames, @Nullable Object given, TriConsumer<Object, Object, Element> call) {
    dispatch.on(typeNames, given == null ? null : new Entry(given, call));
  }
}
