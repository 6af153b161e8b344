package io.d3j.dom.internal.markup;

import java.util.Set;

/** Kinds of element that the HTML standard's syntax treats specially. */
final class HtmlNames {
  private HtmlNames() {}

  static Set<String> words(String spaced) {
    return Set.of(spaced.split(" "));
  }

  static boolean isVoid(String name) {
    return switch (name) {
      case "area",
          "base",
          "basefont",
          "bgsound",
          "br",
          "col",
          "embed",
          "frame",
          "hr",
          "img",
          "input",
          "keygen",
          "link",
          "meta",
          "param",
          "source",
          "track",
          "wbr" ->
          true;
      default -> false;
    };
  }

  /** The parser reads neither tags nor character references in these. */
  static boolean isRawText(String name) {
    return switch (name) {
      case "script", "style", "xmp", "iframe", "noembed", "noframes", "plaintext" -> true;
      default -> false;
    };
  }

  /** The parser reads character references in these, but no tags. */
  static boolean isEscapableText(String name) {
    return name.equals("title") || name.equals("textarea");
  }

  static boolean mayBeReadAsText(String name) {
    return name.equals("noscript") || isRawText(name) || isEscapableText(name);
  }

  static boolean dropsFirstNewline(String name) {
    return name.equals("pre") || name.equals("textarea") || name.equals("listing");
  }
}
