/**
 * Computed style on any DOM: the cascade of presentation attributes, {@code <style>} rules and
 * inline style, with inheritance. Values read as a browser's {@code getComputedStyle} gives them;
 * what is invalid is passed over. There is no HTML layout, so no value depends on one.
 */
@NullMarked
package io.d3j.dom.internal.style;

import org.jspecify.annotations.NullMarked;
