/**
 * Selections and data joins, after d3-selection, on any namespace-aware W3C DOM.
 *
 * <p>A selection is an immutable list of groups of elements; its methods change the document. A
 * document and its selections belong to one thread at a time. Joins take linear time, and nothing
 * recurses on the depth of the tree.
 */
@NullMarked
package io.d3j.selection;

import org.jspecify.annotations.NullMarked;
