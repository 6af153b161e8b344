package io.d3j.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Moves the stacks of one facet off the zero baseline. */
final class StackBaselines {
  private final List<int[]> stacks;
  private final double[] starts;
  private final double[] ends;

  StackBaselines(List<int[]> stacks, double[] starts, double[] ends) {
    this.stacks = stacks;
    this.starts = starts;
    this.ends = ends;
  }

  void move(StackTransform.Offset offset, @Nullable Column z) {
    if (offset == StackTransform.Offset.NONE) {
      return;
    }
    if (offset == StackTransform.Offset.WIGGLE) {
      wiggle(z);
    } else {
      for (int[] stack : stacks) {
        double low = reach(stack, -1);
        double high = reach(stack, 1);
        if (offset == StackTransform.Offset.CENTER) {
          place(stack, -(low + high) / 2, 1);
        } else {
          place(stack, -low, high > low ? 1 / (high - low) : 1);
        }
      }
    }
    if (offset != StackTransform.Offset.NORMALIZE) {
      double lowest = 0;
      for (int[] stack : stacks) {
        for (int row : stack) {
          if (starts[row] < lowest) {
            lowest = starts[row];
          }
        }
      }
      for (int[] stack : stacks) {
        place(stack, -lowest, 1);
      }
    }
  }

  /** Cancels the mean movement of the layers' midlines, weighted by their thickness. */
  private void wiggle(@Nullable Column z) {
    Map<@Nullable Object, Double> previous = new HashMap<>();
    double baseline = 0;
    for (int[] stack : stacks) {
      double below = 0;
      double moment = 0;
      double weight = 0;
      for (int i = 0; i < stack.length; i++) {
        int row = stack[i];
        double thickness = Double.isNaN(ends[row]) ? 0 : Math.abs(ends[row] - starts[row]);
        Double before = previous.put(z == null ? Integer.valueOf(i) : z.get(row), thickness);
        double growth = before == null ? 0 : thickness - before;
        moment += (below + growth / 2) * thickness;
        below += growth;
        weight += thickness;
      }
      place(stack, baseline, 1);
      if (weight > 0) {
        baseline -= moment / weight;
      }
    }
  }

  private double reach(int[] stack, int direction) {
    double reach = 0;
    for (int row : stack) {
      if (ends[row] * direction > reach * direction) {
        reach = ends[row];
      }
    }
    return reach;
  }

  private void place(int[] stack, double shift, double factor) {
    for (int row : stack) {
      starts[row] = (starts[row] + shift) * factor;
      ends[row] = (ends[row] + shift) * factor;
    }
  }
}
