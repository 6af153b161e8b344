package io.d3j.dom.internal.style;

import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.css.Declaration;
import io.d3j.dom.internal.css.InlineStyle;
import io.d3j.dom.internal.css.StyleSheet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Computes styles in one document, which must not change meanwhile. It is cheap to make. To resolve
 * a tree in linear time, hand each element's style to its children.
 */
public final class StyleResolver {
  private static final QualifiedName STYLE = QualifiedName.of(null, "style");

  private static final class Candidate {
    final StyleSheet.Rule rule;
    final Predicate<Element> matcher;
    long specificity = -1;

    Candidate(StyleSheet.Rule rule) {
      this.rule = rule;
      this.matcher = rule.selector().matcher();
    }

    boolean matches(Element element) {
      boolean matches = matcher.test(element);
      if (matches && specificity < 0) {
        specificity = rule.selector().specificity(element);
      }
      return matches;
    }
  }

  private final List<Candidate> candidates = new ArrayList<>();
  private final StyleCache cache;

  /** Starts a pass over the document that a node belongs to. */
  public StyleResolver(Node node) {
    cache = StyleCache.of(Nodes.document(node));
    for (StyleSheet.Rule rule : DocumentSheets.rulesOf(Nodes.document(node))) {
      candidates.add(new Candidate(rule));
    }
  }

  /** Returns an element's style, by way of all its ancestors'. */
  public ComputedStyle resolve(Element element) {
    Deque<Element> line = new ArrayDeque<>();
    for (Element e = element; e != null; e = Elements.parent(e)) {
      line.push(e);
    }
    ComputedStyle style = ComputedStyle.INITIAL;
    for (Element e : line) {
      style = resolve(e, style);
    }
    return style;
  }

  /** Returns an element's style given its parent's, or that of the {@code use} that shows it. */
  public ComputedStyle resolve(Element element, ComputedStyle parent) {
    return cache.compute(element, parent, cascade(element));
  }

  /** Returns the declarations that apply, weakest first. */
  private List<Declaration> cascade(Element element) {
    List<Declaration> cascade = new ArrayList<>(DefaultStyles.of(element));
    boolean svg = !Namespaces.XHTML.equals(element.getNamespaceURI());
    if (svg) {
      addPresentationAttributes(element, cascade);
    }
    List<Candidate> matched = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidate.matches(element)) {
        matched.add(candidate);
      }
    }
    matched.sort(Comparator.comparingLong(candidate -> candidate.specificity));
    for (Candidate candidate : matched) {
      cascade.addAll(candidate.rule.declarations());
    }
    List<Declaration> inline =
        Attributes.getLazily(element, STYLE) instanceof String written
            ? StyleSheet.declarations(written)
            : InlineStyle.of(element).list();
    inline.forEach(declaration -> cascade.add(svg ? withUnit(declaration) : declaration));
    cascade.sort(Comparator.comparing(Declaration::important));
    return cascade;
  }

  /** Only on an SVG element itself may a font size go without a unit. */
  private static Declaration withUnit(Declaration declaration) {
    return declaration.property().equals("font-size") && Lengths.number(declaration.value()) > 0
        ? new Declaration("font-size", declaration.value() + "px", declaration.important())
        : declaration;
  }

  private static void addPresentationAttributes(Element element, List<Declaration> cascade) {
    for (int i = 0, n = Attributes.count(element); i < n; i++) {
      String name = Attributes.name(element, i).name();
      Property property = Property.named(name);
      if (property != null && property.isAttribute()) {
        String value = Attributes.value(element, i).strip();
        cascade.add(withUnit(new Declaration(name, value, false)));
      } else if (name.equals("xml:space")) {
        boolean kept = Attributes.value(element, i).equals("preserve");
        cascade.add(new Declaration("white-space", kept ? "pre" : "nowrap", false));
      }
    }
  }
}
