package io.d3j.axis;

import io.d3j.dom.internal.font.TextFont;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Cuts text into lines no wider than a width, where Unicode allows or else inside a word. */
final class LineBreaker {
  private static final String ELLIPSIS = "…";

  private final TextFont font;
  private final double width;

  LineBreaker(TextFont font, double width) {
    this.font = font;
    this.width = width;
  }

  /** The last line ends in an ellipsis if text is left over. A line end in the text is kept. */
  List<String> lines(String text, int maxLines) {
    List<String> paragraphs = text.strip().lines().map(LineBreaker::collapse).toList();
    List<String> lines = new ArrayList<>();
    for (int p = 0; p < paragraphs.size(); p++) {
      String paragraph = paragraphs.get(p);
      BreakIterator words = BreakIterator.getLineInstance(Locale.ROOT);
      BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
      words.setText(paragraph);
      characters.setText(paragraph);
      int start = 0;
      do {
        if (lines.size() == maxLines - 1) {
          String rest = String.join(" ", paragraphs.subList(p, paragraphs.size()));
          lines.add(truncate(rest.substring(start)));
          return lines;
        }
        int end = furthest(paragraph, start, words, "");
        end = end > start ? end : furthest(paragraph, start, characters, "");
        end = end > start || paragraph.isEmpty() ? end : characters.following(start);
        lines.add(paragraph.substring(start, end).strip());
        start = end < paragraph.length() && paragraph.charAt(end) == ' ' ? end + 1 : end;
      } while (start < paragraph.length());
    }
    return lines;
  }

  private String truncate(String text) {
    if (font.width(text) <= width) {
      return text;
    }
    BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
    characters.setText(text);
    String kept = text.substring(0, furthest(text, 0, characters, ELLIPSIS)).stripTrailing();
    return font.width(ELLIPSIS) <= width ? kept + ELLIPSIS : "";
  }

  private int furthest(String text, int start, BreakIterator breaks, String suffix) {
    int end = start;
    while (end < text.length()) {
      int next = breaks.following(end);
      if (font.width(text.substring(start, next).stripTrailing() + suffix) > width) {
        break;
      }
      end = next;
    }
    return end;
  }

  private static String collapse(String line) {
    List<String> words = new ArrayList<>(List.of(line.replace('\t', ' ').split(" ", -1)));
    words.removeIf(String::isEmpty);
    return String.join(" ", words);
  }
}
