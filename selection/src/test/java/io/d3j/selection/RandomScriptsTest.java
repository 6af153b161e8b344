package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Replays the scripts that D3 ran in Chromium: the same selections at each step, the same tree. */
class RandomScriptsTest {
  @ParameterizedTest
  @EnumSource(Dom.class)
  void everyStepSelectsWhatD3Selects(Dom dom) {
    Expected.forEachCase(
        "scripts",
        script -> {
          Selection<Object> svg = dom.svg();
          Element root = svg.node();
          List<Selection<?>> made = new ArrayList<>(List.of(svg));
          for (Json step : script.get("steps").list()) {
            List<Selection<?>> results = run(step.get("call").list(), made);
            step.get("selections")
                .assertEqualTo(results.stream().map(s -> describe(s, root)).toList());
            made.addAll(results);
          }
          script.get("tree").assertEqualTo(tree(root));
        });
  }

  private static List<Selection<?>> run(List<Json> call, List<Selection<?>> made) {
    Selection<Object> s = made.get(call.get(1).integer()).datum(d -> d);
    List<Json> args = call.subList(2, call.size());
    Json a = args.isEmpty() ? null : args.get(0);
    if (call.get(0).string().equals("parts")) {
      return parts(s, args);
    }
    return List.of(
        switch (call.get(0).string()) {
          case "join" ->
              bind(
                      args.get(1).bool() ? s.selectChildren(a.string()) : s.selectAll(a.string()),
                      args.get(2),
                      args.get(3))
                  .join(a.string());
          case "nested" -> {
            var children = s.selectChildren(a.string());
            IndexedFunction<Object, List<Object>> data = (d, j) -> countDown((number(d) + j) % 4);
            yield (args.get(1).bool() ? children.data(data, d -> number(d)) : children.data(data))
                .join(a.string());
          }
          case "select" -> s.select(a.string());
          case "selectAll" -> s.selectAll(a.string());
          case "selectChild" -> s.selectChild(a.string());
          case "selectChildren" -> s.selectChildren(a.string());
          case "filter" -> s.filter(a.string());
          case "filterIndex" -> s.filter((d, i) -> i % a.integer() != 0);
          case "merge" -> s.merge(made.get(a.integer()));
          case "append" -> s.append(a.string());
          case "insert" -> s.insert(a.string(), args.get(1).string());
          case "clone" -> s.clone(a.bool());
          case "sort" -> s.sort((p, q) -> a.integer() * (number(p) - number(q)));
          case "datum" -> s.datum((d, i) -> i + a.integer());
          case "classed" -> s.classed(a.string(), (d, i) -> i % args.get(1).integer() == 0);
          case "attr" ->
              s.attr(
                  a.string(),
                  (d, i) ->
                      i % 3 == 2
                          ? null
                          : a.string().equals("viewBox") ? List.of(0, 0, i, 1.5) : number(d) / 4.0);
          case "style" ->
              s.style(
                  a.string(),
                  (d, i) -> i % 3 == 2 ? null : number(d) / 8.0,
                  (String) args.get(1).value());
          case "text" -> s.text(d -> d);
          case "order" -> s.order();
          case "raise" -> s.raise();
          case "lower" -> s.lower();
          case "remove" -> s.remove();
          default -> throw new AssertionError("Unknown call " + call);
        });
  }

  private static List<Selection<?>> parts(Selection<Object> s, List<Json> args) {
    String tag = args.get(0).string();
    var update = bind(s.selectChildren(tag), args.get(1), args.get(2));
    var enter =
        switch (args.get(3).string()) {
          case "filter" -> update.enter().filter((d, i) -> i % 2 == 0).append(tag);
          case "insert" -> update.enter().insert(tag);
          default -> update.enter().append(tag);
        };
    return List.of(update, enter, update.exit(), enter.merge(update));
  }

  private static UpdateSelection<Integer> bind(Selection<?> s, Json data, Json keyed) {
    List<Integer> numbers = data.list().stream().map(Json::integer).toList();
    return keyed.bool() ? s.data(numbers, d -> number(d)) : s.data(numbers);
  }

  private static List<Object> countDown(int count) {
    return IntStream.range(0, count).<Object>mapToObj(i -> count - 1 - i).toList();
  }

  private static int number(Object datum) {
    return datum == null ? 0 : (Integer) datum;
  }

  private static String describe(Selection<?> selection, Element root) {
    var out = new StringJoiner(" ");
    selection.each((d, i, node) -> out.add(place(node, root) + "@" + i + "=" + d));
    return out.toString();
  }

  private static String place(Node node, Element root) {
    Node parent = node.getParentNode();
    if (node == root || parent == null) {
      return node == root ? "" : "detached";
    }
    return place(parent, root)
        + "/"
        + Selections.select(parent).selectChildren().nodes().indexOf(node);
  }

  private static String tree(Node node) {
    if (!(node instanceof Element element)) {
      return node.getNodeValue();
    }
    var attributes = new TreeSet<String>();
    for (int i = 0; i < Attributes.count(element); i++) {
      if (Attributes.isSpecified(element, i)) {
        attributes.add(
            Attributes.name(element, i).localName() + ":" + Attributes.value(element, i));
      }
    }
    var children = new StringJoiner(" ");
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      children.add(tree(child));
    }
    return node.getLocalName()
        + "="
        + Nodes.datum(node)
        + "{"
        + String.join(",", attributes)
        + "}("
        + children
        + ")";
  }
}
