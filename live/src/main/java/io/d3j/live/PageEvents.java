package io.d3j.live;

import io.d3j.data.Json;
import io.d3j.dom.Event;
import io.d3j.dom.InputEvent;
import io.d3j.dom.KeyboardEvent;
import io.d3j.dom.MouseEvent;
import io.d3j.dom.PointerEvent;
import io.d3j.dom.Touch;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.UiEvent;
import io.d3j.dom.WheelEvent;
import java.util.Objects;

/**
 * Turns the page's descriptions of events into events. The page leaves out fields that are zero,
 * false or empty. Only the types that a user can cause are accepted, so a viewer cannot forge the
 * program's custom events.
 */
final class PageEvents {
  private PageEvents() {}

  static Event read(Json entry) {
    String type = text(entry, "type");
    Event event =
        switch (type) {
          case "pointerdown",
              "pointermove",
              "pointerup",
              "pointercancel",
              "pointerover",
              "pointerout",
              "pointerenter",
              "pointerleave",
              "click",
              "auxclick",
              "contextmenu" ->
              mouse(entry, pointer(entry, type));
          case "mousedown",
              "mousemove",
              "mouseup",
              "mouseover",
              "mouseout",
              "mouseenter",
              "mouseleave",
              "dblclick" ->
              mouse(entry, new MouseEvent(type));
          case "wheel" -> mouse(entry, wheel(entry));
          case "touchstart", "touchmove", "touchend", "touchcancel" ->
              new TouchEvent(type)
                  .touches(touches(entry.get("touches")))
                  .changedTouches(touches(entry.get("changedTouches")));
          case "keydown", "keyup" -> key(entry, type);
          case "input", "change" ->
              new InputEvent(type).value(text(entry, "value")).checked(flag(entry, "checked"));
          case "focus", "blur" -> new Event(type);
          case "focusin", "focusout", "submit" -> new Event(type).bubbles(true);
          default -> throw new IllegalArgumentException("Unknown type of event");
        };
    if (event instanceof UiEvent ui) {
      ui.shiftKey(flag(entry, "shiftKey"))
          .ctrlKey(flag(entry, "ctrlKey"))
          .altKey(flag(entry, "altKey"))
          .metaKey(flag(entry, "metaKey"));
    }
    return event.timeStamp(number(entry, "timeStamp"));
  }

  static boolean continuesGesture(Event event) {
    String type = event.type();
    return type.endsWith("move")
        || type.endsWith("up")
        || type.endsWith("end")
        || type.endsWith("cancel");
  }

  private static MouseEvent mouse(Json entry, MouseEvent event) {
    return event
        .client(number(entry, "clientX"), number(entry, "clientY"))
        .button((int) number(entry, "button"))
        .buttons((int) number(entry, "buttons"))
        .detail((int) number(entry, "detail"));
  }

  private static PointerEvent pointer(Json entry, String type) {
    return new PointerEvent(type)
        .pointerId((int) number(entry, "pointerId"))
        .pointerType(text(entry, "pointerType"))
        .isPrimary(flag(entry, "isPrimary"))
        .pressure(number(entry, "pressure"));
  }

  private static WheelEvent wheel(Json entry) {
    return new WheelEvent("wheel")
        .deltaX(number(entry, "deltaX"))
        .deltaY(number(entry, "deltaY"))
        .deltaMode((int) number(entry, "deltaMode"));
  }

  private static KeyboardEvent key(Json entry, String type) {
    return new KeyboardEvent(type)
        .key(text(entry, "key"))
        .code(text(entry, "code"))
        .keyCode((int) number(entry, "keyCode"))
        .repeat(flag(entry, "repeat"));
  }

  private static Touch[] touches(Json list) {
    return list.stream()
        .map(
            t ->
                new Touch(
                    (int) number(t, "identifier"), number(t, "clientX"), number(t, "clientY")))
        .toArray(Touch[]::new);
  }

  static double number(Json entry, String name) {
    double value = entry.has(name) ? entry.number(name) : 0;
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " is not a finite number");
    }
    return value;
  }

  private static boolean flag(Json entry, String name) {
    return entry.has(name) && entry.bool(name);
  }

  private static String text(Json entry, String name) {
    return entry.has(name) ? Objects.requireNonNullElse(entry.string(name), "") : "";
  }
}
