/**
 * Hierarchies and their layouts, after d3-hierarchy. Start from {@link
 * io.d3j.hierarchy.Hierarchies}.
 *
 * <p>Nested or tabular data goes in and is never modified. A tree of {@link io.d3j.hierarchy.Node}
 * comes out, on which layouts write the coordinates that D3 gives. Nothing recurses, so a tree may
 * be of any depth. A tree belongs to one thread at a time; a configured layout may be shared.
 *
 * <p>A layout starts out accepting any data. Giving it a typed accessor, such as {@code (Node<File>
 * d) -> ...}, returns the same layout narrowed to that type.
 */
@NullMarked
package io.d3j.hierarchy;

import org.jspecify.annotations.NullMarked;
