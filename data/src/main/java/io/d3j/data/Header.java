package io.d3j.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the rows of one table share: where they came from, their columns and their conventions. */
final class Header {
  final String origin;
  final List<String> columns;
  final Conventions conventions;

  /** Whether {@code autoType} reads decimal commas, which it does only where D3 has no answer. */
  final boolean typesCommas;

  /** Of columns with the same name, the last, as in D3. */
  final Map<String, Integer> indexes = new LinkedHashMap<>();

  Header(String origin, List<String> columns, Conventions conventions, boolean typesCommas) {
    this.origin = origin;
    this.columns = List.copyOf(columns);
    this.conventions = conventions;
    this.typesCommas = typesCommas;
    for (int i = 0; i < columns.size(); i++) {
      indexes.put(columns.get(i), i);
    }
  }

  int indexOf(String column) {
    Integer index = indexes.get(column);
    if (index == null) {
      throw new IllegalArgumentException(noColumn(BadValue.quote(column)));
    }
    return index;
  }

  String noColumn(String wanted) {
    return "No column " + wanted + " in " + origin + "; its columns are " + BadValue.quote(columns);
  }
}
