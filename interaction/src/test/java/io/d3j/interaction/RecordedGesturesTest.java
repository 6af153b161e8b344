package io.d3j.interaction;

import io.d3j.conformance.Expected;
import org.junit.jupiter.api.Test;

/** Replays the gestures of {@code conformance/scripts/interaction/gestures.mjs}. */
class RecordedGesturesTest {
  @Test
  void draggingGivesTheEventsAndMarkupOfD3() {
    Expected.forEachCase("drag", test -> new Replay(test).withDrag().run(0));
  }

  @Test
  void zoomingGivesTheEventsAndMarkupOfD3() {
    // Neither pow nor interpolateZoom is V8's to the last bit, and errors add up along a script.
    Expected.forEachCase("zoom", test -> new Replay(test).withZoom().run(1e-9));
  }

  @Test
  void brushingGivesTheEventsAndMarkupOfD3() {
    Expected.forEachCase("brush", test -> new Replay(test).withBrush().run(0));
  }
}
