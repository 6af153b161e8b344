package io.d3j.force;

import static io.d3j.force.Forces.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ForceLinkTest {
  record Town(String id) {}

  record Road(Object source, Object target) {}

  private static final Town A = new Town("a");
  private static final Town B = new Town("b");
  private static final Town C = new Town("c");

  private static List<String> ends(List<? extends SimulationLink<Town, ?>> links) {
    return links.stream().map(d -> d.source().data().id() + d.target().data().id()).toList();
  }

  @Test
  void anEndIsAnIndexOfAnyTypeOrTheNodeItself() {
    var simulation = forceSimulation(List.of(A, B, C));
    var roads =
        List.of(new Road(0, 1.0), new Road(2L, A), new Road("1", simulation.nodes().get(2)));
    assertThat(ends(simulation.force("link", forceLink(roads)).linksOf(roads)))
        .containsExactly("ab", "ca", "bc");
  }

  @Test
  void aMissingNodeIsNamedAndNothingChanges() {
    var link = forceLink(List.of(new Road("a", "b"))).id(Town::id);
    var simulation = forceSimulation(List.of(A, B)).force("link", link);
    assertThatThrownBy(() -> link.links(List.of(new Road("b", "a"), new Road("a", "zed"))))
        .hasMessageContaining("Link 1 has an unknown target, node not found: zed");
    assertThat(ends(link.links())).containsExactly("ab");
    assertThatThrownBy(() -> simulation.force("other", forceLink(List.of(new Road(7, 0)))))
        .hasMessageContaining("node not found: 7; ids are indices below 2");
    assertThat(simulation.<Force<Town>>force("other")).isNull();
    assertThatThrownBy(() -> simulation.force("other", forceLink(List.of(A))))
        .hasMessageContaining("Link 0 has no source");
    assertThatThrownBy(() -> link.distance(Double.NaN)).hasMessageContaining("distance of link 0");
  }

  @Test
  void linksKeepTheirNodesWhenIndicesShiftAndRestWhenOneLeaves() {
    var roads = List.of(new Road(0, 1), new Road(1, 2));
    ForceLink<Town, Road> link = forceLink(roads);
    var simulation =
        forceSimulation(List.of(A, B, C)).force("link", link).nodes(List.of(C, B)).tick(300);
    assertThat(ends(link.links())).containsExactly("ab", "bc");
    assertThat(ends(link.links(roads.subList(1, 2)).links())).containsExactly("bc");
    var nodes = simulation.nodes();
    assertThat(Math.hypot(nodes.get(0).x() - nodes.get(1).x(), nodes.get(0).y() - nodes.get(1).y()))
        .isCloseTo(30, within(1e-3));
  }

  @Test
  void aLinkOutsideASimulationHasNoEnds() {
    assertThatThrownBy(() -> forceLink(List.of(new Road(0, 1))).links().get(0).source())
        .hasMessageContaining("add its force to a simulation");
    assertThatThrownBy(() -> forceSimulation().linksOf(List.of(new Road(0, 1))))
        .hasMessageContaining("in no link force");
  }
}
