/**
 * Transitions: those of selections, with the life cycle of D3's; their composition; and keyed
 * transitions of plain values. Nothing moves but by a scheduler's frames, a finished transition
 * leaves nothing on its elements, and nothing here keeps a document alive.
 */
@NullMarked
package io.d3j.transition;

import org.jspecify.annotations.NullMarked;
