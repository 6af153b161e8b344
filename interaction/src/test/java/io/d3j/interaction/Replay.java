package io.d3j.interaction;

import static io.d3j.interaction.Interactions.brush;
import static io.d3j.interaction.Interactions.brushX;
import static io.d3j.interaction.Interactions.brushY;
import static io.d3j.interaction.Interactions.drag;
import static io.d3j.interaction.Interactions.pointers;
import static io.d3j.interaction.Interactions.zoom;
import static io.d3j.selection.Selections.create;
import static io.d3j.selection.Selections.select;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.d3j.conformance.Json;
import io.d3j.dom.KeyboardEvent;
import io.d3j.dom.MouseEvent;
import io.d3j.dom.Touch;
import io.d3j.dom.TouchEvent;
import io.d3j.dom.UiEvent;
import io.d3j.dom.WheelEvent;
import io.d3j.path.Point;
import io.d3j.selection.Selection;
import io.d3j.selection.SelectionOrTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One recorded script, played on a document of its own. */
final class Replay {
  private final Json test;
  private final Selection<Object> svg;
  private final Selection<Object> g;
  private final List<List<@Nullable Object>> log = new ArrayList<>();
  private final Zoom<Object> zoom = zoom();
  private Brush<Object> brush = brush();

  Replay(Json test) {
    this.test = test;
    svg =
        create("svg")
            .attr("width", 400)
            .attr("height", 300)
            .attr("viewBox", test.get("viewBox").value());
    g = svg.append("g").attr("transform", "translate(16,8)");
  }

  Replay withDrag() {
    var drag =
        drag()
            .touchable(test.get("touchable").bool())
            .clickDistance(test.get("clickDistance").number());
    if (!test.get("container").isNull()) {
      drag.container(requireNonNull(svg.node()));
    }
    if (!test.get("subject").isNull()) {
      drag.subject(e -> e.x() < 250 ? new Point(1, 2) : null);
    }
    drag.on(
        "start drag end",
        e ->
            hear(
                e,
                e.x(),
                e.y(),
                e.dx(),
                e.dy(),
                e.identifier() == DragEvent.MOUSE ? "mouse" : e.identifier(),
                e.active(),
                e.subject() instanceof Point p ? p.x() : null,
                pointers(e, g.node()).stream().map(p -> List.of(p.x(), p.y())).toList()));
    g.append("circle").attr("id", "a").datum(new Point(30, 40));
    g.append("g").attr("transform", "scale(2)").append("circle").attr("id", "b");
    g.append("circle").attr("id", "c").datum("text");
    svg.selectAll("circle").call(drag);
    return this;
  }

  Replay withZoom() {
    zoom.touchable(test.get("touchable").bool())
        .clickDistance(test.get("clickDistance").number())
        .duration(test.get("duration").number());
    ifSet("extent", n -> zoom.extent(n[0], n[1], n[2], n[3]));
    ifSet("translateExtent", n -> zoom.translateExtent(n[0], n[1], n[2], n[3]));
    ifSet("scaleExtent", zoom::scaleExtent);
    g.attr("id", "a");
    svg.call(
        zoom.on(
            "start zoom end",
            e -> hear(e, e.transform().k(), e.transform().x(), e.transform().y())));
    if (!test.get("doubleClick").bool()) {
      svg.on("dblclick.zoom", null);
    }
    return this;
  }

  Replay withBrush() {
    brush =
        switch (test.get("kind").string()) {
          case "brushX" -> brushX();
          case "brushY" -> brushY();
          default -> brush();
        };
    brush
        .touchable(test.get("touchable").bool())
        .handleSize(test.get("handleSize").number())
        .keyModifiers(test.get("keyModifiers").bool());
    ifSet("extent", n -> brush.extent(n[0], n[1], n[2], n[3]));
    brush.on(
        "start brush end",
        e -> hear(e, e.mode(), e.selection() == null ? null : e.selection().toArray()));
    if (test.get("snap").bool()) {
      brush.on(
          "brush.snap",
          e -> {
            if (e.sourceEvent() != null) {
              g.call(brush::move, requireNonNull(e.selection()).map(x -> Math.floor(x / 25) * 25));
            }
          });
    }
    g.call(brush);
    return this;
  }

