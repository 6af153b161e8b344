package io.d3j.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A mark's channels side by side, as transforms rework them for one drawing. */
final class Sheet {
  final Map<String, Column> columns = new LinkedHashMap<>();

  /** Values that transforms suggest for options the user has not set. */
  final Map<String, Object> defaults = new HashMap<>();

  int size;

  /** The rows to draw, in order. */
  int[] rows;

  /** The dimension, x or y, whose spans are stacked lengths. */
  String stacked = "";

  /**
   * The breadth of a tree, in steps between siblings; zero for other marks. A tree needs no axes.
   */
  double treeRows;

  Sheet(int size) {
    this.size = size;
    this.rows = Rows.all(size);
  }

  Sheet copy() {
    var copy = new Sheet(size);
    copy.columns.putAll(columns);
    copy.defaults.putAll(defaults);
    copy.rows = rows;
    copy.stacked = stacked;
    copy.treeRows = treeRows;
    return copy;
  }

  boolean has(String name) {
    return columns.containsKey(name);
  }

  /** Returns the first of the named channels that is set. */
  @Nullable Column find(String... names) {
    for (String name : names) {
      Column column = columns.get(name);
      if (column != null) {
        return column;
      }
    }
    return null;
  }

  Column require(String name, String user) {
    Column column = columns.get(name);
    if (column == null) {
      throw new IllegalArgumentException(
          user
              + " needs the channel "
              + name
              + ", but the mark has only "
              + columns.keySet()
              + ": set "
              + name);
    }
    return column;
  }

  void put(String name, Column column) {
    columns.put(name, column);
  }

  /** Gives {@code to} the values of {@code from}, unless it has its own. */
  void fallBack(String to, String from) {
    Column column = columns.get(from);
    if (column != null) {
      columns.putIfAbsent(to, column);
    }
  }

  Column zeros() {
    return Column.of(new double[size]);
  }

  /** Returns the channel that tells one series from another. */
  @Nullable Column z() {
    return find("z", "fill", "stroke");
  }

  List<int[]> facets() {
    return Rows.split(Rows.split(rows, find("fx")), find("fy"));
  }

  List<int[]> series() {
    return Rows.split(facets(), z());
  }

  /** Sets a dimension's two ends, and its middle. */
  void span(String dimension, Column start, Column end) {
    double[] middle = new double[size];
    Arrays.setAll(middle, i -> (start.number(i) + end.number(i)) / 2);
    put(dimension + "1", start);
    put(dimension + "2", end);
    put(dimension, end.with(middle));
  }

  /** Leaves a pixel between spans that touch. */
  void separate(String dimension) {
    defaults.put("gap" + dimension, 0.5);
  }
}
