/**
 * Concise charts from marks, in the manner of Observable Plot. Start at {@link io.d3j.plot.Plot}.
 *
 * <p>Data, marks and options go in; one SVG comes out, as an ordinary selection. Marks, transforms
 * and figures are mutable builders that drawing never changes, so a configured one may be drawn
 * again, or from several threads. The exception is a brush, which holds its current value. Data and
 * arrays are read when the plot is drawn, and are never modified.
 */
@NullMarked
package io.d3j.plot;

import org.jspecify.annotations.NullMarked;
