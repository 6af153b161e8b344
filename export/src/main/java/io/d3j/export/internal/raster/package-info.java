/**
 * Paints marks through JSVG, and encodes the pixels. JSVG is handed flat markup with no styles,
 * text or references to anything outside it, and AWT's font manager is never started.
 */
@NullMarked
package io.d3j.export.internal.raster;

import org.jspecify.annotations.NullMarked;
