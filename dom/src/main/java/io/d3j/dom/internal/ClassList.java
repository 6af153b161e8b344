package io.d3j.dom.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.w3c.dom.Element;

/** Some class names, to test, add or remove together as a browser's {@code classList} does. */
public final class ClassList {
  private static final QualifiedName CLASS = QualifiedName.of(null, "class");

  private final List<String> names;
  private final String joined;

  private ClassList(List<String> names) {
    this.names = names;
    this.joined = String.join(" ", names);
  }

  /** Reads names separated by white space. */
  public static ClassList parse(String names) {
    return new ClassList(new ArrayList<>(split(names)));
  }

  /** Returns whether an element has every one of the names. */
  public boolean isOn(Element element) {
    String current = Attributes.get(element, CLASS);
    for (String name : names) {
      if (current == null || !Ascii.containsWord(current, name)) {
        return false;
      }
    }
    return true;
  }

  /** Adds the names to an element, or removes them. */
  public void set(Element element, boolean on) {
    String current = Attributes.get(element, CLASS);
    if (current == null) {
      if (on && !names.isEmpty()) {
        Attributes.set(element, CLASS, joined);
      }
      return;
    }
    Set<String> classes = split(current);
    if (on) {
      classes.addAll(names);
    } else {
      names.forEach(classes::remove);
    }
    Attributes.set(element, CLASS, String.join(" ", classes));
  }

  private static Set<String> split(String text) {
    Set<String> words = new LinkedHashSet<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || Ascii.isSpace(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
