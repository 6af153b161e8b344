/**
 * Dragging, zooming and brushing, after d3-drag, d3-zoom and d3-brush. DOM events go in, from a
 * browser or from a test; the events of a gesture come out, in D3's order. The document stands in
 * for the window, and every timeout runs on its scheduler.
 */
@NullMarked
package io.d3j.interaction;

import org.jspecify.annotations.NullMarked;
