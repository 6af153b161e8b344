package io.d3j.timer;

import static io.d3j.timer.Timers.interval;
import static io.d3j.timer.Timers.now;
import static io.d3j.timer.Timers.timeout;
import static io.d3j.timer.Timers.timer;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;

class TimerOrderTest {
  @Test
  void randomScriptsCallBackAsInD3() {
    Expected.forEachCase("scripts", c -> c.get("log").assertEqualTo(new Script(c).run()));
  }

  private static final class Script {
    private final Json recorded;
    private final List<Json> reactions;
    private final Scheduler scheduler = Scheduler.virtual();
    private final Map<Integer, Timer> slots = new HashMap<>();
    private final Map<Integer, String> kinds = new HashMap<>();
    private final List<double[]> log = new ArrayList<>();
    private int actions;

    Script(Json recorded) {
      this.recorded = recorded;
      reactions = recorded.get("reactions").list();
    }

    List<double[]> run() {
      scheduler.advance(recorded.get("start").number());
      recorded.get("opening").list().forEach(this::perform);
      Arrays.stream(recorded.get("frames").numbers()).forEach(scheduler::frameAt);
      return log;
    }

    private void perform(Json action) {
      int id = actions++;
      DoubleConsumer callback =
          elapsed -> {
            log.add(new double[] {id, elapsed, now(scheduler)});
            if (log.size() <= reactions.size()) {
              reactions.get(log.size() - 1).list().forEach(this::perform);
            }
          };
      String op = action.get("op").string();
      int slot = action.get("slot").integer();
      double delay = action.get("delay").number();
      Timer held = slots.get(slot);
      switch (op) {
        case "stop" -> {
          if (held != null) {
            held.stop();
          }
        }
        case "restart" -> {
          if (held != null && !"interval".equals(kinds.get(slot))) {
            held.restart(callback, delay);
          }
        }
        default -> {
          kinds.put(slot, op);
          slots.put(
              slot,
              op.equals("timer")
                  ? timer(scheduler, callback, delay)
                  : op.equals("timeout")
                      ? timeout(scheduler, callback, delay)
                      : interval(scheduler, callback, delay));
        }
      }
    }
  }
}
