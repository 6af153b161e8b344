package io.d3j.interaction;

import io.d3j.dom.UiEvent;
import org.jspecify.annotations.Nullable;

/**
 * The start, a step or the end of a brushing.
 *
 * @param type {@code "start"}, {@code "brush"} or {@code "end"}
 * @param selection what is selected now, or null for nothing
 * @param mode {@code "drag"}, {@code "space"}, {@code "handle"} or {@code "center"}; null if a
 *     program moved the brush
 * @param sourceEvent the input that caused it, or null if a program did
 * @param target the behaviour
 */
public record BrushEvent(
    String type,
    @Nullable BrushSelection selection,
    @Nullable String mode,
    @Nullable UiEvent sourceEvent,
    Brush<?> target)
    implements GestureEvent {}
