package io.d3j.axis;

import static io.d3j.axis.Axes.axisBottom;
import static io.d3j.axis.Axes.axisLeft;
import static io.d3j.scale.Scales.scaleBand;
import static io.d3j.scale.Scales.scaleLinear;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.scale.AxisScale;
import io.d3j.selection.Selections;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnimatedAxisTest {
  private static final int[][] FRAME_TIMES = {{0, 40, 100}, {100, 180, 400}};
  private static final List<Integer> RANGE = List.of(0, 480);

  /** Chromium reads transforms in single precision. */
  private static final double TOLERANCE = 1e-5;

  @Test
  void ticksSlideAndFadeAsInD3() {
    Expected.forEachCase(
        "transitions",
        c -> {
          var g = Selections.create("svg").append("g");
          var axis = (c.get("vertical").bool() ? axisLeft() : axisBottom()).ticks(4);
          g.call(axis.scale(scale(c, 0)));
          List<String> frames = new ArrayList<>();
          for (int i = 1; i <= 2; i++) {
            g.transition().duration(200).call(axis.scale(scale(c, i)).tickSize(6 * i));
            for (int time : FRAME_TIMES[i - 1]) {
              g.scheduler().frameAt(time);
              frames.add(g.toHtml());
            }
          }
          c.get("frames").assertCloseTo(frames, TOLERANCE);
        });
  }

  private static AxisScale<?> scale(Json c, int step) {
    Json domain = c.get("domains").get(step);
    return c.get("band").bool()
        ? scaleBand(domain.strings(), RANGE)
        : scaleLinear(domain.numbers(), RANGE);
  }
}
