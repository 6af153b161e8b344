package io.d3j.plot;

import io.d3j.array.ArrayOps;
import io.d3j.hierarchy.Hierarchies;
import io.d3j.hierarchy.Node;
import io.d3j.shape.CurveFactory;
import io.d3j.shape.Shapes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A hierarchy given as paths such as {@code "animals/birds/owl"}, drawn as links, dots and labels.
 * Ancestors that the data leave out are filled in, and have no datum.
 *
 * @param <D> the type of the data
 */
public final class TreeMark<D> extends DataMark<D, TreeMark<D>> {
  /** How nodes are placed. */
  public enum Layout {
    /** Nodes of one depth line up, after Reingold and Tilford. */
    TREE,
    /** All leaves line up, as in a dendrogram. */
    CLUSTER
  }

  /** What a node is, apart from its datum. */
  public enum NodeValue {
    /** The last part of its path. */
    NAME,
    /** Its whole path, with slashes. */
    PATH,
    /** Its distance from the root. */
    DEPTH,
    /** Its distance from its farthest leaf. */
    HEIGHT
  }

  private static final double TEXT_GAP = 6;

  private Layout layout;
  private String delimiter = "/";
  private Anchor anchor = Anchor.LEFT;
  private CurveFactory curve = Shapes.curveBumpX;
  private ToDoubleBiFunction<Node<D>, Node<D>> separation;
  private @Nullable Function<PathTree<D>, Comparator<Node<D>>> order;

  TreeMark(Iterable<D> data, Layout layout) {
    super(data);
    this.layout = layout;
    this.separation = (a, b) -> Objects.equals(a.parent(), b.parent()) ? 1 : 2;
  }

  /** Sets the path, which is otherwise the datum itself, to a column. */
  public TreeMark<D> path(String name) {
    return set("path", Channel.of(name));
  }

  /** Sets the path, which is otherwise the datum itself, from each datum. */
  public TreeMark<D> path(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("path", Channel.of(accessor));
  }

  /** Sets the path, which is otherwise the datum itself, to a channel. */
  public TreeMark<D> path(Channel<? super D> channel) {
    return set("path", channel);
  }

  /** Sets the label, which is otherwise the node's name, to a column. */
  public TreeMark<D> text(String name) {
    return set("text", Channel.of(name));
  }

  /** Sets the label, which is otherwise the node's name, from each datum. */
  public TreeMark<D> text(Function<? super D, ? extends @Nullable Object> accessor) {
    return set("text", Channel.of(accessor));
  }

  /**
   * Sets the label, which is otherwise the node's name, to an array with a value for each datum.
   */
  public TreeMark<D> text(double[] values) {
    return set("text", Channel.of(values));
  }

  /** Sets the label, which is otherwise the node's name, to a channel. */
  public TreeMark<D> text(Channel<? super D> channel) {
    return set("text", channel);
  }

  /** Sets what separates the parts of a path; a slash by default. */
  public TreeMark<D> delimiter(String delimiter) {
    if (delimiter.isEmpty()) {
      throw new IllegalArgumentException(
          "The delimiter is empty: give the text between the parts of a path");
    }
    this.delimiter = delimiter;
    return this;
  }

  /** Sets how nodes are placed. */
  public TreeMark<D> treeLayout(Layout layout) {
    this.layout = layout;
    return this;
  }

  /** Sets the side of the root; the left by default. */
  public TreeMark<D> treeAnchor(Anchor anchor) {
    this.anchor = anchor.require("a tree", Anchor.LEFT, Anchor.RIGHT);
    return this;
  }

  /** Sets the distance between neighbours; by default 1 for siblings and 2 for others. */
  public TreeMark<D> treeSeparation(ToDoubleBiFunction<Node<D>, Node<D>> separation) {
    this.separation = separation;
    return this;
  }

  /** Sorts siblings with a comparator. */
  public TreeMark<D> treeSort(Comparator<Node<D>> comparator) {
    order = tree -> comparator;
    return this;
  }

  /** Sorts siblings by a column; {@code "-name"} is descending. Nodes with no value come last. */
  public TreeMark<D> treeSort(String column) {
    order = tree -> tree.byColumn(column);
    return this;
  }

  /** Sorts siblings by their name, path, depth or height, ascending. */
  public TreeMark<D> treeSort(NodeValue value) {
    order = tree -> (a, b) -> Values.compare(PathTree.value(a, value), PathTree.value(b, value));
    return this;
  }

  /** Sets the curve of the links. */
  public TreeMark<D> curve(CurveFactory curve) {
    this.curve = curve;
    return this;
  }

  @Override
  String kind() {
    return "tree";
  }

  @Override
  void supplyDefaults(Dataset<D> source, Sheet sheet) {
    if (!sheet.has("path")) {
      sheet.put("path", source.identity());
    }
  }

