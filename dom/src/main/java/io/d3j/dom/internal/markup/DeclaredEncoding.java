package io.d3j.dom.internal.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds the encoding that a document declares, in its first bytes read as Latin-1. */
public final class DeclaredEncoding {
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]+)");
  private static final Pattern CHARSET_PARAMETER =
      Pattern.compile("(?i)charset\\s*=\\s*[\"']?([^\"';\\s]+)");

  private DeclaredEncoding() {}

  /** Returns the label in the XML declaration, or null. */
  public static @Nullable String ofXml(String head) {
    Matcher matcher = XML_DECLARATION.matcher(head);
    return matcher.lookingAt() ? matcher.group(1) : null;
  }

  /** Returns the label in the first {@code meta} element that has one, else as for XML. */
  public static @Nullable String ofHtml(String head) {
    for (Element meta : Jsoup.parse(head).getElementsByTag("meta")) {
      if (!meta.attr("charset").isBlank()) {
        return meta.attr("charset").strip();
      }
      Matcher matcher = CHARSET_PARAMETER.matcher(meta.attr("content"));
      if (meta.attr("http-equiv").equalsIgnoreCase("content-type") && matcher.find()) {
        return matcher.group(1);
      }
    }
    return ofXml(head);
  }
}
