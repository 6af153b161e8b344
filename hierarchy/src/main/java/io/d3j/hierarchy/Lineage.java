package io.d3j.hierarchy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Links rows to their parents by id, and explains why if they do not form one tree. */
final class Lineage<T> {
  private static final int IDS_SHOWN = 8;

  private final List<Node<T>> nodes = new ArrayList<>();
  private final List<@Nullable String> parentIds = new ArrayList<>();
  private final Map<String, Integer> rowById = new HashMap<>();
  private final Set<String> duplicates = new HashSet<>();

  private final boolean uniqueIds;

  Lineage(boolean uniqueIds) {
    this.uniqueIds = uniqueIds;
  }

  void add(T datum, @Nullable String id, @Nullable String parentId) {
    Node<T> node = new Node<>(datum);
    node.id = id;
    if (id != null && rowById.putIfAbsent(id, nodes.size()) != null) {
      if (uniqueIds) {
        throw new IllegalArgumentException(
            "Cannot stratify: duplicate id \""
                + id
                + "\" in rows "
                + rowById.get(id)
                + " and "
                + nodes.size()
                + "; make it unique, or let leaves share ids with uniqueIds(false)");
      }
      duplicates.add(id);
    }
    nodes.add(node);
    parentIds.add(parentId);
  }

  Node<T> root() {
    return measured(link());
  }

  /** Supplies the ancestors that paths imply, below the deepest one that all rows share. */
  @SuppressWarnings("NullAway") // Documented on Node.data: such ancestors have no datum.
  Node<T> rootWithImpliedAncestors() {
    int given = nodes.size();
    for (int i = 0; i < nodes.size(); i++) {
      String parentId = parentIds.get(i);
      if (parentId != null && !rowById.containsKey(parentId)) {
        add(null, parentId, SlashPaths.parent(parentId));
      }
    }
    Node<T> root = link();
    while (rowById.get(root.id) >= given && root.children.length == 1) {
      root = root.children[0];
    }
    root.parent = null;
    return measured(root);
  }

  private Node<T> link() {
    int[] parents = new int[nodes.size()];
    int[] childCounts = new int[nodes.size()];
    List<Integer> roots = new ArrayList<>();
    for (int row = 0; row < parents.length; row++) {
      parents[row] = parentRow(row);
      if (parents[row] < 0) {
        roots.add(row);
      } else {
        childCounts[parents[row]]++;
      }
    }
    if (nodes.isEmpty()) {
      throw new IllegalArgumentException("Cannot stratify: no root, since there are no rows");
    }
    if (roots.size() > 1) {
      throw new IllegalArgumentException(
          "Cannot stratify: multiple roots, "
              + names(roots, ", ")
              + "; give all but one a parent id");
    }
    refuseCycles(parents, roots.isEmpty());
    for (int row = parents.length - 1; row >= 0; row--) {
      if (parents[row] >= 0) {
        Node<T> parent = nodes.get(parents[row]);
        if (parent.children == null) {
          parent.children = Node.array(childCounts[parents[row]]);
        }
        parent.children[--childCounts[parents[row]]] = nodes.get(row);
        nodes.get(row).parent = parent;
      }
    }
    return nodes.get(roots.get(0));
  }

  private int parentRow(int row) {
    String parentId = parentIds.get(row);
    if (parentId == null) {
      return -1;
    }
    Integer parent = rowById.get(parentId);
    if (parent == null) {
      throw new IllegalArgumentException(
          "Cannot stratify: missing parent \""
              + parentId
              + "\" of "
              + name(row)
              + "; add a row with that id");
    }
    if (duplicates.contains(parentId)) {
      throw new IllegalArgumentException(
          "Cannot stratify: ambiguous parent \""
              + parentId
              + "\" of "
              + name(row)
              + "; several rows have that id, so make it unique");
    }
    return parent;
  }

  private void refuseCycles(int[] parents, boolean rootless) {
    // Each climb marks its trail, and stops at the first row that any climb has marked.
    int[] trail = new int[parents.length];
    for (int start = 0; start < parents.length; start++) {
      int row = start;
      while (row >= 0 && trail[row] == 0) {
        trail[row] = start + 1;
        row = parents[row];
      }
      if (row >= 0 && trail[row] == start + 1) {
        List<Integer> cycle = new ArrayList<>(List.of(row));
        do {
          cycle.add(parents[cycle.get(cycle.size() - 1)]);
        } while (cycle.get(cycle.size() - 1) != row);
        throw new IllegalArgumentException(
            "Cannot stratify: "
                + (rootless ? "no root, and a " : "")
                + "cycle of parents "
                + names(cycle, " -> ")
                + "; change one of their parent ids");
      }
    }
  }

  private Node<T> measured(Node<T> root) {
    Nesting.measureHeights(
        Traversal.breadthFirst(
            root, (node, i) -> node.depth = node.parent == null ? 0 : node.parent.depth + 1));
    return root;
  }

  private String names(List<Integer> rows, String separator) {
    String shown = String.join(separator, rows.stream().limit(IDS_SHOWN).map(this::name).toList());
    return rows.size() > IDS_SHOWN ? shown + " and " + (rows.size() - IDS_SHOWN) + " more" : shown;
  }

  private String name(int row) {
    String id = nodes.get(row).id;
    return id == null ? "row " + row : '"' + id + '"';
  }
}
