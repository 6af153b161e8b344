package io.d3j.export.internal.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The actors under one parent, in an order that agrees with every frame. */
final class Troupe {
  private record Part(List<Object> role, int occurrence) {}

  private final Map<Part, Actor> latest = new HashMap<>();
  private List<Actor> actors = new ArrayList<>();
  private List<Actor> onStage = List.of();
  private int firstFrame = -1;

  List<Actor> actors() {
    return actors;
  }

  /**
   * Returns an actor for each pose. As few as possible of those that are out of order are replaced.
   */
  List<Actor> cast(List<Pose> poses, int frame) {
    firstFrame = firstFrame < 0 ? frame : firstFrame;
    Map<List<Object>, Integer> seen = new HashMap<>();
    List<Part> parts =
        poses.stream()
            .map(pose -> new Part(pose.role, seen.merge(pose.role, 1, Integer::sum)))
            .toList();
    int[] ranks =
        parts.stream()
            .map(latest::get)
            .mapToInt(actor -> actor == null ? -1 : actor.rank)
            .toArray();
    BitSet kept = longestRise(ranks);
    List<Actor> cast = new ArrayList<>();
    for (int i = 0; i < ranks.length; i++) {
      Actor actor = kept.get(i) ? actors.get(ranks[i]) : new Actor(poses.get(i));
      if (!kept.get(i)) {
        actor.present.set(firstFrame, frame == firstFrame);
        latest.put(parts.get(i), actor);
      }
      actor.present.set(frame, true);
      cast.add(actor);
    }
    if (!cast.equals(onStage)) {
      Set<Actor> staying = new HashSet<>(cast);
      onStage.stream()
          .filter(actor -> !staying.contains(actor))
          .forEach(actor -> actor.present.set(frame, false));
      merge(cast, kept);
    }
    onStage = cast;
    return cast;
  }

  /** Puts each new actor just before the next one kept. */
  private void merge(List<Actor> cast, BitSet kept) {
    List<Actor> merged = new ArrayList<>();
    int copied = 0;
    for (int i = 0; i < cast.size(); ) {
      int next = kept.nextSetBit(i);
      int upTo = next < 0 ? actors.size() : cast.get(next).rank;
      int end = next < 0 ? cast.size() : next + 1;
      merged.addAll(actors.subList(copied, upTo));
      merged.addAll(cast.subList(i, end));
      copied = next < 0 ? upTo : upTo + 1;
      i = end;
    }
    merged.addAll(actors.subList(copied, actors.size()));
    actors = merged;
    for (int rank = 0; rank < merged.size(); rank++) {
      merged.get(rank).rank = rank;
    }
  }

  /**
   * Returns the indices of a longest increasing subsequence, by patience sorting. Negatives are
   * skipped.
   */
  private static BitSet longestRise(int[] values) {
    int[] tops = new int[values.length];
    int[] topIndices = new int[values.length];
    int[] previous = new int[values.length];
    int piles = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] >= 0) {
        int pile = -Arrays.binarySearch(tops, 0, piles, values[i]) - 1;
        tops[pile] = values[i];
        topIndices[pile] = i;
        previous[i] = pile == 0 ? -1 : topIndices[pile - 1];
        piles = Math.max(piles, pile + 1);
      }
    }
    var members = new BitSet();
    for (int i = piles == 0 ? -1 : topIndices[piles - 1]; i >= 0; i = previous[i]) {
      members.set(i);
    }
    return members;
  }
}
