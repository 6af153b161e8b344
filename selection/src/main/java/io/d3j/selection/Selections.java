package io.d3j.selection;

import io.d3j.array.Limits;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.css.InlineStyle;
import io.d3j.dom.internal.css.Selector;
import io.d3j.dom.internal.style.ComputedStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The functions of d3-selection. There is no global document: each starts from a node. */
public final class Selections {
  /** The namespace of each prefix that element and attribute names may have. */
  public static final Map<String, String> namespaces = Namespaces.PREFIXES;

  private Selections() {}

  /** Selects the root of a new document: {@code create("svg")}, or an HTML element by its name. */
  public static Selection<Object> create(String name) {
    return select(Elements.createRoot(QualifiedName.parse(name)));
  }

  /** Selects an element or a document of any W3C DOM; null gives an empty selection. */
  public static Selection<Object> select(@Nullable Node node) {
    return new Selection<>(Groups.of(new Node[] {node}));
  }

  /**
   * Selects an element whose datum is of a known class.
   *
   * @throws IllegalArgumentException if it has a datum of another class
   */
  public static <D> Selection<D> select(@Nullable Node node, Class<D> datumType) {
    return new Selection<>(DatumCheck.require(select(node).groups, datumType));
  }

  /** Selects some elements as one group. */
  public static Selection<Object> selectAll(Iterable<? extends @Nullable Node> nodes) {
    List<@Nullable Node> group = new ArrayList<>();
    nodes.forEach(group::add);
    return new Selection<>(Groups.of(group.toArray(new Node[0])));
  }

  /** Selects the elements of a node list as one group, leaving out text and comments. */
  public static Selection<Object> selectAll(NodeList nodes) {
    return selectAll(
        IntStream.range(0, nodes.getLength())
            .mapToObj(nodes::item)
            .filter(Element.class::isInstance)
            .toList());
  }

  /** Selects the root element of a document. */
  public static Selection<Object> selection(Document document) {
    return select(document.getDocumentElement());
  }

  /** Returns a function for {@code append} that makes an element of a name under its node. */
  public static NodeFunction<Object, Element> creator(String name) {
    QualifiedName parsed = QualifiedName.parse(name);
    return (d, i, parent) -> Elements.create(parent, parsed);
  }

  /** Returns a test for {@code filter} that its node matches a selector. */
  public static NodePredicate<Object> matcher(String selector) {
    return matcher(selector, Limits.DEFAULT);
  }

  /** As {@link #matcher(String)}, with another limit on the selector's nesting. */
  public static NodePredicate<Object> matcher(String selector, Limits limits) {
    Selector compiled = Selector.compile(selector, limits);
    return (d, i, node) -> compiled.matches(node);
  }

  /** Returns a function for {@code select} that finds its node's first matching descendant. */
  public static NodeFunction<Object, @Nullable Element> selector(String selector) {
    return selector(selector, Limits.DEFAULT);
  }

  /** As {@link #selector(String)}, with another limit on the selector's nesting. */
  public static NodeFunction<Object, @Nullable Element> selector(String selector, Limits limits) {
    Selector compiled = Selector.compile(selector, limits);
    return (d, i, node) -> compiled.first(node);
  }

  /** Returns a function for {@code selectAll} that finds its node's matching descendants. */
  public static NodeFunction<Object, List<Element>> selectorAll(String selector) {
    return selectorAll(selector, Limits.DEFAULT);
  }

  /** As {@link #selectorAll(String)}, with another limit on the selector's nesting. */
  public static NodeFunction<Object, List<Element>> selectorAll(String selector, Limits limits) {
    Selector compiled = Selector.compile(selector, limits);
    return (d, i, node) -> compiled.all(node);
  }

  /** Splits a name such as {@code "svg:text"} into its namespace and its local name. */
  public static Namespace namespace(String name) {
    QualifiedName parsed = QualifiedName.parse(name);
    return new Namespace(parsed.namespaceUri(), parsed.tagName());
  }

  /** Returns a style of an element: its inline value if it has one, else the computed, or "". */
  public static String style(Element node, String name) {
    String inline = InlineStyle.get(node, name);
    return inline != null ? inline : ComputedStyle.of(node).get(name);
  }

  /** Returns a new variable with a value for each element: {@code Local<Foo> foo = local();}. */
  public static <T> Local<T> local() {
    return new Local<>();
  }

  /** Returns a reusable join to the children of a name. */
  public static DataJoin<Object> dataJoin(String element) {
    return new DataJoin<>(element, null);
  }

  /** Returns a reusable join to the children of a name and class. */
  public static DataJoin<Object> dataJoin(String element, String className) {
    return new DataJoin<>(element, className);
  }
}
