package io.d3j.dom.internal.markup;

import io.d3j.dom.internal.xerces.util.XMLChar;
import java.util.HashSet;
import java.util.Set;
import org.jsoup.nodes.Entities;

/**
 * Takes the place of an external DTD, which is never fetched. It declares those of HTML's entities
 * that a document uses. It declares the others as external, so that they are refused: left
 * undeclared, they would vanish from attributes without a word.
 */
final class StandInDtd {
  private static final Set<String> PREDEFINED = Set.of("amp", "lt", "gt", "quot", "apos");

  private StandInDtd() {}

  static String forReferencesIn(String xml) {
    Set<String> declared = new HashSet<>(PREDEFINED);
    var dtd = new StringBuilder();
    for (int i = xml.indexOf('&'); i >= 0; i = xml.indexOf('&', i + 1)) {
      int end = i + 1;
      while (end < xml.length() && XMLChar.isNCName(xml.charAt(end))) {
        end++;
      }
      String name = xml.substring(i + 1, end);
      if (xml.startsWith(";", end) && XMLChar.isValidNCName(name) && declared.add(name)) {
        String value = Entities.getByName(name);
        dtd.append("<!ENTITY ").append(name).append(value.isEmpty() ? " SYSTEM '" : " '");
        // Escaped twice, since an entity's text is parsed again where it is used.
        value.codePoints().forEach(c -> dtd.append("&#38;#").append(c).append(';'));
        dtd.append("'>");
      }
    }
    return dtd.toString();
  }
}
