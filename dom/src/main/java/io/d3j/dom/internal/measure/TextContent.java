package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Elements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The characters that a text element shows, once white space is collapsed, and their spans. */
final class TextContent {
  static final Set<String> SPAN_TAGS = Set.of("tspan", "textPath", "a");

  final List<Letter> letters = new ArrayList<>();

  /** In document order. */
  final List<TextSpan> spans = new ArrayList<>();

  private boolean afterCollapsibleSpace = true;

  TextContent(Scope text) {
    Deque<TextSpan> open = new ArrayDeque<>();
    open.push(new TextSpan(text, null, 0));
    spans.add(open.element());
    Node node = text.element.getFirstChild();
    while (!open.isEmpty()) {
      TextSpan span = open.element();
      if (node == null) {
        open.pop().end = letters.size();
        node = span.scope.element.getNextSibling();
        continue;
      }
      Scope inner =
          node instanceof Element e && SPAN_TAGS.contains(Elements.localName(e))
              ? span.scope.child(e)
              : null;
      if (inner != null && !inner.isHidden()) {
        open.push(new TextSpan(inner, span, letters.size()));
        spans.add(open.element());
        node = node.getFirstChild();
      } else {
        if (node instanceof Text data) {
          add(data.getData(), span);
        }
        node = node.getNextSibling();
      }
    }
    if (afterCollapsibleSpace && !letters.isEmpty()) {
      letters.remove(letters.size() - 1);
      spans.forEach(span -> span.end = Math.min(span.end, letters.size()));
    }
  }

  private void add(String data, TextSpan span) {
    String transform = span.scope.style.get("text-transform");
    String text =
        switch (transform) {
          case "uppercase" -> data.toUpperCase(Locale.ROOT);
          case "lowercase" -> data.toLowerCase(Locale.ROOT);
          default -> data;
        };
    boolean keepsSpaces = span.keepsSpaces();
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      boolean space = Ascii.isSpace(c);
      boolean collapsible = space && !keepsSpaces;
      if (!(collapsible && afterCollapsibleSpace)) {
        boolean capital = transform.equals("capitalize") && startsWord();
        letters.add(new Letter(space ? ' ' : capital ? Character.toTitleCase(c) : c, span));
      }
      afterCollapsibleSpace = collapsible;
    }
  }

  private boolean startsWord() {
    int before = letters.isEmpty() ? ' ' : letters.get(letters.size() - 1).codePoint;
    return !Character.isLetterOrDigit(before) && before != '\'' && before != '’';
  }
}
