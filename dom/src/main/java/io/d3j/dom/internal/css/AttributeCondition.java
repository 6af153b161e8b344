package io.d3j.dom.internal.css;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.QualifiedName;
import org.w3c.dom.Element;

/** An attribute selector, or an ID selector, which is short for one. */
final class AttributeCondition implements Condition {
  /** The operator of {@code [name]}; the others go by the character before {@code =}. */
  static final char PRESENT = ' ';

  // On HTML elements, the HTML standard compares these attributes' values without regard to case.
  private static final String CASELESS_IN_HTML =
      "accept accept-charset align alink axis bgcolor charset checked clear codetype color compact"
          + " declare defer dir direction disabled enctype face frame hreflang http-equiv lang"
          + " language link media method multiple nohref noresize noshade nowrap readonly rel rev"
          + " rules scope scrolling selected shape target text type valign valuetype vlink";

  private final QualifiedName name;
  private final boolean anyNamespace;
  private final char operator;
  private final String operand;
  private final String lowerOperand;
  private final boolean ignoresCase;
  private final boolean ignoresCaseInHtml;
  private final boolean exactName;

  AttributeCondition(
      String name, boolean anyNamespace, char operator, String operand, boolean ignoresCase) {
    this.name = QualifiedName.of(null, name);
    this.anyNamespace = anyNamespace;
    this.operator = operator;
    this.operand = operand;
    this.lowerOperand = Ascii.lower(operand);
    this.ignoresCase = ignoresCase;
    this.exactName = !anyNamespace && name.equals("id");
    this.ignoresCaseInHtml = !exactName && Ascii.containsWord(CASELESS_IN_HTML, Ascii.lower(name));
  }

  @Override
  public boolean test(Element element, Search search) {
    String value = anyNamespace ? null : Attributes.get(element, name);
    if (value != null) {
      return accepts(element, value);
    }
    boolean html = !exactName && Elements.isHtmlDocument(element.getOwnerDocument());
    for (int i = 0, n = html || anyNamespace ? Attributes.count(element) : 0; i < n; i++) {
      QualifiedName other = Attributes.name(element, i);
      boolean named =
          html
              ? Ascii.equalIgnoringCase(other.localName(), name.name())
              : other.localName().equals(name.name());
      if (named
          && (anyNamespace || other.namespaceUri() == null)
          && accepts(element, Attributes.value(element, i))) {
        return true;
      }
    }
    return false;
  }

  private boolean accepts(Element element, String value) {
    return (ignoresCase || (ignoresCaseInHtml && Elements.isHtml(element)))
        ? compare(Ascii.lower(value), lowerOperand)
        : compare(value, operand);
  }

  private boolean compare(String value, String wanted) {
    return switch (operator) {
      case '=' -> value.equals(wanted);
      case '~' -> Ascii.containsWord(value, wanted);
      case '|' -> isOrRefines(value, wanted);
      case '^' -> !wanted.isEmpty() && value.startsWith(wanted);
      case '$' -> !wanted.isEmpty() && value.endsWith(wanted);
      case '*' -> !wanted.isEmpty() && value.contains(wanted);
      default -> true;
    };
  }

  /** Returns whether a value is a word, or starts with it and a hyphen, as en-GB does with en. */
  static boolean isOrRefines(String value, String word) {
    return value.startsWith(word)
        && (value.length() == word.length() || value.charAt(word.length()) == '-');
  }
}
