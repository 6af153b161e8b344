package io.d3j.dom.internal.css;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The content of a style attribute or of a rule's block, with each property once. Immutable. */
public final class Declarations {
  /** No declarations. */
  public static final Declarations NONE = new Declarations(new Declaration[0]);

  private final Declaration[] items;

  private Declarations(Declaration[] items) {
    this.items = items;
  }

  /**
   * Parses as a browser does: what is malformed is passed over, a later declaration beats an
   * earlier one, and important ones beat the rest and come last.
   */
  public static Declarations parse(String css) {
    Map<String, Declaration> normal = new LinkedHashMap<>();
    Map<String, Declaration> important = new LinkedHashMap<>();
    List<Declaration> written = new ArrayList<>();
    var in = new CssScanner(css);
    do {
      in.skipSpace();
      String name = in.name();
      in.skipSpace();
      boolean named = Declaration.isProperty(name) && in.take(':');
      Declaration read = new ValueReader(in).read(Declaration.canonical(name));
      if (named && read != null) {
        Map<String, Declaration> peers = read.important() ? important : normal;
        peers.remove(read.property());
        peers.put(read.property(), read);
        written.add(read);
      }
    } while (in.take(';'));
    normal.keySet().removeAll(important.keySet());
    normal.putAll(important);
    if (!important.isEmpty() && written.size() == normal.size()) {
      // Text of our own making keeps its order, as if the DOM had kept it parsed between edits.
      var asWritten = new Declarations(written.toArray(NONE.items));
      if (asWritten.toString().equals(css)) {
        return asWritten;
      }
    }
    return new Declarations(normal.values().toArray(NONE.items));
  }

  /** Returns the declarations in order. */
  public List<Declaration> list() {
    return List.of(items);
  }

  /** Returns the declaration of a property, or null. */
  public @Nullable Declaration get(String property) {
    int index = indexOf(Declaration.canonical(property));
    return index < 0 ? null : items[index];
  }

  /** Returns these with one more, which takes the place of any for the same property. */
  public Declarations with(Declaration declaration) {
    int found = indexOf(declaration.property());
    Declaration[] changed = Arrays.copyOf(items, items.length + (found < 0 ? 1 : 0));
    changed[found < 0 ? items.length : found] = declaration;
    return new Declarations(changed);
  }

  /** Returns these without a property. */
  public Declarations without(String property) {
    List<Declaration> kept = new ArrayList<>(list());
    kept.remove(get(property));
    return new Declarations(kept.toArray(NONE.items));
  }

  private int indexOf(String property) {
    for (int i = 0; i < items.length; i++) {
      if (items[i].property().equals(property)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the text as a browser writes it: {@code a: b; c: d !important;}. */
  @Override
  public String toString() {
    var css = new StringBuilder();
    for (Declaration item : items) {
      css.append(css.length() == 0 ? "" : " ").append(item.property()).append(": ");
      css.append(item.value()).append(item.important() ? " !important;" : ";");
    }
    return css.toString();
  }
}
