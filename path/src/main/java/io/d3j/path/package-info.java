/** Path sinks, SVG path text, and the plane geometry values that all modules share. */
@NullMarked
package io.d3j.path;

import org.jspecify.annotations.NullMarked;
