package io.d3j.force;

import static io.d3j.force.Forces.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CollisionPropertiesTest {
  record Label(double x, double y, double width, double height) {}

  /** A coarse grid, so that many start aligned or coincident. */
  private static List<Label> labels(long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, 2 + random.nextInt(40))
        .mapToObj(
            i ->
                new Label(
                    20 * random.nextInt(6),
                    20 * random.nextInt(6),
                    5 + random.nextInt(60),
                    8 + random.nextInt(8)))
        .toList();
  }

  private static double worst(
      Simulation<Label> simulation,
      ToDoubleBiFunction<SimulationNode<Label>, SimulationNode<Label>> overlap) {
    var nodes = simulation.nodes();
    return nodes.stream()
        .flatMapToDouble(
            a -> nodes.subList(0, a.index()).stream().mapToDouble(b -> overlap.applyAsDouble(a, b)))
        .max()
        .orElseThrow();
  }

  @Property(seed = "1", tries = 25)
  void rectanglesEndUpApartAndAFixedOneStays(@ForAll long seed) {
    var simulation =
        forceSimulation(labels(seed))
            .force("labels", forceCollideRect(Label::width, Label::height).iterations(2));
    var pinned = simulation.nodes().get(0).fx(50).fy(50);
    assertThat(
            worst(
                simulation.tick(300),
                (a, b) ->
                    Math.min(
                        (a.data().width() + b.data().width()) / 2 - Math.abs(a.x() - b.x()),
                        (a.data().height() + b.data().height()) / 2 - Math.abs(a.y() - b.y()))))
        .isLessThan(0.01);
    assertThat(List.of(pinned.x(), pinned.y())).containsOnly(50.0);
  }

  @Property(seed = "2", tries = 25)
  void circlesEndUpApart(@ForAll long seed) {
    var simulation =
        forceSimulation(labels(seed)).force("collide", forceCollide(Label::height)).tick(300);
    assertThat(
            worst(
                simulation,
                (a, b) ->
                    a.data().height()
                        + b.data().height()
                        - Math.hypot(a.x() - b.x(), a.y() - b.y())))
        .isLessThan(0.01);
  }

  @Test
  void rectanglesPartTheShorterWay() {
    var labels = List.of(new Label(0, 0, 100, 10), new Label(5, 6, 100, 10));
    var simulation =
        forceSimulation(labels).velocityDecay(0).force("labels", forceCollideRect(100, 10)).tick();
    assertThat(States.of(simulation)).containsExactly(0, -2, 0, -2, 5, 8, 0, 2);
  }
}
