package io.d3j.live;

import static io.d3j.live.Await.eventually;
import static io.d3j.selection.Selections.create;
import static io.d3j.selection.Selections.select;
import static io.d3j.timer.Timers.interval;
import static io.d3j.timer.Timers.timeout;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.dom.MouseEvent;
import io.d3j.timer.Scheduler;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class ServingTest {
  private final List<Object> log = new CopyOnWriteArrayList<>();
  private final AtomicInteger count = new AtomicInteger();

  @Test
  void transitionsStartedWhileTheChartIsBuiltRun() {
    try (var server =
        Live.serve(
            () -> {
              var svg = create("svg").attr("x", 0);
              svg.transition().delay(20).duration(60).attr("x", 12345);
              return svg;
            })) {
      new Client(server).sees("\"x\",\"12345\"");
    }
  }

  @Test
  void aDocumentOnItsOwnRealTimeSchedulerIsServedFromIt() {
    try (var clock = Scheduler.realTime()) {
      var svg = create("svg").scheduler(clock);
      try (var server = Live.serve(svg)) {
        var client = new Client(server).sees("begin");
        clock.execute(() -> svg.transition().duration(30).attr("x", 777));
        client.sees("\"x\",\"777\"");
      }
      assertThat(clock.call(() -> svg.attr("x"))).isEqualTo("777");
    }
  }

  @Test
  void anIdleClockRunsNoFramesYetIsUpToDateWhenNeeded() {
    var svg = create("svg");
    svg.scheduler().addListener(count::incrementAndGet);
    timeout(svg.scheduler(), () -> log.add("due"), 300);
    try (var server = Live.serve(svg)) {
      eventually(() -> assertThat(log).containsExactly("due"));
      assertThat(count.get()).isLessThanOrEqualTo(3);
      eventually(() -> assertThat(server.read(svg.scheduler()::now)).isGreaterThan(450));
    }
  }

  @Test
  void updatesFromManyThreadsReachEveryViewerOfASharedDocument() {
    var svg = create("svg").attr("n", 0);
    try (var server = Live.serve(svg)) {
      var clients = List.of(new Client(server).sees("begin"), new Client(server).sees("begin"));
      IntStream.range(0, 4000)
          .parallel()
          .forEach(i -> server.update(() -> svg.attr("n", Integer.parseInt(svg.attr("n")) + 1)));
      clients.forEach(client -> client.sees("\"n\",\"4000\""));
    }
  }

  @Test
  void aListenerOrTimerThatThrowsIsReportedAndTheViewGoesOn() {
    var svg = create("svg");
    svg.on("click", event -> Integer.parseInt("listener"));
    svg.on("dblclick", event -> svg.attr("alive", "yes"));
    timeout(svg.scheduler(), () -> count.set(Integer.parseInt("timer")), 1);
    try (var server = Live.builder().onError(log::add).serve(svg)) {
      var client = new Client(server).sees("begin");
      client.fire("click", 0);
      client.fire("dblclick", 0);
      client.sees("alive");
      assertThat(log.toString()).contains("\"listener\"", "\"timer\"");
    }
  }

  @Test
  void aListenerThatBlocksHoldsUpOnlyItsOwnViewer() {
    var release = new CompletableFuture<Boolean>();
    try (var server =
        Live.serve(
            () -> {
              var svg = create("svg");
              svg.on("click", event -> log.add(count.incrementAndGet() > 0 && release.join()));
              return svg.on("dblclick", event -> svg.attr("alive", "yes"));
            })) {
      try {
        new Client(server).sees("begin").fire("click", 0);
        eventually(() -> assertThat(count).hasValue(1));
        var other = new Client(server).sees("begin");
        other.fire("dblclick", 0);
        other.sees("alive");
      } finally {
        release.complete(true);
      }
    }
  }

  @Test
  void eventsThatWaitForABusyDocumentAllArriveInOrder() {
    var svg = create("svg").on("mousemove", e -> log.add(((MouseEvent) e).buttons()));
    try (var server = Live.serve(svg)) {
      var client = new Client(server).sees("begin");
      server.update(() -> IntStream.range(0, 100).forEach(i -> client.fire("mousemove", i)));
      eventually(() -> assertThat(log).isEqualTo(IntStream.range(0, 100).boxed().toList()));
    }
  }

  @Test
  void aSlowViewerHoldsUpNoOneAndThenGetsOneMergedPatch() {
    var svg = create("svg");
    try (var server = Live.serve(svg)) {
      var slow = new Client(server, "", false).sees("begin");
      var quick = new Client(server).sees("begin");
      for (int i = 0; i < 20; i++) {
        String label = "step" + i + ".";
        server.update(() -> svg.text(label));
        quick.sees(label);
      }
      eventually(() -> assertThat(slow.patches).hasSize(4));
      slow.answer();
      slow.sees("step19.");
      assertThat(slow.patches).hasSize(5);
      assertThat(slow.patches.get(4).size()).as("a count, a removal and a text").isEqualTo(3);
    }
  }

  @Test
  void aViewerWhoLeavesFreesTheirDocumentAndItsTimers() {
    List<WeakReference<Object>> documents = new CopyOnWriteArrayList<>();
    try (var server =
        Live.serve(
            () -> {
              var svg = create("svg");
              interval(svg.scheduler(), () -> svg.attr("n", count.incrementAndGet()), 5);
              documents.add(new WeakReference<>(svg.node()));
              return svg;
            })) {
      new Client(server).sees("\"n\",").leave();
      eventually(() -> assertThat(server.viewers()).isZero());
      eventually(
          () -> {
            System.gc();
            assertThat(documents.get(0).get()).isNull();
          });
    }
  }

  @Test
  void aViewerWhoseConnectionBreaksGetsTheSameDocumentBack() {
    try (var server =
        Live.serve(() -> create("svg").attr("id", "copy" + count.incrementAndGet()))) {
      var first = new Client(server);
      String token = first.token();
      first.socket.abort();
      new Client(server, "?resume=" + token, true).sees("copy1");
      new Client(server, "?resume=guess", true).sees("copy2");
      assertThat(server.viewers()).isEqualTo(2);
    }
  }

  @Test
  void aViewerWhoDoesNotComeBackIsFreed() {
    try (var server =
        Live.builder().reconnectWithin(Duration.ofMillis(20)).serve(() -> create("svg"))) {
      new Client(server).sees("begin").socket.abort();
      eventually(() -> assertThat(server.viewers()).isZero());
    }
  }

  @Test
  void aGestureOnASharedDocumentIsOneViewersAndEndsWhenTheyGo() {
    var svg = create("svg").on("mousedown mousemove mouseup", event -> log.add(event.type()));
    try (var server = Live.serve(svg)) {
      var holder = new Client(server).sees("begin");
      var other = new Client(server).sees("begin");
      holder.fire("mousedown", 1);
      holder.sees("[1]");
      other.fire("mousemove", 0);
      other.sees("[1]");
      holder.socket.abort();
      eventually(() -> assertThat(log).containsExactly("mousedown", "mouseup"));
      other.fire("mousemove", 0);
      eventually(() -> assertThat(log).endsWith("mousemove"));
    }
  }

  @Test
  void aFactoryThatFailsOrRepeatsItselfIsReported() {
    var svg = create("svg");
    try (var server = Live.builder().onError(log::add).serve(() -> svg)) {
      new Client(server).sees("begin");
      assertThat(new Client(server).closeCode()).isEqualTo(1011);
      assertThat(log.toString()).contains("a factory must make a new one each time");
      assertThatIllegalStateException()
          .isThrownBy(() -> server.update(() -> {}))
          .withMessageContaining("serve a shared one");
    }
  }

  @Test
  void aTakenPortIsAClearErrorAndTheDocumentCanBeServedAgain() {
    var svg = create("svg");
    try (var first = Live.serve(create("svg"))) {
      int port = first.uri().getPort();
      assertThatThrownBy(() -> Live.builder().port(port).serve(svg))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining("port " + port);
    }
    var server = Live.serve(svg);
    server.close();
    server.close();
    assertThatIllegalStateException().isThrownBy(() -> server.read(svg::toSvg));
  }

  @Test
  void whatCannotBeServedIsRefusedWithTheReason() throws Exception {
    var foreign = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Live.serve(select(foreign.createElement("svg"))))
        .withMessageContaining("parseXml");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Live.serve(create("svg").select("g")))
        .withMessageContaining("empty selection");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Live.builder().page("map", create("svg")))
        .withMessageContaining("/map");
    assertThatIllegalStateException().isThrownBy(() -> Live.builder().start());
  }
}
