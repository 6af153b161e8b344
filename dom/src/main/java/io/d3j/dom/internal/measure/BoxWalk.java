package io.d3j.dom.internal.measure;

import io.d3j.dom.internal.Elements;
import io.d3j.path.Bounds;
import io.d3j.path.internal.Affine;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * The box of a subtree. As in a browser, a group's is the union of its children's boxes' images.
 */
final class BoxWalk {
  private static final Set<String> GROUPS = Set.of("g", "a", "svg", "switch", "use");
  private static final Set<String> LEAVES =
      Set.of(
          "rect",
          "circle",
          "ellipse",
          "line",
          "polyline",
          "polygon",
          "path",
          "image",
          "foreignObject",
          "text");

  /** Each level of {@code use} can multiply the work, so that a short file would never finish. */
  private static final int MOST_NESTED_COPIES = 250_000;

  private static final class Group {
    final Scope scope;
    @Nullable Element next;
    @Nullable Bounds box;

    Group(Scope scope, @Nullable Element first) {
      this.scope = scope;
      this.next = first;
    }
  }

  private final Deque<Group> open = new ArrayDeque<>();
  private final Set<Element> openElements = Collections.newSetFromMap(new IdentityHashMap<>());
  private final References references;
  private int openUses;
  private int copies;

  private BoxWalk(Element root) {
    references = new References(root);
  }

  /** Returns an element's box in its own units, or null if it draws nothing. */
  static @Nullable Bounds of(Scope scope) {
    var walk = new BoxWalk(scope.element);
    return LEAVES.contains(scope.tag) ? walk.leaf(scope) : walk.tree(scope);
  }

  private @Nullable Bounds leaf(Scope scope) {
    return scope.tag.equals("text")
        ? new TextLayout(scope, references).box(scope.element)
        : Outlines.box(scope);
  }

  private @Nullable Bounds tree(Scope root) {
    enter(root);
    while (true) {
      Group group = open.element();
      Element child = group.next;
      if (child != null) {
        group.next = group.scope.tag.equals("use") ? null : Elements.nextSibling(child);
        visit(group, child);
        continue;
      }
      Bounds box = leave();
      if (open.isEmpty()) {
        return box;
      }
      add(open.element(), group.scope, box);
    }
  }

  private void visit(Group group, Element child) {
    String tag = Elements.localName(child);
    boolean isGroup =
        GROUPS.contains(tag) || (tag.equals("symbol") && group.scope.tag.equals("use"));
    if (!(isGroup || LEAVES.contains(tag)) || openElements.contains(child)) {
      return;
    }
    if (group.scope.tag.equals("switch")) {
      group.next = null;
    }
    if (openUses > 1 && ++copies > MOST_NESTED_COPIES) {
      throw new IllegalStateException(
          "Cannot measure: <use> elements inside others make over "
              + MOST_NESTED_COPIES
              + " copies; measure a smaller part, or nest them less");
    }
    Scope scope = group.scope.child(child);
    // Inside a hidden group a browser still measures shapes, but lays out no foreign content.
    if (scope.isHidden() || (tag.equals("foreignObject") && open.getLast().scope.isHidden())) {
      return;
    }
    if (isGroup) {
      enter(scope);
    } else {
      Bounds box = leaf(scope);
      add(group, scope, box != null && Outlines.counts(scope, box) ? box : null);
    }
  }

  private void enter(Scope scope) {
    boolean use = scope.tag.equals("use");
    openUses += use ? 1 : 0;
    openElements.add(scope.element);
    open.push(
        new Group(
            scope, use ? references.target(scope.element) : Elements.firstChild(scope.element)));
  }

  private @Nullable Bounds leave() {
    Group group = open.pop();
    Scope scope = group.scope;
    openElements.remove(scope.element);
    if (!scope.tag.equals("use")) {
      return group.box;
    }
    openUses--;
    Affine place = Affine.translate(scope.length("x"), scope.length("y"));
    return group.box == null ? null : Boxes.transform(group.box, place);
  }

  private static void add(Group group, Scope child, @Nullable Bounds box) {
    if (box != null) {
      group.box = Boxes.union(group.box, Boxes.transform(box, Transforms.toParent(child, box)));
    }
  }
}
