/**
 * Writes marks as a vector PDF through PDFBox, with real text in embedded subsets of its fonts.
 * Only filters and repeating gradients become pixels.
 */
@NullMarked
package io.d3j.export.internal.pdf;

import org.jspecify.annotations.NullMarked;
