package io.d3j.shape;

import io.d3j.path.Linked;

/**
 * The flow between two groups, ready for a {@link Ribbon}.
 *
 * @param source where the flow starts or, if the layout is not directed, its larger end
 * @param target the other end
 */
public record Chord(ChordGroup source, ChordGroup target) implements Linked<ChordGroup> {}
