package io.d3j.timer;

import static io.d3j.timer.Timers.dispatch;
import static io.d3j.timer.Timers.interval;
import static io.d3j.timer.Timers.timeout;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortingTest {
  @Test
  void aTimeoutStopsAnInterval() {
    var scheduler = Scheduler.virtual();
    List<Double> ticks = new ArrayList<>();
    var t = interval(scheduler, elapsed -> ticks.add(elapsed), 150);
    timeout(scheduler, t::stop, 400);
    scheduler.settle();
    assertThat(ticks).containsExactly(150.0, 300.0);
  }

  @Test
  void dispatchingEvents() {
    List<String> heard = new ArrayList<>();
    var events = dispatch("load", "statechange");
    events.on("load.menu", (String state) -> heard.add(state));
    events.on("load.bar", (state, count) -> heard.add(state + " " + count));
    events.on("statechange", (type, that, args) -> heard.add(type + " " + that + " " + args));
    events.call("load", null, "CA", 2);
    events.apply("statechange", "menu", List.of("NY"));
    assertThat(heard).containsExactly("CA", "CA 2", "statechange menu [NY]");
  }

  @Test
  void restartTakesEveryFormOfCallback() {
    var scheduler = Scheduler.virtual();
    List<Double> times = new ArrayList<>();
    var t = interval(scheduler, () -> {}, 10);
    t.restart(() -> times.add(scheduler.now()), 100);
    scheduler.advance(250);
    t.restart(
        (elapsed, self) -> {
          times.add(elapsed);
          self.stop();
        },
        30);
    scheduler.settle();
    assertThat(times).containsExactly(100.0, 200.0, 30.0);
  }
}
