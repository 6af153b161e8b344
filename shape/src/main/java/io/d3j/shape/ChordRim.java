package io.d3j.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a chord layout. Each group has a slot for each chord that ends in it: slot j holds the
 * flow to group j and, if the layout is directed, slot ~j the flow from it.
 */
final class ChordRim {
  private final double[][] flows;
  private final boolean directed;
  private final int count;
  private final ChordGroup[][] outgoing;
  private final ChordGroup[][] incoming;

  ChordRim(double[][] flows, boolean directed) {
    this.flows = flows;
    this.directed = directed;
    count = flows.length;
    outgoing = new ChordGroup[count][count];
    incoming = new ChordGroup[count][directed ? count : 0];
  }

  /** Gives every slot its angles, and returns the groups. */
  List<ChordGroup> layOut(
      double padAngle,
      @Nullable Comparator<? super Double> sortGroups,
      @Nullable Comparator<? super Double> sortSubgroups) {
    double[] totals = new double[count];
    double total = 0;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        totals[i] += flows[i][j] + (directed ? flows[j][i] : 0);
      }
      total += totals[i];
    }
    double perUnit = Math.max(0, Angles.TAU - padAngle * count) / total;
    double gap = Math.abs(perUnit) > 0 ? padAngle : Angles.TAU / count;

    ChordGroup[] groups = new ChordGroup[count];
    double angle = 0;
    for (int group : Ordering.sorted(Ordering.identity(count), i -> totals[i], sortGroups)) {
      double start = angle;
      for (int slot : slots(group, sortSubgroups)) {
        double value = flow(group, slot);
        var end = new ChordGroup(group, angle, angle + value * perUnit, value);
        if (slot < 0) {
          incoming[group][~slot] = end;
        } else {
          outgoing[group][slot] = end;
        }
        angle = end.endAngle();
      }
      groups[group] = new ChordGroup(group, start, angle, totals[group]);
      angle += gap;
    }
    return List.of(groups);
  }

  /** Pairs the slots up, in the order of the matrix. */
  List<Chord> chords() {
    List<Chord> chords = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (int j = directed ? 0 : i; j < count; j++) {
        if (isUsed(i, j)) {
          ChordGroup near = outgoing[i][j];
          ChordGroup far = directed ? incoming[j][i] : outgoing[j][i];
          chords.add(near.value() < far.value() ? new Chord(far, near) : new Chord(near, far));
        }
      }
    }
    return chords;
  }

  private int[] slots(int group, @Nullable Comparator<? super Double> order) {
    int[] slots =
        IntStream.range(directed ? -count : 0, count).filter(slot -> isUsed(group, slot)).toArray();
    return Ordering.sorted(slots, slot -> slot < 0 ? -flow(group, slot) : flow(group, slot), order);
  }

  private boolean isUsed(int group, int slot) {
    return flow(group, slot) != 0 || (!directed && flows[slot][group] != 0);
  }

  private double flow(int group, int slot) {
    return slot < 0 ? flows[~slot][group] : flows[group][slot];
  }
}
