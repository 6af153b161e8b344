package io.d3j.transition;

import static io.d3j.selection.Selections.select;
import static io.d3j.transition.Transitions.active;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.ease.Eases;
import io.d3j.format.internal.NumberText;
import io.d3j.selection.Selection;
import io.d3j.selection.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

/** Replays the scripts of conformance/scripts/transition/scripts.mjs. */
class RandomScriptsTest {
  @ParameterizedTest
  @EnumSource
  void valuesEventsAndErrorsMatchChromiumFrameByFrame(Dom dom) {
    Expected.forEachCase("scripts", script -> new Replay(dom).check(script));
  }

  private static final class Replay {
    private final Selection<Object> root;
    private final List<Element> nodes;
    private final List<@Nullable Transition<Object>> handles = new ArrayList<>();
    private final List<CompletableFuture<Void>> endings = new ArrayList<>();
    private final List<String> log = new ArrayList<>();

    Replay(Dom dom) {
      root = dom.svg();
      var groups = root.append("svg").selectAll().data(List.of(0, 1)).join("g");
      groups.selectAll().data(List.of(0, 1)).join("rect").attr("x", 10);
      nodes = root.selectAll("*").attr("id", (d, i) -> "n" + i).nodes();
    }

    void check(Json script) {
      List<Json> steps = script.get("steps").list();
      for (int i = 0; i < steps.size(); i++) {
        steps.get(i).get("operations").list().forEach(this::attempt);
        root.scheduler().frameAt(steps.get(i).get("time").number());
        Json frame = script.get("frames").get(i);
        frame.get("log").assertEqualTo(log);
        frame.get("endings").assertEqualTo(endings.stream().map(Replay::outcome).toList());
        frame.get("state").assertEqualTo(nodes.stream().map(Replay::state).toList());
        // Chromium reads a transform's numbers in single precision.
        frame
            .get("transforms")
            .assertCloseTo(
                nodes.stream().map(node -> node.getAttribute("transform")).toList(), 1e-5);
        log.clear();
      }
    }

    private static String outcome(CompletableFuture<Void> ending) {
      return ending.isCancelled() ? "stopped" : ending.isDone() ? "ended" : "pending";
    }

    private static List<@Nullable Object> state(Element node) {
      List<@Nullable Object> state = new ArrayList<>();
      state.add(node.getParentNode() != null);
      state.add(activeOn(node) != null);
      for (String name : List.of("x", "y", "fill", "d")) {
        state.add(node.hasAttribute(name) ? node.getAttribute(name) : null);
      }
      return state;
    }

    private static @Nullable Transition<Object> activeOn(Element node) {
      Transition<Object> unnamed = active(node);
      return unnamed != null ? unnamed : active(node, "a");
    }

    private static @Nullable String name(Json holder) {
      return holder.get("name").isNull() ? null : holder.get("name").string();
    }

    private Selection<Object> selected(Json holder) {
      return root.selectAll(holder.get("selector").string());
    }

    private void attempt(Json op) {
      try {
        perform(op);
      } catch (IllegalStateException e) {
        log.add(
            Stream.of("already scheduled", "already running", "not found")
                .filter(String.valueOf(e.getMessage())::contains)
                .findFirst()
                .orElseThrow(() -> e));
      }
    }

    private void perform(Json op) {
      String kind = op.get("kind").string();
      if (kind.equals("interrupt")) {
        selected(op).interrupt(name(op));
        return;
      }
      boolean late = kind.equals("late");
      int label = late ? op.get("from").integer() : handles.size();
      if (!late) {
        handles.add(null);
      }
      Transition<Object> t = make(kind, op);
      if (t == null) {
        return;
      }
      if (!late) {
        handles.set(label, t);
        endings.add(listen(t, "" + label).end());
      }
      op.get("changes").list().forEach(change -> apply(t, change, "" + label));
    }

    private @Nullable Transition<Object> make(String kind, Json op) {
      if (kind.equals("new")) {
        String name = name(op);
        return name == null ? selected(op).transition() : selected(op).transition(name);
      }
      Transition<Object> from = handles.get(op.get("from").integer());
      return from == null
          ? null
          : switch (kind) {
            case "chain" -> from.transition();
            case "inherit" -> selected(op).transition(from);
            case "selectAll" -> from.selectAll("rect");
            case "select" -> from.select("rect");
            case "filter" -> from.filter((d, i) -> i % 2 == 1);
            default -> from;
          };
    }

    private Transition<Object> listen(Transition<Object> t, String label) {
      for (String type : List.of("end", "interrupt", "cancel", "start")) {
        t.on(type + ".log", (d, i, node) -> note(type, label, node, i));
      }
      return t;
    }

    private void note(String what, String label, Element node, double number) {
      log.add(String.join(" ", what, label, node.getAttribute("id"), NumberText.of(number)));
    }

    private void follow(@Nullable Transition<Object> t, String label) {
      if (t != null) {
        move(t.transition(), label);
      }
    }

    private void move(Transition<Object> t, String label) {
      listen(t, label).duration(40).attr("y", 7);
    }

    private void apply(Transition<Object> t, Json c, String label) {
      String name = c.has("name") && !c.get("name").isNull() ? c.get("name").string() : "";
      switch (c.get("kind").string()) {
        case "attr" -> t.attr(name, c.get("value").value());
        case "attrByIndex" -> t.attr(name, (d, i) -> c.get("value").number() * i);
        case "attrTween" -> t.attrTween(name, (d, i) -> u -> i + u * c.get("value").number());
        case "dropAttrTween" -> t.attrTween(name, null);
        case "tween" -> t.tween("log", (d, i, node) -> u -> note("tick", label, node, u));
        case "delay" -> t.delay((d, i) -> c.get("value").number() + i * c.get("step").number());
        case "duration" ->
            t.duration((d, i) -> c.get("value").number() + i * c.get("step").number());
        case "ease" ->
            t.ease(
                Map.of("easeQuadIn", Eases.easeQuadIn, "easeBounceOut", Eases.easeBounceOut)
                    .getOrDefault(name, Eases.easeLinear));
        case "remove" -> t.remove();
        case "mute" -> t.on(".log", null);
        case "chainAtStart" -> t.on("start.chain", (d, i, n) -> follow(activeOn(n), label + "s"));
        case "chainAtEnd" -> t.on("end.chain", (d, i, n) -> follow(activeOn(n), label + "e"));
        case "restartAtEnd" ->
            t.on("end.chain", (d, i, n) -> move(select(n).transition(), label + "r"));
        case "interruptOn" ->
            t.on(c.get("event").string() + ".stop", () -> selected(c).interrupt(name(c)));
        default -> throw new AssertionError(c);
      }
    }
  }
}
