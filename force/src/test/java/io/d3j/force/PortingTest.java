package io.d3j.force;

import static io.d3j.data.Data.json;
import static io.d3j.force.Forces.*;
import static io.d3j.hierarchy.Hierarchies.hierarchy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.d3j.conformance.Datasets;
import io.d3j.conformance.Expected;
import io.d3j.path.Linked;
import io.d3j.path.Positioned;
import io.d3j.timer.Scheduler;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Call sites of well-known D3 examples, which must compile with no cast or type witness. */
class PortingTest {
  record Person(String name, int group) {}

  record Tie(int source, int target, double value) {}

  record Graph(List<Person> nodes, List<Tie> links) {}

  record Letter(String from, String to, int pages) {}

  private static final List<Person> PEOPLE = List.of(new Person("Ann", 1), new Person("Bo", 2));

  private static double length(Linked<? extends Positioned> link) {
    return Math.hypot(link.source().x() - link.target().x(), link.source().y() - link.target().y());
  }

  @Test
  void networkOfRecords() {
    var graph = json(Datasets.path("miserables.json"), Graph.class);
    var simulation =
        forceSimulation(graph.nodes())
            .stop()
            .force("link", forceLink(graph.links()))
            .force("charge", forceManyBody())
            .force("collide", forceCollide(6))
            .force("center", forceCenter())
            .tick(300);
    Expected.cases("miserables").get(0).assertEqualTo(States.of(simulation));
    var link = simulation.linksOf(graph.links()).get(0);
    assertThat(link.source().data().name() + link.data().value()).isEqualTo("Napoleon1.0");
  }

  @Test
  void networkOfPlainJson() {
    var graph = json(Datasets.path("miserables.json"));
    var simulation =
        forceSimulation(graph.get("nodes"))
            .force("link", forceLink(graph.get("links")))
            .force("charge", forceManyBody())
            .force("collide", forceCollide(6))
            .force("center", forceCenter())
            .tick(300);
    Expected.cases("miserables").get(0).assertEqualTo(States.of(simulation));
  }

  @Test
  void linksByIdWithAccessors() {
    var letters = List.of(new Letter("Bo", "Ann", 5));
    var simulation =
        forceSimulation(PEOPLE)
            .force(
                "link",
                forceLink(letters, Letter::from, Letter::to)
                    .distance(d -> 10 * d.pages())
                    .id(d -> d.name()))
            .force("charge", forceManyBody().strength(d -> 0 * d.group()))
            .tick(300);
    assertThat(length(simulation.linksOf(letters).get(0))).isCloseTo(50, within(0.01));
    ForceLink<Person, Letter> link = Objects.requireNonNull(simulation.force("link"));
    link.id(Person::name).distance(80);
    assertThat(length(simulation.alpha(1).tick(300).linksOf(letters).get(0)))
        .isCloseTo(80, within(0.01));
  }

  @Test
  void beeswarm() {
    var simulation =
        forceSimulation(PEOPLE)
            .force("x", forceX(d -> 100 * d.group()))
            .force("y", forceY(40).strength(1))
            .force("collide", forceCollide().radius((Person d) -> d.group() + 1).iterations(3))
            .tick(300);
    assertThat(simulation.nodes())
        .allMatch(d -> Math.hypot(d.x() - 100 * d.data().group(), d.y() - 40) < 0.1);
  }

  @Test
  void forceDirectedTree() {
    var root = hierarchy(1, i -> i < 4 ? List.of(2 * i, 2 * i + 1) : null);
    var links = root.links();
    var simulation =
        forceSimulation(root.descendants())
            .force("link", forceLink(links).distance(20).strength(1))
            .tick(300);
    assertThat(simulation.linksOf(links))
        .hasSize(6)
        .allMatch(
            d -> Math.abs(length(d) - 20) < 0.1 && d.target().data().parent() == d.source().data());
  }

  @Test
  void draggingPinsANodeAndLetsItGo() {
    var clock = Scheduler.virtual();
    var simulation = forceSimulation(PEOPLE, clock).force("x", forceX().strength(1));
    var subject = Objects.requireNonNull(simulation.find(7, 0));
    simulation.alphaTarget(0.3).restart();
    subject.fx(250).fy(subject.y());
    clock.advance(500);
    assertThat(subject.x()).isEqualTo(250);
    simulation.alphaTarget(0);
    subject.fx(null).fy(null);
    clock.settle();
    assertThat(subject.x()).isCloseTo(0, within(1.0));
  }

  @Test
  void aCustomForceIsALambda() {
    var simulation = forceSimulation(PEOPLE);
    simulation
        .force(
            "wall",
            alpha -> simulation.nodes().forEach(d -> d.x(Math.max(d.x(), 10 * d.data().group()))))
        .tick();
    assertThat(simulation.nodes()).extracting(d -> d.x()).containsExactly(10.0, 20.0);
  }
}
