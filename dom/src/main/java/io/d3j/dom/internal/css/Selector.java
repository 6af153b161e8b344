package io.d3j.dom.internal.css;

import io.d3j.array.Limits;
import io.d3j.dom.internal.Elements;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A compiled CSS selector list, for any DOM. Immutable, and may be shared between threads. */
public final class Selector {
  private final String text;
  private final List<SelectorParser.Complex> members;
  private final Condition condition;
  private final boolean usesScope;

  private Selector(String text, List<SelectorParser.Complex> members, boolean usesScope) {
    this.text = text;
    this.members = members;
    this.condition = SelectorParser.anyOf(members);
    this.usesScope = usesScope;
  }

  /**
   * Compiles a selector.
   *
   * @throws IllegalArgumentException if it is malformed, naming the column
   */
  public static Selector compile(String text) {
    return compile(text, Limits.DEFAULT);
  }

  /** Compiles a selector, within a limit on nesting. */
  public static Selector compile(String text, Limits limits) {
    SelectorParser.Complex lone = SelectorParser.lone(Objects.requireNonNull(text, "selector"));
    if (lone != null) {
      return new Selector(text, List.of(lone), false);
    }
    var parser = new SelectorParser(text, limits);
    List<SelectorParser.Complex> members = parser.parse();
    return new Selector(text, members, parser.usesScope);
  }

  /** Returns whether an element matches. For many elements, use {@link #matcher}. */
  public boolean matches(Element element) {
    return new Search(element).accepts(condition, element);
  }

  /**
   * Returns {@link #matches} for one pass over many elements, during which their trees must not
   * change. It shares work between them, so that {@code :nth-child} stays linear.
   */
  public Predicate<Element> matcher() {
    return new Predicate<>() {
      private @Nullable Search search;

      @Override
      public boolean test(Element element) {
        if (search == null || usesScope) {
          search = new Search(element);
        }
        return search.accepts(condition, element);
      }
    };
  }

  /** Returns the first descendant that matches, or null. */
  public @Nullable Element first(Node root) {
    return next(root, root, new Search(root));
  }

  /** Returns a new list of the descendants that match, in document order. */
  public List<Element> all(Node root) {
    List<Element> found = new ArrayList<>();
    var search = new Search(root);
    for (Element e = next(root, root, search); e != null; e = next(e, root, search)) {
      found.add(e);
    }
    return found;
  }

  private @Nullable Element next(Node after, Node root, Search search) {
    Element element = Elements.following(after, root);
    while (element != null && !search.accepts(condition, element)) {
      element = Elements.following(element, root);
    }
    return element;
  }

  /**
   * Returns the specificity of the most specific member of the list that an element matches, or -1
   * if it matches none. IDs count from bit 40, classes from bit 20 and types from bit 0.
   */
  public long specificity(Element element) {
    var search = new Search(element);
    long highest = -1;
    for (SelectorParser.Complex member : members) {
      if (member.specificity() > highest && search.accepts(member.condition(), element)) {
        highest = member.specificity();
      }
    }
    return highest;
  }

  @Override
  public String toString() {
    return text;
  }
}
