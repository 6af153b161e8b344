/**
 * Scales and colour schemes, as in d3-scale and d3-scale-chromatic.
 *
 * <p>Scales are mutable and chainable. They copy the arrays and lists that go in, and hand out
 * copies or unmodifiable lists. Once configured, any scale may be read from many threads. Where D3
 * gives {@code undefined}, a numeric scale gives {@code NaN} and any other null.
 *
 * <p>A setter that changes the type of a scale's input or output returns the same scale under its
 * new type, so it takes effect for every holder.
 */
@NullMarked
package io.d3j.scale;

import org.jspecify.annotations.NullMarked;
