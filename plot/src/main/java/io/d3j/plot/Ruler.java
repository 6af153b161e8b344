package io.d3j.plot;

import io.d3j.selection.Selection;
import java.text.BreakIterator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Measures text in a plot's font. */
final class Ruler {
  final double fontSize;
  private final Selection<?> svg;
  private final Map<String, Double> widths = new HashMap<>();

  Ruler(Selection<?> svg, double fontSize) {
    this.svg = svg;
    this.fontSize = fontSize;
  }

  double width(String line) {
    return width(line, fontSize, Map.of());
  }

  /** Returns the width of a line, in a font that the constants of a mark may alter. */
  double width(String line, double size, Map<String, Object> constants) {
    Object weight = constants.get("fontWeight");
    Object family = constants.get("fontFamily");
    return size
        / fontSize
        * widths.computeIfAbsent(
            weight + "/" + family + "/" + line,
            key -> {
              Selection<?> probe =
                  svg.append("text")
                      .attr("font-weight", weight)
                      .attr("font-family", family)
                      .text(line);
              double width = probe.getComputedTextLength();
              probe.remove();
              return width;
            });
  }

  /** As {@link #wrap}, but also breaks a word that is too long, as text with no spaces needs. */
  String fit(String text, double limit, double size, Map<String, Object> constants) {
    if (text.isEmpty() || (text.indexOf('\n') < 0 && width(text, size, constants) <= limit)) {
      return text;
    }
    var lines = new StringJoiner("\n");
    BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
    for (String line : wrap(text, limit, size, constants).lines().toList()) {
      int start = 0;
      if (width(line, size, constants) > limit) {
        letters.setText(line);
        for (int end = letters.next(), next = letters.next();
            next != BreakIterator.DONE;
            end = next, next = letters.next()) {
          if (width(line.substring(start, next), size, constants) > limit) {
            lines.add(line.substring(start, end));
            start = end;
          }
        }
      }
      lines.add(line.substring(start));
    }
    return lines.toString();
  }

  /** Breaks text at spaces so that its lines are no wider than given, where its words allow. */
  String wrap(String text, double limit, double size, Map<String, Object> constants) {
    var lines = new StringJoiner("\n");
    text.lines()
        .forEach(
            paragraph -> {
              String line = "";
              for (String word : paragraph.split(" ", -1)) {
                String longer = line.isEmpty() ? word : line + " " + word;
                boolean full = !line.isEmpty() && width(longer, size, constants) > limit;
                if (full) {
                  lines.add(line);
                }
                line = full ? word : longer;
              }
              lines.add(line);
            });
    return lines.toString();
  }
}
