package io.d3j.array;

import static io.d3j.array.ArrayOps.bin;
import static io.d3j.array.ArrayOps.cross;
import static io.d3j.array.ArrayOps.nice;
import static io.d3j.array.ArrayOps.range;
import static io.d3j.array.ArrayOps.tickIncrement;
import static io.d3j.array.ArrayOps.tickStep;
import static io.d3j.array.ArrayOps.ticks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.d3j.conformance.Expected;
import java.util.List;
import org.junit.jupiter.api.Test;

class TicksTest {

  @Test
  void ticksStepsAndNiceIntervalsEqualD3s() {
    Expected.forEachCase(
        "ticks",
        c -> {
          double[] a = c.get("given").numbers();
          c.get("ticks").assertEqualTo(ticks(a[0], a[1], a[2]));
          c.get("increment").assertEqualTo(tickIncrement(a[0], a[1], a[2]));
          c.get("step").assertEqualTo(tickStep(a[0], a[1], a[2]));
          c.get("nice").assertEqualTo(nice(a[0], a[1], a[2]));
        });
  }

  @Test
  void rangesEqualD3s() {
    Expected.forEachCase(
        "ranges",
        c -> {
          double[] a = c.get("given").numbers();
          c.get("range").assertEqualTo(range(a[0], a[1], a[2]));
        });
  }

  @Test
  void integerRangesSpanAllOfInt() {
    assertEquals(
        List.of(Integer.MIN_VALUE, -1, Integer.MAX_VALUE - 1),
        range(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE));
  }

  @Test
  void hugeResultsAreRefusedBeforeTheyAreAllocated() {
    assertThrows(LimitExceededException.class, () -> ticks(0, 1, 1e12));
    assertThrows(LimitExceededException.class, () -> ticks(-1, 1, Double.POSITIVE_INFINITY));
    assertThrows(LimitExceededException.class, () -> range(0, 1, 1e-12));
    assertThrows(LimitExceededException.class, () -> cross(range(5000), range(5000)));
    assertThrows(LimitExceededException.class, () -> bin().thresholds(1e9).apply(List.of(0, 1)));
    assertThrows(
        LimitExceededException.class, () -> range(0, 4, 1, Limits.DEFAULT.with(Limit.RANGE, 3)));
  }
}
