package io.d3j.dom;

/**
 * A finger on a screen.
 *
 * @param identifier the same for as long as the finger stays down
 * @param clientX the distance in pixels from the left of the viewport
 * @param clientY the distance in pixels from the top of the viewport
 */
public record Touch(int identifier, double clientX, double clientY) {}
