/**
 * Reduces an SVG element to a few kinds of {@link io.d3j.export.internal.scene.Mark}, with styles,
 * units, references, markers and text resolved as Chromium resolves them. Whatever is left out is
 * reported. The document is only read.
 */
@NullMarked
package io.d3j.export.internal.scene;

import org.jspecify.annotations.NullMarked;
