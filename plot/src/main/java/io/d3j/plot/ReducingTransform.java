package io.d3j.plot;

import io.d3j.array.ArrayOps;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A transform that makes one datum of each group. Groups are split further by facet, and by the
 * first of z, fill and stroke that has no reducer. A channel with no reducer keeps its first value.
 *
 * @param <T> the type of the transform, which setters return
 */
public abstract class ReducingTransform<T extends ReducingTransform<T>> extends MarkTransform {
  private final Map<String, Reducer> outputs = new LinkedHashMap<>();
  private final String defaultOutput;

  ReducingTransform(String defaultOutput) {
    this.defaultOutput = defaultOutput;
  }

  /** Reduces x. */
  public T x(Reducer reducer) {
    reduce("x", reducer);
    return self();
  }

  /** Reduces y. */
  public T y(Reducer reducer) {
    reduce("y", reducer);
    return self();
  }

  /** Reduces the radius. */
  public T r(Reducer reducer) {
    reduce("r", reducer);
    return self();
  }

  /** Reduces the fill. */
  public T fill(Reducer reducer) {
    reduce("fill", reducer);
    return self();
  }

  /** Reduces the text. */
  public T text(Reducer reducer) {
    reduce("text", reducer);
    return self();
  }

  /**
   * Reduces any channel, such as {@code "stroke"}; x1, x2, y1 and y2 read x or y unless they are
   * set.
   */
  public T reduce(String channel, Reducer reducer) {
    outputs.put(channel, reducer);
    return self();
  }

  @SuppressWarnings("unchecked") // Each subclass names itself as T.
  private T self() {
    return (T) this;
  }

  /** The rows that become one datum, and those of the series and facet that they belong to. */
  @SuppressWarnings("ArrayRecordComponent") // Groups are never compared, and share their arrays.
  record Group(int[] rows, int[] series, int[] facet) {}

  Map<String, Reducer> outputs() {
    return outputs.isEmpty() ? Map.of(defaultOutput, Reducer.COUNT) : outputs;
  }

  boolean reduces(String dimension) {
    return outputs().containsKey(dimension)
        || outputs().containsKey(dimension + "1")
        || outputs().containsKey(dimension + "2");
  }

  @Nullable Column seriesKey(Sheet sheet) {
    for (String name : List.of("z", "fill", "stroke")) {
      if (sheet.has(name) && !outputs().containsKey(name)) {
        return sheet.find(name);
      }
    }
    return null;
  }

  /** Replaces the sheet's rows with one for each group. */
  void collapse(Sheet sheet, List<Group> groups) {
    Map<String, Column> reduced = new LinkedHashMap<>();
    outputs().forEach((name, reducer) -> reduced.put(name, output(sheet, name, reducer, groups)));
    int[] firsts =
        groups.stream().mapToInt(g -> g.rows.length > 0 ? g.rows[0] : g.series[0]).toArray();
    sheet.columns.replaceAll((name, column) -> column.take(firsts));
    for (String dimension : List.of("x", "y")) {
      if (reduces(dimension)) {
        sheet.columns.remove(dimension);
      }
    }
    sheet.columns.putAll(reduced);
    sheet.size = groups.size();
    sheet.rows = Rows.all(sheet.size);
  }

  private static Column output(Sheet sheet, String name, Reducer reducer, List<Group> groups) {
    Column given =
        name.matches("[xy][12]") ? sheet.find(name, name.substring(0, 1)) : sheet.find(name);
    if (reducer.kind == Reducer.Kind.COUNT) {
      given = null;
    }
    Column input =
        given != null
            ? given
            : reducer.kind == Reducer.Kind.OTHER
                ? sheet.require(name, "The reducer")
                : Columns.numbers(sheet.size, i -> 1).labelled("Frequency");
    IdentityHashMap<int[], Double> totals = new IdentityHashMap<>();
    return Column.of(
            groups.size(),
            i -> {
              Group group = groups.get(i);
              Object value = reducer.reduce(input, group.rows);
              if (reducer.kind != Reducer.Kind.SHARE && reducer.kind != Reducer.Kind.FACET_SHARE) {
                return value;
              }
              int[] whole = reducer.kind == Reducer.Kind.SHARE ? sheet.rows : group.facet;
              return Values.number(value)
                  / totals.computeIfAbsent(whole, rows -> ArrayOps.sum(input.present(rows)));
            })
        .as(input.role());
  }
}
