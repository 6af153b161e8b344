package io.d3j.interaction;

import io.d3j.dom.UiEvent;
import org.jspecify.annotations.Nullable;

/**
 * The start, a step or the end of a zoom or pan.
 *
 * @param type {@code "start"}, {@code "zoom"} or {@code "end"}
 * @param transform the element's transform now
 * @param sourceEvent the input that caused it, or null if a program did
 * @param target the behaviour
 */
public record ZoomEvent(
    String type, ZoomTransform transform, @Nullable UiEvent sourceEvent, Zoom<?> target)
    implements GestureEvent {}
