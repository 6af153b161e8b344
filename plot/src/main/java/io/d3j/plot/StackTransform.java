package io.d3j.plot;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Stacks lengths that share a position: positive ones up from zero, and negative ones down. */
public final class StackTransform extends MarkTransform {
  /** Where the baseline of each stack goes. */
  public enum Offset {
    /** At zero. */
    NONE,
    /** At zero, with each stack scaled to reach one. */
    NORMALIZE,
    /** So that the stacks' centres line up. */
    CENTER,
    /** So that the layers move least, after Byron and Wattenberg (2008). */
    WIGGLE
  }

  /** The order of the layers, from the baseline out. */
  public enum Order {
    /** As in the data. */
    INPUT,
    /** By each value. */
    VALUE,
    /** By the series' name. */
    Z,
    /** By the series' total. */
    SUM,
    /** By the position of the series' peak. */
    APPEARANCE,
    /** With the earliest peaks in the middle; the default for {@link Offset#WIGGLE}. */
    INSIDE_OUT
  }

  private final String along;
  private Offset offset = Offset.NONE;
  private @Nullable Order order;
  private @Nullable List<@Nullable Object> seriesOrder;
  private boolean reverse;

  StackTransform(String along) {
    this.along = along;
  }

  /** Sets the baseline. */
  public StackTransform offset(Offset offset) {
    this.offset = offset;
    return this;
  }

  /** Sets the order of the layers. */
  public StackTransform order(Order order) {
    this.order = order;
    seriesOrder = null;
    return this;
  }

  /** Orders the layers as listed, with any others after them. */
  public StackTransform order(Collection<?> series) {
    seriesOrder = new ArrayList<>();
    for (Object key : series) {
      seriesOrder.add(Values.key(key));
    }
    order = Order.Z;
    return this;
  }

  /** Sets whether the order is reversed. */
  public StackTransform reverse(boolean reverse) {
    this.reverse = reverse;
    return this;
  }

  @Override
  void apply(Sheet sheet, Limits limits) {
    String across = along.equals("y") ? "x" : "y";
    Column position = sheet.find(across, across + "1");
    Column given = sheet.find(along);
    Column lengths = given != null ? given : Columns.numbers(sheet.size, i -> 1);
    Comparator<Integer> comparator = comparator(sheet, position, lengths);
    double[] starts = new double[sheet.size];
    double[] ends = new double[sheet.size];
    for (int[] facet : sheet.facets()) {
      List<int[]> stacks = new ArrayList<>();
      for (int[] rows : Rows.split(facet, position)) {
        int[] sorted = comparator == null ? rows : Rows.sort(rows, comparator);
        int[] stack = reverse ? Rows.reverse(sorted) : sorted;
        pile(stack, lengths, starts, ends);
        stacks.add(stack);
      }
      new StackBaselines(stacks, starts, ends).move(offset, sheet.z());
    }
    sheet.span(along, Column.of(starts).as(lengths.role()), Column.of(ends).as(lengths.role()));
    sheet.stacked = along;
  }

  private static void pile(int[] stack, Column lengths, double[] starts, double[] ends) {
    double up = 0;
    double down = 0;
    for (int row : stack) {
      double length = lengths.number(row);
      starts[row] = length < 0 ? down : up;
      ends[row] = Double.isFinite(length) ? starts[row] + length : Double.NaN;
      if (ends[row] < starts[row]) {
        down = ends[row];
      } else if (ends[row] > starts[row]) {
        up = ends[row];
      }
    }
  }

  private @Nullable Comparator<Integer> comparator(
      Sheet sheet, @Nullable Column position, Column lengths) {
    Order chosen = order != null ? order : offset == Offset.WIGGLE ? Order.INSIDE_OUT : Order.INPUT;
    if (chosen == Order.INPUT) {
      return null;
    }
    if (chosen == Order.VALUE) {
      return lengths.order(false);
    }
    Column z = sheet.z();
    if (z == null) {
      return null;
    }
    List<int[]> series = new ArrayList<>(Rows.split(Rows.all(sheet.size), z));
    series.sort(Comparator.comparing(rows -> rows[0], z.order(false)));
    ToDoubleFunction<int[]> total = rows -> ArrayOps.sum(lengths.present(rows));
    List<@Nullable Object> listed = seriesOrder;
    if (listed != null) {
      series.sort(
          Comparator.comparing(rows -> listed.indexOf(z.get(rows[0])), Integer::compareUnsigned));
    } else if (chosen == Order.Z) {
      return z.order(false);
    } else if (chosen == Order.SUM) {
      series.sort(Comparator.comparingDouble(total));
    } else if (position != null) {
      series.sort(
          Comparator.comparing(
              rows -> Arrays.stream(rows).boxed().min(lengths.order(true)).orElseThrow(),
              position.order(false)));
    }
    if (chosen == Order.INSIDE_OUT) {
      series = insideOut(series, total);
    }
    int[] rank = new int[sheet.size];
    for (int i = 0; i < series.size(); i++) {
      for (int row : series.get(i)) {
        rank[row] = i;
      }
    }
    return Comparator.comparingInt(row -> rank[row]);
  }

  /** Adds each series in turn to the lighter side. */
  private static List<int[]> insideOut(List<int[]> series, ToDoubleFunction<int[]> total) {
    var layers = new ArrayDeque<int[]>();
    double balance = 0;
    for (int[] rows : series) {
      if (balance < 0) {
        layers.addLast(rows);
        balance += total.applyAsDouble(rows);
      } else {
        layers.addFirst(rows);
        balance -= total.applyAsDouble(rows);
      }
    }
    return new ArrayList<>(layers);
  }
}
