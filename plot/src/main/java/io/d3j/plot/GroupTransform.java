package io.d3j.plot;

import io.d3j.array.Limits;
import java.util.ArrayList;
import java.util.List;

/** Groups data that share a category in x, y or both, and reduces each group; counts by default. */
public final class GroupTransform extends ReducingTransform<GroupTransform> {
  private final List<String> dimensions;

  GroupTransform(String defaultOutput, String... dimensions) {
    super(defaultOutput);
    this.dimensions = List.of(dimensions);
  }

  @Override
  void apply(Sheet sheet, Limits limits) {
    List<Column> keys =
        dimensions.stream().map(name -> sheet.require(name, "The group transform")).toList();
    List<Group> groups = new ArrayList<>();
    for (int[] facet : sheet.facets()) {
      for (int[] series : Rows.split(facet, seriesKey(sheet))) {
        List<int[]> parts = List.of(series);
        for (Column key : keys) {
          parts = Rows.split(parts, key);
        }
        for (int[] rows : parts) {
          groups.add(new Group(rows, series, facet));
        }
      }
    }
    collapse(sheet, groups);
  }
}