  @Override
  List<Layer> layers(Scene scene) {
    Dataset<D> source = dataset();
    Sheet given = read(source);
    var tree = new PathTree<>(source, given, delimiter);
    List<Node<D>> nodes = new ArrayList<>();
    List<Integer> facetRows = new ArrayList<>();
    for (int[] facet : given.facets()) {
      Node<D> root = tree.build(facet);
      if (root == null) {
        continue;
      }
      if (order != null) {
        root.sort(order.apply(tree));
      }
      if (layout == Layout.TREE) {
        Hierarchies.<D>tree().nodeSize(1, 1).<D>separation(separation).apply(root);
      } else {
        Hierarchies.<D>cluster().nodeSize(1, 1).<D>separation(separation).apply(root);
      }
      for (Node<D> node : root.descendants()) {
        nodes.add(node);
        facetRows.add(facet[0]);
      }
    }
    return parts(sheet(given, tree, nodes, facetRows), nodes, scene);
  }

  private Sheet sheet(Sheet given, PathTree<D> tree, List<Node<D>> nodes, List<Integer> facetRows) {
    var sheet = new Sheet(nodes.size());
    int[] rows = nodes.stream().mapToInt(tree::row).toArray();
    int[] firsts = facetRows.stream().mapToInt(Integer::intValue).toArray();
    given.columns.forEach(
        (name, column) ->
            sheet.put(name, column.take(name.equals("fx") || name.equals("fy") ? firsts : rows)));
    sheet.columns.remove("path");
    double direction = anchor == Anchor.LEFT ? 1 : -1;
    IntFunction<Node<D>> parent =
        i -> Objects.requireNonNullElse(nodes.get(i).parent(), nodes.get(i));
    sheet.put("x", Columns.numbers(sheet.size, i -> direction * nodes.get(i).y()));
    sheet.put("y", Columns.numbers(sheet.size, i -> -nodes.get(i).x()));
    sheet.put("x1", Columns.numbers(sheet.size, i -> direction * parent.apply(i).y()));
    sheet.put("y1", Columns.numbers(sheet.size, i -> -parent.apply(i).x()));
    Column texts = sheet.find("text");
    sheet.put(
        "text",
        Column.of(
            sheet.size,
            i ->
                texts != null && rows[i] >= 0
                    ? texts.get(i)
                    : PathTree.value(nodes.get(i), NodeValue.NAME)));
    sheet.columns.putIfAbsent(
        "title", Column.of(sheet.size, i -> PathTree.value(nodes.get(i), NodeValue.PATH)));
    sheet.treeRows =
        nodes.isEmpty()
            ? 0
            : ArrayOps.max(nodes, node -> node.x()) - ArrayOps.min(nodes, node -> node.x()) + 1;
    return sheet;
  }

  private List<Layer> parts(Sheet sheet, List<Node<D>> nodes, Scene scene) {
    Column shades = Column.of(sheet.size, i -> nodes.get(i).isLeaf() ? "#bdbdbd" : "#636363");
    LinkMark<D> links = new LinkMark<D>(null).inherit(this).curve(curve).tip(false);
    Sheet linked = without(sheet, links, "fill", "title", "text");
    linked.rows = Rows.filter(linked.rows, i -> nodes.get(i).parent() != null);
    if (!constants.containsKey("stroke")) {
      linked.columns.putIfAbsent("stroke", shades);
    }
    links.constants.putIfAbsent("strokeWidth", 1.5);
    links.constants.putIfAbsent("strokeOpacity", 0.5);
    DotMark<D> dots = new DotMark<D>(null, "").inherit(this);
    Sheet dotted = without(sheet, dots, "stroke", "text", "x1", "y1");
    if (!constants.containsKey("fill")) {
      dotted.columns.putIfAbsent("fill", shades);
    }
    return List.of(
        links.layer(linked, scene),
        dots.layer(dotted, scene),
        labels(sheet, nodes, true, scene),
        labels(sheet, nodes, false, scene));
  }

  /** Leaves are labelled on the side away from the root, and other nodes on the side toward it. */
  private Layer labels(Sheet sheet, List<Node<D>> nodes, boolean leaves, Scene scene) {
    int side = leaves == (anchor == Anchor.LEFT) ? 1 : -1;
    TextMark<D> text =
        new TextMark<D>(null, "")
            .inherit(this)
            .tip(false)
            .textAnchor(Alignment.inside(-side))
            .dx(dx() + side * TEXT_GAP);
    Sheet labelled =
        without(sheet, text, "fill", "stroke", "strokeWidth", "strokeOpacity", "strokeDasharray");
    labelled.rows = Rows.filter(labelled.rows, i -> nodes.get(i).isLeaf() == leaves);
    return text.stroke("white").layer(labelled, scene);
  }

  private static Sheet without(Sheet sheet, Mark part, String... options) {
    Sheet copy = sheet.copy();
    for (String name : options) {
      copy.columns.remove(name);
      part.constants.remove(name);
    }
    return copy;
  }
}
