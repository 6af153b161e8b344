package io.d3j.selection;

import io.d3j.dom.Event;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the events that {@code dispatch} describes by D3's parameters. */
final class CustomEvents {
  private CustomEvents() {}

  static Event of(String type, Map<String, ?> parameters) {
    var event = new Event(type);
    parameters.forEach(
        (name, value) -> {
          switch (name) {
            case "bubbles" -> event.bubbles(flag(name, value));
            case "cancelable" -> event.cancelable(flag(name, value));
            case "detail" -> event.detail(value);
            default ->
                throw new IllegalArgumentException(
                    "Invalid event parameter \"" + name + "\": use bubbles, cancelable or detail");
          }
        });
    return event;
  }

  private static boolean flag(String name, @Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw new IllegalArgumentException("Invalid " + name + " " + value + ": use true or false");
  }
}
