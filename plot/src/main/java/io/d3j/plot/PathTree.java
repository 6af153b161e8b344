package io.d3j.plot;

import io.d3j.format.Formats;
import io.d3j.hierarchy.Hierarchies;
import io.d3j.hierarchy.Node;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds hierarchies from a column of delimited paths, and remembers each node's row. */
final class PathTree<D> {
  private final Dataset<D> source;
  private final Column paths;
  private final String delimiter;
  private final IdentityHashMap<Node<D>, Integer> rows = new IdentityHashMap<>();

  PathTree(Dataset<D> source, Sheet sheet, String delimiter) {
    this.source = source;
    this.paths = sheet.require("path", "A tree");
    this.delimiter = delimiter;
  }

  /** Returns the root of the given rows, or null if none has a path. */
  @Nullable Node<D> build(int[] facet) {
    List<Integer> present = Arrays.stream(facet).filter(paths::has).boxed().toList();
    if (present.isEmpty()) {
      return null;
    }
    List<D> data = present.stream().map(source.rows()::get).toList();
    IdentityHashMap<D, Integer> rowOfDatum = new IdentityHashMap<>();
    present.forEach(row -> rowOfDatum.put(source.rows().get(row), row));
    Node<D> root =
        Hierarchies.<D>stratify()
            .uniqueIds(false)
            .path((D datum, int i) -> slashed(Formats.str(paths.get(present.get(i)))))
            .apply(data);
    root.descendants().forEach(node -> rows.put(node, rowOfDatum.getOrDefault(node.data(), -1)));
    return root;
  }

  private String slashed(String path) {
    return delimiter.equals("/")
        ? path
        : String.join(
            "/",
            Arrays.stream(path.split(Pattern.quote(delimiter), -1))
                .map(part -> part.replace("\\", "\\\\").replace("/", "\\/"))
                .toList());
  }

  /** Returns the row of a node, or -1 if it was filled in. */
  int row(Node<D> node) {
    return rows.getOrDefault(node, -1);
  }

  Comparator<Node<D>> byColumn(String name) {
    boolean descending = name.startsWith("-");
    Column column = source.column(name.substring(descending ? 1 : 0)).parsed();
    return (a, b) ->
        Values.compare(
            row(a) < 0 ? null : column.get(row(a)),
            row(b) < 0 ? null : column.get(row(b)),
            descending);
  }

  static Object value(Node<?> node, TreeMark.NodeValue value) {
    String path = Objects.requireNonNullElse(node.id(), "");
    return switch (value) {
      case NAME -> lastPart(path);
      case PATH -> path;
      case DEPTH -> (double) node.depth();
      case HEIGHT -> (double) node.height();
    };
  }

  private static String lastPart(String path) {
    var name = new StringBuilder();
    boolean escaped = false;
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (escaped || (c != '/' && c != '\\')) {
        name.append(c);
      } else if (c == '/') {
        name.setLength(0);
      }
      escaped = !escaped && c == '\\';
    }
    return name.toString();
  }
}
