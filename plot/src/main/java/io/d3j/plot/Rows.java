package io.d3j.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Operations on arrays of row numbers, which stand in for subsets and orders of the data. */
final class Rows {
  private Rows() {}

  static int[] all(int size) {
    int[] rows = new int[size];
    Arrays.setAll(rows, i -> i);
    return rows;
  }

  static int[] filter(int[] rows, IntPredicate test) {
    int[] kept = new int[rows.length];
    int count = 0;
    for (int row : rows) {
      if (test.test(row)) {
        kept[count++] = row;
      }
    }
    return count == rows.length ? kept : Arrays.copyOf(kept, count);
  }

  static int[] sort(int[] rows, Comparator<Integer> order) {
    return Arrays.stream(rows).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  static int[] reverse(int[] rows) {
    int[] reversed = new int[rows.length];
    Arrays.setAll(reversed, i -> rows[rows.length - 1 - i]);
    return reversed;
  }

  /** Groups rows by their value, in order of first appearance; one group if there is no column. */
  static List<int[]> split(int[] rows, @Nullable Column column) {
    if (rows.length == 0) {
      return List.of();
    }
    if (column == null) {
      return List.of(rows);
    }
    Map<@Nullable Object, Integer> ids = new HashMap<>();
    int[] groupOf = new int[rows.length];
    Arrays.setAll(groupOf, i -> ids.computeIfAbsent(column.get(rows[i]), key -> ids.size()));
    return Arrays.asList(distribute(rows, groupOf, ids.size()));
  }

  static List<int[]> split(List<int[]> groups, @Nullable Column column) {
    List<int[]> result = new ArrayList<>();
    for (int[] rows : groups) {
      result.addAll(split(rows, column));
    }
    return result;
  }

  /** Deals each row into the group at the same place in {@code groupOf}, or none if negative. */
  static int[][] distribute(int[] rows, int[] groupOf, int groupCount) {
    int[] counts = new int[groupCount];
    for (int group : groupOf) {
      if (group >= 0) {
        counts[group]++;
      }
    }
    int[][] groups = new int[groupCount][];
    Arrays.setAll(groups, group -> new int[counts[group]]);
    for (int i = rows.length - 1; i >= 0; i--) {
      if (groupOf[i] >= 0) {
        groups[groupOf[i]][--counts[groupOf[i]]] = rows[i];
      }
    }
    return groups;
  }
}
