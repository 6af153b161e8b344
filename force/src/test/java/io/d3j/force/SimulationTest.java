package io.d3j.force;

import static io.d3j.force.Forces.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.timer.Scheduler;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulationTest {
  @Test
  void aSchedulerStepsOncePerFrameUntilCool() {
    Scheduler clock = Scheduler.virtual();
    List<String> events = new ArrayList<>();
    Runnable ended = () -> events.add("end");
    var simulation =
        forceSimulation(List.of("a"), clock)
            .on("tick.log", () -> events.add("tick"))
            .on("end", ended);
    assertThat(simulation.on("end")).isSameAs(ended);
    assertThat(simulation.tick(10).alpha()).isLessThan(1);
    assertThat(events).isEmpty();
    clock.settle();
    assertThat(events).hasSize(291).containsOnlyOnce("end").endsWith("tick", "end");
    events.clear();
    simulation.on("tick.log", null).alpha(0.5).restart().stop();
    clock.settle();
    assertThat(simulation.alpha()).isEqualTo(0.5);
    simulation.restart();
    clock.settle();
    assertThat(events).containsExactly("end");
  }

  @Test
  void aStaticSimulationCanBeStoppedButNotRestarted() {
    assertThatThrownBy(forceSimulation().stop()::restart).hasMessageContaining("no scheduler");
  }

  @Test
  void progressIsReportedAndCanCancel() {
    List<Integer> seen = new ArrayList<>();
    var simulation = forceSimulation().tick(300, done -> seen.add(done) && done < 3);
    assertThat(seen).containsExactly(1, 2, 3);
    assertThat(simulation.alpha()).isEqualTo(forceSimulation().tick(3).alpha());
  }

  @Test
  void nodesThatStayKeepTheirViewAndState() {
    var simulation = forceSimulation(List.of("a", "b")).force("charge", forceManyBody()).tick(20);
    var leaving = simulation.nodes().get(0);
    var staying = simulation.nodes().get(1).fy(9);
    double[] before = {leaving.x(), staying.x(), staying.vx()};
    simulation.nodes(List.of(staying.data(), "c", "d"));
    assertThat(simulation.nodes().get(0)).isSameAs(staying);
    assertThat(new double[] {leaving.x(), staying.x(), staying.vx()}).isEqualTo(before);
    simulation.tick();
    assertThat(List.of(staying.index(), staying.y(), leaving.x()))
        .isEqualTo(List.of(0, 9.0, before[0]));
  }

  @Test
  void aReplacedForceKeepsItsTurnAndARemovedOneStops() {
    StringBuilder turns = new StringBuilder();
    var simulation =
        forceSimulation()
            .force("a", alpha -> turns.append('a'))
            .force("b", alpha -> turns.append('b'));
    simulation.force("a", alpha -> turns.append('A')).tick().force("b", null).tick();
    assertThat(turns).hasToString("AbA");
  }

  @Test
  void theRandomSourceDecidesWhichWayCoincidentNodesPart() {
    for (double random : new double[] {0.1, 0.9}) {
      var simulation =
          forceSimulation(List.of("a", "b"), d -> 0, d -> 0)
              .force("collide", forceCollide(5))
              .randomSource(() -> random);
      assertThat(Math.signum(simulation.tick().nodes().get(0).x()))
          .isEqualTo(Math.signum(random - 0.5));
    }
  }
}
