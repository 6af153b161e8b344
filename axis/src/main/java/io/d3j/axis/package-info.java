/**
 * Axes, after d3-axis, and legends. Each is a component: give it to {@code call} on a selection, or
 * on a transition to animate it. Once configured, a component may be shared between threads.
 */
@NullMarked
package io.d3j.axis;

import org.jspecify.annotations.NullMarked;
