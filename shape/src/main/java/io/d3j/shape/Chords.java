package io.d3j.shape;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The chords of a diagram, with the groups that they join. Immutable. */
public final class Chords extends AbstractList<Chord> implements RandomAccess {
  private final List<Chord> chords;
  private final List<ChordGroup> groups;

  Chords(List<Chord> chords, List<ChordGroup> groups) {
    this.chords = chords;
    this.groups = groups;
  }

  /** Returns a group for each row of the matrix, ready for an {@link Arc}. */
  public List<ChordGroup> groups() {
    return groups;
  }

  @Override
  public Chord get(int index) {
    return chords.get(index);
  }

  @Override
  public int size() {
    return chords.size();
  }
}
