package io.d3j.force;

import static io.d3j.force.Forces.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.data.internal.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ForcesTest {
  private static List<Object> values(Json array) {
    return array.list().stream().map(item -> Objects.requireNonNull(item.value())).toList();
  }

  private static double weight(Object node) {
    return Fields.number(node, "w");
  }

  private static Force<Object> force(String name, double[] s, List<Object> links) {
    return switch (name) {
      case "center" -> forceCenter(s[0], s[1]).strength(s[2]);
      case "collide" -> forceCollide(d -> s[0] * weight(d)).strength(s[1]).iterations((int) s[2]);
      case "manyBody" ->
          forceManyBody()
              .strength((d, i) -> s[0] == 0 ? -30 : s[0] == 1 ? -10 * weight(d) : 5 * (i % 3 - 1))
              .theta(s[1])
              .distanceMin(s[2])
              .distanceMax(s[3]);
      case "link" -> {
        var link = forceLink(links).distance((d, i) -> s[0] + i).iterations((int) s[2]);
        yield s[1] == 0 ? link : link.strength(s[1]);
      }
      case "x" -> forceX(d -> 20 * weight(d)).strength(s[0]);
      case "y" -> forceY((d, i) -> i).strength(d -> s[0] / (1 + weight(d)));
      default -> forceRadial(d -> 30 * weight(d), s[0], s[1]).strength(s[2]);
    };
  }

  @Test
  void mixturesOfForcesEqualD3() {
    Expected.forEachCase(
        "mixtures",
        c -> {
          var simulation = forceSimulation(values(c.get("nodes")));
          if (!c.get("cooling").isNull()) {
            double[] cooling = c.get("cooling").numbers();
            simulation
                .alpha(cooling[0])
                .alphaDecay(cooling[1])
                .alphaTarget(cooling[2])
                .velocityDecay(cooling[3]);
          }
          for (Json force : c.get("forces").list()) {
            String name = force.get("name").string();
            simulation.force(
                name, force(name, force.get("settings").numbers(), values(c.get("links"))));
          }
          simulation.tick(c.get("ticks").integer());
          c.get("alpha").assertEqualTo(simulation.alpha());
          c.get("expected").assertEqualTo(States.of(simulation));
          c.get("found")
              .assertEqualTo(
                  Arrays.<@Nullable SimulationNode<Object>>asList(
                          simulation.find(10, 10), simulation.find(10, 10, 12))
                      .stream()
                      .map(d -> d == null ? Double.NaN : d.index())
                      .toList());
        });
  }

  private static double[] crowd() {
    List<Integer> nodes = IntStream.range(0, 2000).boxed().toList();
    return States.of(
        forceSimulation(nodes, i -> i % 5 == 0 ? i % 35 : Double.NaN, i -> i % 60)
            .force("charge", forceManyBody())
            .force(
                "link",
                forceLink(nodes.subList(1, 2000), i -> Math.floor(Math.sqrt(i - 1)), i -> i))
            .force("center", forceCenter())
            .tick(10));
  }

  @Test
  void aLargeGraphEqualsD3OnAnyNumberOfThreads() {
    double[] state = crowd();
    Expected.cases("crowd")
        .get(0)
        .assertEqualTo(
            IntStream.range(0, state.length)
                .filter(i -> i % 21 == 0)
                .mapToDouble(i -> state[i])
                .toArray());
    for (int threads : new int[] {1, 3, 8}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      try {
        assertThat(CompletableFuture.supplyAsync(ForcesTest::crowd, pool).join()).isEqualTo(state);
      } finally {
        pool.shutdown();
      }
    }
  }

  @Test
  void aForceCanBeLimitedToSomeNodes() {
    ForceX<String> pull = forceX(100);
    var simulation = forceSimulation(List.of("a", "b"), d -> 0, d -> 0).force("x", pull);
    pull.initialize(List.copyOf(simulation.nodes().subList(1, 2)), simulation.randomSource());
    simulation.tick(300);
    assertThat(simulation.nodes().get(0).x()).isZero();
    var alone = forceSimulation(List.of("b"), d -> 0, d -> 0).force("x", forceX(100)).tick(300);
    assertThat(simulation.nodes().get(1).x()).isEqualTo(alone.nodes().get(0).x()).isPositive();
  }

  @Test
  void eachNodeMayHaveACentreOfItsOwn() {
    var simulation =
        forceSimulation(List.of(1, 2), d -> 100 * d + 3, d -> 4 - d)
            .velocityDecay(0)
            .alphaDecay(0)
            .force("radial", forceRadial(10, (Integer d) -> 100 * d, d -> -d).strength(1))
            .tick();
    assertThat(States.of(simulation)).containsExactly(106, 7, 3, 4, 206, 6, 3, 4);
  }

  @Test
  void aNodeWithoutATargetIsLeftAlone() {
    var simulation =
        forceSimulation(List.of("a"), d -> 3, d -> 4)
            .force("x", forceX(Double.NaN))
            .force("r", forceRadial(Double.NaN));
    assertThat(States.of(simulation.tick(5))).containsExactly(3, 4, 0, 0);
  }

  @Test
  void extremePositionsNeverHang() {
    List<Double> close = List.of(0.0, Double.MIN_VALUE, 1e100, Math.nextUp(1e100));
    var simulation =
        forceSimulation(close, d -> d, d -> 0)
            .force("charge", forceManyBody())
            .force("collide", forceCollide());
    assertThat(simulation.tick(2).nodes().get(3).x()).isCloseTo(1e100, within(1e90));
    simulation.nodes().get(0).x(Double.NaN);
    assertThat(simulation.tick(2).nodes().get(3).x()).isFinite();
    simulation.nodes().get(2).x(Double.POSITIVE_INFINITY);
    assertThatThrownBy(simulation::tick).hasMessageContaining("Node 2 is out of range at Infinity");
  }
}
