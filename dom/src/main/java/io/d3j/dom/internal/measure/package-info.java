/**
 * Bounding boxes, lengths and coordinate systems of SVG elements on any DOM, as a browser has them.
 * Nothing here changes the document or recurses on its depth.
 */
@NullMarked
package io.d3j.dom.internal.measure;

import org.jspecify.annotations.NullMarked;
