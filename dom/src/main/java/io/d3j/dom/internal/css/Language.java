package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.QualifiedName;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** {@code :lang()}, which goes by the nearest element that names a language. */
final class Language implements Condition {
  private static final QualifiedName XML_LANG = QualifiedName.parse("xml:lang");
  private static final QualifiedName LANG = QualifiedName.parse("lang");

  private final String wanted;

  Language(String wanted) {
    this.wanted = Ascii.lower(wanted);
  }

  @Override
  public boolean test(Element element, Search search) {
    Map<Element, Integer> memo = search.memo(this);
    Integer answer = null;
    Element last = element;
    for (; last != null && answer == null; last = Elements.parent(last)) {
      search.step();
      answer = memo != null && memo.containsKey(last) ? memo.get(last) : ownAnswer(last);
    }
    int found = answer == null ? 0 : answer;
    for (Element e = element; memo != null && e != null && e != last; e = Elements.parent(e)) {
      memo.put(e, found);
    }
    return found == 1;
  }

  private @Nullable Integer ownAnswer(Element element) {
    String language = Attributes.get(element, XML_LANG);
    if (language == null) {
      language = Attributes.get(element, LANG);
    }
    if (language == null) {
      return null;
    }
    return AttributeCondition.isOrRefines(Ascii.lower(language), wanted) ? 1 : 0;
  }
}
