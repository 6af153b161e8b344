package io.d3j.interaction;

import static io.d3j.force.Forces.forceSimulation;
import static io.d3j.interaction.Interactions.brush;
import static io.d3j.interaction.Interactions.brushSelection;
import static io.d3j.interaction.Interactions.brushX;
import static io.d3j.interaction.Interactions.drag;
import static io.d3j.interaction.Interactions.pointer;
import static io.d3j.interaction.Interactions.pointers;
import static io.d3j.interaction.Interactions.zoom;
import static io.d3j.interaction.Interactions.zoomIdentity;
import static io.d3j.interaction.Interactions.zoomTransform;
import static io.d3j.scale.Scales.scaleIdentity;
import static io.d3j.scale.Scales.scaleLinear;
import static io.d3j.scale.Scales.scaleLog;
import static io.d3j.scale.Scales.scaleUtc;
import static io.d3j.selection.Selections.create;
import static io.d3j.selection.Selections.select;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.d3j.dom.MouseEvent;
import io.d3j.dom.WheelEvent;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.scale.LinearScale;
import io.d3j.scale.LogScale;
import io.d3j.scale.TimeScale;
import io.d3j.selection.Selection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Call sites of well-known D3 examples, with no cast or type witness. */
class PortingTest {
  private final Selection<Object> svg = create("svg").attr("width", 400).attr("height", 300);
  private final Selection<Object> g = svg.append("g");

  @Test
  void panAndZoom() {
    svg.call(zoom().scaleExtent(1, 8).on("zoom", event -> g.attr("transform", event.transform())));
    svg.dispatch(new WheelEvent("wheel").client(100, 50).deltaY(-500));
    assertEquals("translate(-100,-50) scale(2)", g.attr("transform"));
    assertEquals(2, zoomTransform(g.node()).k());
  }

  @Test
  void programmaticZoom() {
    var zoom = zoom().on("zoom", event -> g.attr("transform", event.transform()));
    svg.call(zoom);
    svg.transition().duration(750).call(zoom::transform, zoomIdentity.translate(200, 150).scale(4));
    svg.scheduler().settle();
    assertEquals("translate(200,150) scale(4)", g.attr("transform"));
    svg.on(
        "click",
        event -> svg.transition().call(zoom::transform, zoomIdentity, pointer(event, svg.node())));
    svg.dispatch(new MouseEvent("click")).scheduler().settle();
    svg.call(zoom::scaleBy, 2).call(zoom::translateBy, 10, 0.5).call(zoom::scaleTo, 2.0);
    assertEquals("translate(-180,-149) scale(2)", g.attr("transform"));
    svg.call(zoom::translateTo, 0, 0);
    assertEquals("translate(200,150) scale(2)", g.attr("transform"));
    zoom.scaleBy(svg.datum(3), d -> d);
    assertEquals(6, zoomTransform(svg.node()).k());
    svg.property("__zoom", zoomIdentity);
    assertEquals(zoomIdentity, zoomTransform(svg.node()));
  }

  @Test
  void rescalingKeepsTheTypeOfScale() {
    var t = zoomIdentity.scale(2);
    var x = scaleLinear().domain(0, 10).range(0, 400);
    LinearScale linear = t.rescaleX(x);
    LogScale log = t.rescaleY(scaleLog().domain(1, 100).range(0, 400));
    TimeScale time = t.rescaleX(scaleUtc().domain(0, 1000).range(0, 400));
    assertArrayEquals(new double[] {0, 5}, linear.domain());
    assertArrayEquals(new double[] {1, 10}, log.domain(), 1e-12);
    assertEquals(List.of(Instant.EPOCH, Instant.ofEpochMilli(500)), time.domain());
    assertArrayEquals(new double[] {0, 0.5}, t.rescaleX(scaleIdentity()).domain());
    assertArrayEquals(new double[] {0, 10}, x.domain());
  }

