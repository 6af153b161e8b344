package io.d3j.interaction;

import static io.d3j.interaction.Interactions.brush;
import static io.d3j.interaction.Interactions.brushSelection;
import static io.d3j.interaction.Interactions.brushX;
import static io.d3j.interaction.Interactions.brushY;
import static io.d3j.interaction.Interactions.dragDisable;
import static io.d3j.interaction.Interactions.dragEnable;
import static io.d3j.interaction.Interactions.pointer;
import static io.d3j.interaction.Interactions.zoom;
import static io.d3j.interaction.Interactions.zoomIdentity;
import static io.d3j.interaction.Interactions.zoomTransform;
import static io.d3j.scale.Scales.scaleBand;
import static io.d3j.selection.Selections.create;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.d3j.dom.Event;
import io.d3j.dom.KeyboardEvent;
import io.d3j.dom.MouseEvent;
import io.d3j.dom.Touch;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.WheelEvent;
import io.d3j.interaction.internal.PageLayout;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import io.d3j.selection.Selection;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class EdgeCasesTest {
  private final Selection<Object> svg = create("svg").attr("viewBox", "0 0 400 300");
  private final Selection<Object> g = svg.append("g").attr("transform", "translate(10,20)");

  @Test
  void pointerFollowsWhereABrowserPlacedTheSvg() {
    var event = new MouseEvent("mousemove").client(110, 120);
    assertEquals(new Point(100, 100), pointer(event, g.node()));
    PageLayout.place(
        requireNonNull(svg.node()), new Affine(0.5, 0, 0, 0.5, 50, 60), new Size(200, 150));
    assertEquals(new Point(110, 100), pointer(event, g.node()));
    assertEquals(new Point(110, 120), pointer(event, null));
    assertEquals(
        new Point(Double.NaN, Double.NaN), pointer(event, g.attr("transform", "scale(0)").node()));
  }

  @Test
  void anHtmlElementZoomsAboutItsDeclaredOrReportedSize() {
    var canvas = create("canvas").attr("width", 200).style("height", "100px");
    var zoom = zoom();
    canvas.call(zoom::scaleTo, 2);
    assertEquals(new ZoomTransform(2, -100, -50), zoomTransform(canvas.node()));
    PageLayout.place(requireNonNull(canvas.node()), Affine.translate(8, 8), new Size(40, 20));
    canvas.call(zoom::transform, zoomIdentity).call(zoom::scaleTo, 2);
    assertEquals(new ZoomTransform(2, -20, -10), zoomTransform(canvas.node()));
  }

  @Test
  void touchWorksByDefaultWithoutChangingTheMarkup() {
    svg.call(zoom());
    svg.dispatch(new TouchEvent("touchstart").touches(new Touch(0, 0, 0), new Touch(1, 50, 0)));
    svg.dispatch(new TouchEvent("touchmove").touches(new Touch(0, 0, 0), new Touch(1, 150, 0)));
    assertEquals(new ZoomTransform(3, 0, 0), zoomTransform(svg.node()));
    assertNull(svg.attr("style"));
  }

  @Test
  void neitherFingersOnOneSpotNorAHugeWheelRuinTheTransform() {
    svg.call(zoom());
    svg.dispatch(new TouchEvent("touchstart").touches(new Touch(0, 5, 5), new Touch(1, 5, 5)));
    svg.dispatch(new TouchEvent("touchmove").touches(new Touch(0, 0, 5), new Touch(1, 10, 5)));
    for (double delta : new double[] {1e9, -1e9, Double.NaN}) {
      svg.dispatch(new WheelEvent("wheel").deltaY(delta));
    }
    assertEquals(zoomIdentity, zoomTransform(svg.node()));
  }

  @Test
  void aListenerThatThrowsDoesNotLeaveAGestureOpen() {
    List<String> heard = new ArrayList<>();
    var zoom =
        zoom()
            .on("start end", e -> heard.add(e.type()))
            .on(
                "zoom",
                e -> {
                  throw new IllegalStateException("from the listener");
                });
    assertThrows(IllegalStateException.class, () -> zoom.scaleBy(svg, 2));
    zoom.on("zoom", null).scaleBy(svg, 2);
    assertEquals(List.of("start", "end", "start", "end"), heard);
  }

  @Test
  void aSecondFingerStretchesAOneDimensionalBrush() {
    var overlay = g.call(brushX()).selectAll(".overlay");
    overlay.dispatch(
        new TouchEvent("touchstart").touches(new Touch(0, 110, 30), new Touch(1, 60, 30)));
    assertEquals(new Bounds(50, 0, 100, 300), requireNonNull(brushSelection(g.node())).bounds());
  }

  @Test
  void aBackwardsSelectionIsPutInOrder() {
    var brush = brushY();
    g.call(brush).call(brush::move, 200, 50);
    assertEquals("150", g.select(".selection").attr("height"));
    assertEquals(50, requireNonNull(brushSelection(g.node())).get(0));
  }

  @Test
  void keysMayBeGivenByName() {
    var overlay = g.call(brushX()).selectAll(".overlay");
    overlay
        .dispatch(new MouseEvent("mousedown").client(110, 30))
        .dispatch(new KeyboardEvent("keydown").key("Alt"))
        .dispatch(new MouseEvent("mousemove").client(130, 30));
    assertEquals("80,120", String.valueOf(brushSelection(g.node())));
  }

  @Test
  void nativeSelectionAndClicksCanBeSuppressedByHand() {
    Element node = requireNonNull(g.node());
    dragDisable(node);
    assertFalse(new MouseEvent("selectstart").dispatchTo(node));
    dragEnable(node, true);
    assertTrue(new MouseEvent("selectstart").dispatchTo(node));
    assertFalse(new MouseEvent("click").dispatchTo(node));
    svg.scheduler().advance(0);
    assertTrue(new MouseEvent("click").dispatchTo(node));
  }

  @Test
  void mistakesAreNamed() {
    var brush = brush();
    assertRefused("selection.call(brush)", () -> brush.clear(g));
    g.call(brush);
    assertRefused("[1.0, 2.0]", () -> brush.move(g, 1, 2));
    assertRefused("NaN", () -> brush.move(g, 0, 0, Double.NaN, 1));
    assertRefused("wide", () -> brush.move(g, "wide"));
    assertRefused("\"zoom\"", () -> brush.on("zoom", () -> {}));
    assertRefused("BandScale", () -> zoomIdentity.rescaleX(scaleBand()));
    assertRefused("no position", () -> pointer(new Event("click")));
    assertRefused("NaN", () -> zoom().scaleExtent(Double.NaN, 1));
  }

  private static void assertRefused(String cause, Runnable mistake) {
    String message =
        String.valueOf(assertThrows(RuntimeException.class, mistake::run).getMessage());
    assertTrue(message.contains(cause), message);
  }
}
