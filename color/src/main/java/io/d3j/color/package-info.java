/**
 * Colours, after d3-color, with the syntax of CSS Color 4 and the OKLab and OKLCH spaces.
 *
 * <p>Colours are immutable. A channel may be out of range, or NaN where it has no meaning; text
 * made from a colour is always valid CSS.
 */
@NullMarked
package io.d3j.color;

import org.jspecify.annotations.NullMarked;
