package io.d3j.interaction;

import io.d3j.dom.UiEvent;
import org.jspecify.annotations.Nullable;

/** The start, a step or the end of a drag, zoom or brush. */
public sealed interface GestureEvent permits DragEvent, ZoomEvent, BrushEvent {
  /** Returns {@code "start"}, {@code "end"}, or the behaviour's name for a step between. */
  String type();

  /** Returns the input that caused this event, or null if a program did. */
  @Nullable UiEvent sourceEvent();
}
