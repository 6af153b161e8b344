package io.d3j.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How an ordinal domain is sorted by another channel. Categories with no value come last. */
public final class DomainOrder {
  private final String by;
  private Reducer reducer = Reducer.MAX;
  private boolean descending;
  private boolean reverse;
  private int from;
  private int to = Integer.MAX_VALUE;

  DomainOrder(String channel) {
    by = channel.startsWith("-") ? channel.substring(1) : channel;
    descending = channel.startsWith("-") || by.equals("width") || by.equals("height");
  }

  /** Sets how a category's values become one; the greatest by default. */
  public DomainOrder reduce(Reducer reducer) {
    this.reducer = reducer;
    return this;
  }

  /** Sets the order, as a minus sign before the channel's name does. */
  public DomainOrder descending(boolean descending) {
    this.descending = descending;
    return this;
  }

  /** Sets whether the sorted domain is reversed, missing values and all. */
  public DomainOrder reverse(boolean reverse) {
    this.reverse = reverse;
    return this;
  }

  /** Keeps the first categories, or the last if the count is negative. */
  public DomainOrder limit(int count) {
    limit(Math.min(count, 0), count < 0 ? Integer.MAX_VALUE : count);
    return this;
  }

  /** Keeps the categories from one place up to another; a negative place counts from the end. */
  public DomainOrder limit(int from, int to) {
    this.from = from;
    this.to = to;
    return this;
  }

  List<@Nullable Object> sort(Column categories, Layer layer) {
    Column values = values(layer);
    List<int[]> groups = Rows.split(Rows.all(categories.size()), categories);
    Column reduced = Column.of(groups.size(), i -> reducer.reduce(values, groups.get(i)));
    Comparator<Integer> byName =
        (a, b) ->
            Values.compare(categories.get(groups.get(a)[0]), categories.get(groups.get(b)[0]));
    int[] sorted =
        Rows.sort(Rows.all(groups.size()), reduced.order(descending).thenComparing(byName));
    int[] order = reverse ? Rows.reverse(sorted) : sorted;
    List<@Nullable Object> domain = new ArrayList<>();
    for (int i = place(from, order.length); i < place(to, order.length); i++) {
      domain.add(categories.get(groups.get(order[i])[0]));
    }
    return domain;
  }

  private static int place(int index, int size) {
    return index < 0 ? Math.max(0, size + index) : Math.min(index, size);
  }

  private Column values(Layer layer) {
    String user = "Sorting a domain by " + by;
    Sheet sheet = layer.sheet;
    if (by.equals("width") || by.equals("height")) {
      String dimension = by.equals("width") ? "x" : "y";
      Column start = sheet.require(dimension + "1", user);
      Column end = sheet.require(dimension + "2", user);
      return Columns.numbers(sheet.size, i -> Math.abs(end.number(i) - start.number(i)));
    }
    boolean isSpan = !layer.mark.positions().contains(by) && sheet.has(by + "2");
    return sheet.require(isSpan ? by + "2" : by, user);
  }
}