  void run(double tolerance) {
    String markup = "";
    List<Json> steps = test.get("steps").list();
    for (int i = 0; i < steps.size(); i++) {
      Json step = steps.get(i);
      log.clear();
      markup = step.get("markup").isNull() ? markup : step.get("markup").string();
      try {
        perform(step);
        step.get("log").assertCloseTo(log, tolerance);
        assertEquals(markup, svg.toHtml());
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Step " + i + ", " + step.get("op") + ": " + e.getMessage(), e);
      }
    }
  }

  private void ifSet(String name, Consumer<double[]> setter) {
    if (!test.get(name).isNull()) {
      setter.accept(test.get(name).numbers());
    }
  }

  private void hear(GestureEvent event, @Nullable Object... details) {
    List<@Nullable Object> entry = new ArrayList<>();
    UiEvent source = event.sourceEvent();
    entry.add(event.type());
    entry.add(source == null ? null : source.type());
    entry.addAll(Arrays.asList(details));
    log.add(entry);
  }

  private void perform(Json step) {
    String op = step.get("op").string();
    if (op.equals("frame")) {
      svg.scheduler().frameAt(svg.scheduler().now() + step.get("ms").number());
    } else if (step.has("target")) {
      send(step);
    } else if (op.equals("move")) {
      brush.move(context(g, step), step.get("to").isNull() ? null : step.get("to").numbers());
    } else {
      var context = context(svg, step);
      Point at = point(step);
      Point focus = step.get("focus").isNull() ? null : point(step.get("focus"));
      double k = step.get("k").number();
      switch (op) {
        case "transform" -> zoom.transform(context, new ZoomTransform(k, at.x(), at.y()), focus);
        case "translateBy" -> zoom.translateBy(context, at.x(), at.y());
        case "translateTo" -> zoom.translateTo(context, at.x(), at.y(), focus);
        case "scaleBy" -> zoom.scaleBy(context, k, focus);
        default -> zoom.scaleTo(context, k, focus);
      }
    }
  }

  private static SelectionOrTransition<Object, ?> context(Selection<Object> selection, Json step) {
    return step.get("duration").isNull()
        ? selection
        : selection.transition().duration(step.get("duration").number());
  }

  private void send(Json step) {
    UiEvent event =
        switch (step.get("op").string()) {
          case "mouse" ->
              new MouseEvent(step.get("type").string())
                  .client(point(step).x(), point(step).y())
                  .button(step.get("button").integer());
          case "wheel" ->
              new WheelEvent("wheel")
                  .client(point(step).x(), point(step).y())
                  .deltaY(step.get("deltaY").number())
                  .deltaMode(step.get("deltaMode").integer());
          case "key" ->
              new KeyboardEvent(step.get("type").string()).keyCode(step.get("keyCode").integer());
          default ->
              new TouchEvent(step.get("type").string())
                  .touches(fingers(step.get("touches")))
                  .changedTouches(fingers(step.get("changed")));
        };
    List<String> keys = step.has("keys") ? step.get("keys").strings() : List.of();
    event
        .shiftKey(keys.contains("shift"))
        .altKey(keys.contains("alt"))
        .metaKey(keys.contains("meta"))
        .ctrlKey(keys.contains("ctrl"));
    String target = step.get("target").string();
    boolean[] arrived = {false};
    var window =
        select(requireNonNull(svg.node()).getOwnerDocument())
            .on(event.type(), e -> arrived[0] = true);
    (target.equals("svg") ? svg : svg.select(target)).dispatch(event);
    window.on(event.type(), null);
    log.add(List.of(event.defaultPrevented(), arrived[0]));
  }

  private static Point point(Json json) {
    return new Point(json.get("x").number(), json.get("y").number());
  }

  private static Touch[] fingers(Json list) {
    return list.list().stream()
        .map(f -> new Touch(f.get("id").integer(), point(f).x(), point(f).y()))
        .toArray(Touch[]::new);
  }
}
