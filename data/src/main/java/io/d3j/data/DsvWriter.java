package io.d3j.data;

import io.d3j.format.internal.NumberParser;
import io.d3j.format.internal.ValueText;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes values and rows as delimited text. */
record DsvWriter(char delimiter, boolean escapeFormulas) {
  /** Writes maps, records or JSON objects; null columns means every key, in order of discovery. */
  String table(Iterable<?> rows, @Nullable List<String> columns, boolean withHeader) {
    Map<Class<?>, RecordType<?>> recordTypes = new HashMap<>();
    List<Map<?, ?>> maps = new ArrayList<>();
    Set<Object> discovered = new LinkedHashSet<>();
    for (Object row : rows) {
      Map<?, ?> map = asMap(row, recordTypes);
      maps.add(map);
      if (columns == null) {
        discovered.addAll(map.keySet());
      }
    }
    Collection<?> keys = columns == null ? discovered : columns;
    var out = new StringBuilder();
    if (withHeader) {
      appendRow(out, keys);
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      values.clear();
      for (Object key : keys) {
        values.add(maps.get(i).get(key));
      }
      appendRow(withHeader || i > 0 ? out.append('\n') : out, values);
    }
    return out.toString();
  }

  private static Map<?, ?> asMap(@Nullable Object row, Map<Class<?>, RecordType<?>> recordTypes) {
    if (row instanceof Map<?, ?> map) {
      return map;
    }
    if (row instanceof Json json) {
      return json.members();
    }
    if (row instanceof Record) {
      return recordTypes
          .computeIfAbsent(row.getClass(), type -> new RecordType<>(type))
          .values(row);
    }
    throw new IllegalArgumentException(
        "Cannot format "
            + (row == null ? "null" : "a " + row.getClass().getName())
            + " as a row: give maps, records or JSON objects, or use formatRows for lists");
  }

  String rows(Iterable<? extends Iterable<?>> rows) {
    var out = new StringBuilder();
    String separator = "";
    for (Iterable<?> row : rows) {
      appendRow(out.append(separator), row);
      separator = "\n";
    }
    return out.toString();
  }

  private void appendRow(StringBuilder out, Iterable<?> values) {
    boolean first = true;
    for (Object value : values) {
      (first ? out : out.append(delimiter)).append(value(value));
      first = false;
    }
  }

  String value(@Nullable Object value) {
    String text = text(value);
    if (escapeFormulas && isFormula(text)) {
      text = "'" + text;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // A spreadsheet may split on another delimiter than ours, and so start a cell mid-value.
      boolean splits = c == delimiter || (escapeFormulas && (c == ',' || c == ';' || c == '\t'));
      if (splits || c == '"' || c == '\n' || c == '\r') {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text;
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return text(optional.orElse(null));
    }
    if (value instanceof Json json) {
      return json.isArray() || json.isObject() ? json.toString() : text(json.value());
    }
    if (value instanceof Date date) {
      return IsoDate.format(Instant.ofEpochMilli(date.getTime()));
    }
    if (value instanceof TemporalAccessor time && time.isSupported(ChronoField.INSTANT_SECONDS)) {
      return IsoDate.format(Instant.from(time));
    }
    return value == null ? "" : ValueText.of(value);
  }

  /** The characters are those of OWASP's advice on CSV injection; a signed number is harmless. */
  private static boolean isFormula(String text) {
    if (!text.isEmpty() && "\t\r\n".indexOf(text.charAt(0)) >= 0) {
      return true;
    }
    String trimmed = Blanks.trim(text);
    return !trimmed.isEmpty()
        && "=+-@＝＋－＠".indexOf(trimmed.charAt(0)) >= 0
        && Double.isNaN(NumberParser.parse(trimmed));
  }
}
