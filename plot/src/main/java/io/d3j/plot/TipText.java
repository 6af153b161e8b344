package io.d3j.plot;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes a row's tip: its title if the mark has one, and otherwise a line for each channel. */
final class TipText {
  private static final List<String> STANDARD =
      List.of(
          "fy",
          "fx",
          "x",
          "y",
          "z",
          "fill",
          "stroke",
          "r",
          "symbol",
          "opacity",
          "fillOpacity",
          "strokeOpacity");
  private static final Set<String> UNSPOKEN =
      Set.of(
          "x1",
          "x2",
          "y1",
          "y2",
          "title",
          "text",
          "href",
          "ariaLabel",
          "rotate",
          "fontSize",
          "strokeWidth",
          "geometry");

  private final Layer layer;
  private final TipOptions options;
  private final Map<String, Function<Object, String>> formats = new HashMap<>();
  private final List<IntFunction<String>> lines = new ArrayList<>();

  TipText(Layer layer, TipOptions options) {
    this.layer = layer;
    this.options = options;
    Sheet sheet = layer.sheet;
    options.formats.forEach(
        (name, format) -> {
          FittedScale scale = layer.scale(layer.scale(name) == null ? name + "1" : name);
          formats.put(name, format.apply(scale == null ? ZoneOffset.UTC : scale.options.zone));
        });
    if (sheet.has("title")) {
      lines.add(row -> format("title", layer.input("title").get(row)));
      return;
    }
    sheet.columns.keySet().stream()
        .filter(name -> !STANDARD.contains(name) && !UNSPOKEN.contains(name))
        .forEach(this::addValue);
    for (String name : STANDARD) {
      boolean isPosition = name.equals("x") || name.equals("y");
      if (isPosition && sheet.has("geometry")) {
        continue;
      }
      if (isPosition && layer.mark.positions().contains(name + "1") && sheet.has(name + "1")) {
        addSpan(name);
      } else if (sheet.has(name)
          && (isPosition
              ? !layer.input(name).role().literal()
              : name.equals("z") ? layer.input(name).label() != null : layer.scale(name) != null)) {
        addValue(name);
      }
    }
  }

  private void addValue(String name) {
    Column column = layer.input(name);
    add(name, name, row -> format(name, column.get(row)));
  }

  private void addSpan(String name) {
    Column start = layer.input(name + "1");
    Column end = layer.sheet.has(name + "2") ? layer.input(name + "2") : start;
    add(
        name,
        layer.sheet.has(name + "2") ? name + "2" : name + "1",
        row -> {
          if (layer.sheet.stacked.equals(name)) {
            return format(name, end.number(row) - start.number(row));
          }
          return Objects.equals(start.get(row), end.get(row))
              ? format(name, end.get(row))
              : format(name, start.get(row)) + "–" + format(name, end.get(row));
        });
  }

  private void add(String name, String source, IntFunction<String> value) {
    if (options.hidden.contains(name)) {
      return;
    }
    FittedScale scale = layer.scale(source);
    String label =
        scale != null && !scale.label().isEmpty()
            ? scale.label()
            : Objects.requireNonNullElse(layer.input(source).label(), name);
    lines.add(
        row -> {
          String text = value.apply(row);
          return text.isEmpty() ? "" : label + ": " + text;
        });
  }

  private String format(String name, @Nullable Object value) {
    return value == null ? "" : formats.getOrDefault(name, Values::text).apply(value);
  }

  String of(int row) {
    return String.join(
        "\n",
        lines.stream()
            .map(line -> line.apply(row))
            .filter(line -> !line.isEmpty())
            .distinct()
            .toList());
  }
}
