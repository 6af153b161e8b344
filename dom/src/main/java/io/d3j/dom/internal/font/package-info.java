/**
 * The widths of text, from built-in tables or from a font file, without AWT or installed fonts:
 * they are the same on every machine.
 */
@NullMarked
package io.d3j.dom.internal.font;

import org.jspecify.annotations.NullMarked;