  @Test
  void forceGraph() {
    var simulation = forceSimulation(List.of("a"));
    var node = g.selectAll("circle").data(simulation.nodes()).join("circle");
    var a = simulation.nodes().get(0).x(10).y(20);
    node.call(drag().on("drag", (event, d) -> d.fx(event.x()).fy(event.y())));
    Mouse.sweep(node, 12, 22, 112, 72);
    assertEquals(new Point(110, 70), new Point(a.fx(), a.fy()));

    node.call(drag().on("drag", event -> event.subject().fx(event.x())));
    Mouse.sweep(node, 0, 0, 5, 0);
    assertEquals(15, a.fx());

    drag(node)
        .on("start", (event, d, circle) -> select(circle).attr("id", d.data()))
        .on("drag", event -> event.subject().fy(event.y()))
        .on("end", (event, d) -> d.fx(null));
    Mouse.sweep(node, 0, 0, 0, 5);
    assertEquals(new Point(Double.NaN, 25), new Point(a.fx(), a.fy()));
    assertEquals("a", node.attr("id"));

    svg.call(
        drag()
            .subject(event -> simulation.find(event.x(), event.y()))
            .on("drag", event -> event.subject().fx(event.x())));
    Mouse.sweep(svg, 0, 0, 7, 0);
    assertEquals(17, a.fx());
  }

  record Circle(double x, double y) {}

  private static void dragged(DragEvent<Circle> event, Circle d, Element node) {
    select(node).attr("cx", event.x()).attr("data-from", d.x());
  }

  @Test
  void circleDraggingWithMethodsAndListenersForOneGesture() {
    var circle = g.append("circle").datum(new Circle(50, 60));
    List<Double> moves = new ArrayList<>();
    var drag =
        drag()
            .filter(event -> !event.ctrlKey() && event.button() == 0)
            .on("drag", PortingTest::dragged)
            .on("start", event -> event.on("drag.once", e -> moves.add(e.subject().y() + e.dy())));
    Mouse.sweep(circle.call(drag), 0, 0, 5, 1);
    drag.on("start", null).on("end", () -> circle.attr("r", 1));
    Mouse.sweep(circle, 0, 0, 6, 2);
    assertEquals("<circle cx=\"56\" data-from=\"50\" r=\"1\"></circle>", circle.toHtml());
    assertEquals(List.of(61.0), moves);
  }

  @Test
  void focusAndContext() {
    var x = scaleLinear().domain(0, 4).range(0, 400);
    var focus = x.copy();
    var brush =
        brushX()
            .extent(0, 0, 400, 30)
            .on(
                "brush end",
                event -> {
                  var selection = event.selection();
                  focus.domain(selection == null ? x.domainValues() : selection.map(x::invert));
                });
    g.call(brush).call(brush::move, 100, 200);
    assertArrayEquals(new double[] {1, 2}, focus.domain());
    g.call(brush::move, null);
    assertNull(brushSelection(g.node()));
    g.call(brush::move, List.of(0, 300.0))
        .transition()
        .call(brush::move, x.range())
        .scheduler()
        .settle();
    assertEquals("0,400", String.valueOf(brushSelection(g.node())));
    brush.move(g, null);
    g.call(brush::clear);
    assertArrayEquals(new double[] {0, 4}, focus.domain());
  }

  @Test
  void scatterplotMatrix() {
    var cell = g.datum(new Circle(20, 20));
    List<Boolean> inside = new ArrayList<>();
    cell.call(
        brush()
            .on(
                "end",
                (event, d) ->
                    inside.add(requireNonNull(event.selection()).contains(d.x(), d.y()))));
    var brush = brush();
    Mouse.sweep(cell.select(".overlay"), 10, 10, 30, 30);
    Mouse.sweep(cell.select(".handle--w"), 10, 20, 25, 20);
    assertEquals(List.of(true, false), inside);
    cell.call(brush).call(brush::move, new Bounds(1, 2, 3, 4));
    assertEquals("1,2,3,4", String.valueOf(brushSelection(cell.node())));
    brush.move(cell, d -> new Bounds(0, 0, d.x(), d.y()));
    assertEquals("0,0,20,20", String.valueOf(brushSelection(cell.node())));
  }

  @Test
  void clickToRecentreABrush() {
    var brush = brushX();
    g.call(brush).call(brush::move, 0, 20);
    g.select(".overlay")
        .datum(Map.of("type", "selection"))
        .on(
            "mousedown",
            event -> g.call(brush::move, pointers(event).get(0).x() - 10, pointer(event).x() + 10));
    Mouse.sweep(g.selectAll(".overlay"), 100, 5, 105, 5);
    assertEquals("95,115", String.valueOf(brushSelection(g.node())));
  }
}
