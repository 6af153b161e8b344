package io.d3j.dom;

import static io.d3j.dom.Dom.append;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.dom.internal.Listeners;
import io.d3j.dom.internal.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class EventTest {
  private static final class Scene {
    final List<Json> listeners;
    final List<Node> nodes;
    final List<Consumer<Event>> functions = new ArrayList<>();
    final List<String> log = new ArrayList<>();

    Scene(Element svg, List<Json> listeners) {
      Element g = append(svg, "g");
      this.nodes = List.of(svg.getOwnerDocument(), svg, g, append(g, "rect"));
      this.listeners = listeners;
      for (int i = 0; i < listeners.size(); i++) {
        int index = i;
        functions.add(event -> act(index, event));
        add(i);
      }
    }

    void add(int index) {
      Json given = listeners.get(index);
      Listeners.add(
          nodes.get(given.get("node").integer()),
          "ping",
          functions.get(index),
          given.get("capture").bool(),
          given.get("once").bool(),
          given.get("passive").bool());
    }

    void act(int index, Event event) {
      log.add(index + "@" + nodes.indexOf(event.currentTarget()));
      int other = listeners.get(index).get("other").integer();
      switch (listeners.get(index).get("action").string()) {
        case "stop" -> event.stopPropagation();
        case "stopImmediate" -> event.stopImmediatePropagation();
        case "prevent" -> event.preventDefault();
        case "remove" ->
            Listeners.remove(
                nodes.get(listeners.get(other).get("node").integer()),
                "ping",
                functions.get(other),
                listeners.get(other).get("capture").bool());
        case "add" -> add(other);
        case "detach" -> Nodes.remove(nodes.get(2));
        default -> {}
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Dom.class)
  void callsListenersInChromiumsOrder(Dom dom) {
    Expected.forEachCase(
        "events",
        given -> {
          var scene = new Scene(dom.svg(), given.get("listeners").list());
          for (int round = 0; round < 2; round++) {
            Event event =
                new Event("ping")
                    .bubbles(given.get("bubbles").bool())
                    .cancelable(given.get("cancelable").bool());
            scene.log.add(
                String.valueOf(event.dispatchTo(scene.nodes.get(given.get("target").integer()))));
          }
          given.get("log").assertEqualTo(scene.log);
        });
  }

  @Test
  void aFailingListenerIsReportedAfterTheOthersHaveRun() {
    Element svg = Dom.root("svg");
    List<Object> details = new ArrayList<>();
    Listeners.add(svg, "ping", event -> event.dispatchTo(svg), false);
    Listeners.add(svg, "ping", event -> details.add(event.detail()), false);
    Event event = new Event("ping").detail(7);
    assertThatThrownBy(() -> event.dispatchTo(svg))
        .hasMessageContaining("already being dispatched");
    assertThat(details).containsExactly(7);
    assertThat(event.target()).isSameAs(svg);
    assertThat(event.currentTarget()).isNull();
  }

  @Test
  void inputEventsChainInAnyOrderAndBubbleAsRealOnesDo() {
    WheelEvent wheel = new WheelEvent("wheel").timeStamp(5).ctrlKey(true).client(1, 2).deltaY(-120);
    assertThat(List.of(wheel.timeStamp(), wheel.clientX(), wheel.clientY(), wheel.deltaY()))
        .containsExactly(5.0, 1.0, 2.0, -120.0);
    assertThat(wheel.ctrlKey() && wheel.bubbles() && wheel.cancelable()).isTrue();
    assertThat(new PointerEvent("pointerleave").bubbles()).isFalse();
    var finger = new Touch(0, 3, 4);
    assertThat(new TouchEvent("touchstart").touches(finger).changedTouches())
        .containsExactly(finger);
  }
}
