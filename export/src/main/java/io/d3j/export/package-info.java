/**
 * Turns a selection's {@code svg} into PNG, PDF, animated SVG or GIF, with no browser and no system
 * fonts. Start at {@link io.d3j.export.Exports}.
 *
 * <p>A file is written whole or not at all, and a stream is flushed and left open. What cannot be
 * drawn is reported. Nothing outside the document is loaded unless the caller allows it.
 */
@NullMarked
package io.d3j.export;

import org.jspecify.annotations.NullMarked;
