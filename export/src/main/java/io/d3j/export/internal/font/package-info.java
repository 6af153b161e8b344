/**
 * Finds and reads fonts through FontBox, never through AWT, whose font manager cannot start where
 * fontconfig is missing.
 */
@NullMarked
package io.d3j.export.internal.font;

import org.jspecify.annotations.NullMarked;
