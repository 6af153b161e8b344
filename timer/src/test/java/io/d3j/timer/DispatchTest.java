package io.d3j.timer;

import static io.d3j.timer.Timers.dispatch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DispatchTest {
  private final Dispatch events = dispatch("start", "end");
  private final List<String> heard = new ArrayList<>();

  private Runnable note(String text) {
    return () -> heard.add(text);
  }

  @Test
  void aReplacementGoesLast() {
    events
        .on("start.a", note("old"))
        .on("start.b", note("b"))
        .on("start.a", note("new"))
        .call("start");
    assertThat(heard).containsExactly("b", "new");
  }

  @Test
  void aBareNameRemovesFromEveryType() {
    events.on("start.a end.a", note("a")).on("end", note("plain")).on(".a", null);
    events.call("start");
    events.call("end");
    assertThat(heard).containsExactly("plain");
    assertThat(events.on("start.a")).isNull();
    assertThat(events.on("start end")).isNotNull();
  }

  @Test
  void changesDuringAnEventOnlySilence() {
    events
        .on("start.a", () -> events.on("start.b", null).on("start.c", note("c")))
        .on("start.b", note("b"))
        .call("start");
    assertThat(heard).isEmpty();
    events.on("start.a", null).call("start");
    assertThat(heard).containsExactly("c");
  }

  @Test
  void aCopyIsIndependent() {
    var copy = events.on("start", note("kept")).copy();
    events.on("start", null);
    copy.call("start");
    assertThat(heard).containsExactly("kept");
  }

  @Test
  void badTypesAreNamedAndChangeNothing() {
    assertThatThrownBy(() -> events.on("start stop", note("x")))
        .hasMessage("Unknown type \"stop\": expected one of [start, end]");
    assertThat(events.on("start")).isNull();
    for (String type : List.of("a", "", "b.c", "b c")) {
      assertThatThrownBy(() -> dispatch("a", type)).hasMessageStartingWith("Illegal type");
    }
  }
}
