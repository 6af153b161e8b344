/**
 * Turns frames of a document into one SVG animated by SMIL, which browsers play in an {@code
 * <img>}.
 *
 * <p>SMIL changes attributes but not the tree. So each node is played by one or more actors: an
 * actor has one place and one text, is hidden outside its frames, and hands over to another when
 * the node moves in the tree or changes in a way that SMIL cannot express.
 */
@NullMarked
package io.d3j.export.internal.animation;

import org.jspecify.annotations.NullMarked;
