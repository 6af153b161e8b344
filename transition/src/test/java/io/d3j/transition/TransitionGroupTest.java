package io.d3j.transition;

import static io.d3j.ease.Eases.easeLinear;
import static io.d3j.transition.Transitions.transitionGroup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.interpolate.Interpolators;
import io.d3j.timer.Scheduler;
import io.d3j.transition.TransitionGroup.Item;
import io.d3j.transition.TransitionGroup.Phase;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TransitionGroupTest {
  record Bar(double x, String fill) {}

  private final Scheduler clock = Scheduler.virtual();
  private final TransitionGroup<String, Double> group =
      transitionGroup(clock, (String d) -> d, (d, i) -> 100.0 * (i + 1))
          .start(d -> 0.0)
          .leave(d -> 0.0)
          .duration(100)
          .ease(easeLinear);

  @Test
  void keysEnterUpdateAndLeaveInTheirPlace() {
    assertThat(group.data(List.of("a", "b", "c")).values()).containsExactly(0.0, 0.0, 0.0);
    clock.advance(100);
    group.data(List.of("a", "c", "d"));
    clock.advance(50);
    assertThat(group.items())
        .containsExactly(
            new Item<>("a", "a", 100.0, Phase.UPDATE),
            new Item<>("b", "b", 100.0, Phase.LEAVE),
            new Item<>("c", "c", 250.0, Phase.UPDATE),
            new Item<>("d", "d", 150.0, Phase.ENTER));
    clock.advance(50);
    assertThat(group.values()).containsExactly(100.0, 200.0, 300.0);
    assertThat(clock.isIdle()).isTrue();
  }

  @Test
  void aKeyComesBackFromWhereItStandsWhileAnotherGoesOnLeaving() {
    group.data(List.of("a", "b"));
    clock.settle();
    group.data(List.of());
    clock.advance(50);
    group.data(List.of("a"));
    clock.advance(25);
    assertThat(group.values()).containsExactly(62.5, 50.0);
    clock.advance(25);
    assertThat(group.values()).containsExactly(75.0);
  }

  @Test
  void eachKeyHasItsOwnTiming() {
    group.delay((d, i) -> i * 50).duration(d -> d.length() * 100).data(List.of("a", "bb"));
    clock.advance(100);
    assertThat(group.values()).containsExactly(100.0, 50.0);
  }

  @Test
  void staggersAndTellsOfEachFrameUpToTheLast() {
    List<List<Item<String, Double>>> frames = new ArrayList<>();
    group.stagger(0.5).enter(d -> 10.0).onFrame(frames::add).data(List.of("a", "b"));
    clock.advance(75);
    assertThat(group.values()).containsExactly(10.0, 5.0);
    clock.settle();
    assertThat(clock.now()).isEqualTo(100);
    assertThat(frames).hasSizeGreaterThan(5).last().isEqualTo(group.items());
  }

  @Test
  void interpolatesRecordsOrAsItIsTold() {
    var bars =
        transitionGroup(clock, (Integer d) -> "only", d -> new Bar(d, d > 0 ? "blue" : "red"));
    bars.data(List.of(0)).data(List.of(8));
    group.interpolate((a, b) -> Interpolators.interpolateRound(a, b / 3)).data(List.of("a"));
    clock.advance(50);
    assertThat(group.values()).containsExactly(17.0);
    clock.advance(75);
    assertThat(bars.values()).containsExactly(new Bar(4, "rgb(128, 0, 128)"));
    assertThat(bars.data(List.of()).items()).isEmpty();
  }

  @Test
  void aRepeatedKeyIsRefusedAndChangesNothing() {
    group.data(List.of("a"));
    assertThatThrownBy(() -> group.data(List.of("b", "b"))).hasMessageContaining("key b");
    clock.settle();
    assertThat(group.values()).containsExactly(100.0);
  }
}
