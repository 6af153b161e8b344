package io.d3j.shape;

import static io.d3j.shape.Shapes.stack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.d3j.conformance.Expected;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StackLayoutTest {
  private record Fruit(int apples, double pears) {}

  private static final List<Fruit> FRUIT = List.of(new Fruit(1, 2), new Fruit(3, 4));

  @Test
  void everyOrderAndOffsetStacksAsD3Does() {
    Expected.forEachCase(
        "stack",
        c -> {
          var series =
              stack()
                  .keys(IntStream.range(0, c.get("keys").integer()).boxed().toList())
                  .order(Recorded.constant(c.get("order"), StackOrder.class))
                  .offset(Recorded.constant(c.get("offset"), StackOffset.class))
                  .copy()
                  .apply(Recorded.matrix(c.get("rows")));
          c.get("indexes").assertEqualTo(series.stream().map(Series::index).toList());
          c.get("flat").assertEqualTo(series.flat());
        });
  }

  @Test
  void readsRecordsAndMapsByKey() {
    var stack = stack().keys("apples", "pears");
    assertThat(stack.apply(FRUIT).get(1).get(1)).isEqualTo(new SeriesPoint<>(3, 7, FRUIT.get(1)));
    assertThat(stack.apply(List.of(Map.of("pears", "2"))).flat())
        .containsExactly(0, Double.NaN, 0, 2);
  }

  @Test
  void namesAKeyThatARecordLacks() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> stack().keys("plums").apply(FRUIT))
        .withMessageContainingAll("plums", "Fruit");
  }

  @Test
  void takesAFixedOrderAndAUsersOwnOffset() {
    var stack = stack().keys("apples", "pears").order(1, 0);
    assertThat(stack.apply(FRUIT).flat()).containsExactly(2, 3, 4, 7, 0, 2, 0, 4);
    stack.offset((series, order) -> series.get(order[0]).place(0, 10, 20));
    assertThat(stack.apply(FRUIT).flat()).containsExactly(0, 1, 0, 3, 10, 20, 0, 4);
  }

  @Test
  void refusesAnOrderThatRepeatsASeries() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> stack().keys("apples", "pears").order(1, 1).apply(FRUIT))
        .withMessageContaining("[1, 1]");
  }
}
