/**
 * Parsers for SVG path data and transform lists, for d3j's own modules. They accept any text, never
 * throw, and treat errors as a browser does.
 */
@NullMarked
package io.d3j.path.internal;

import org.jspecify.annotations.NullMarked;
