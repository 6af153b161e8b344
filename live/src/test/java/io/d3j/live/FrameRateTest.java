package io.d3j.live;

import static io.d3j.live.FrameRate.FRAME;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FrameRateTest {
  private final FrameRate rate = new FrameRate();

  @Test
  void inputIsAnsweredAtOnceAndTheNextFrameMakesUpForIt() {
    rate.frameRan(0);
    assertThat(rate.earliest()).isEqualTo(FRAME);
    rate.inputArrived();
    assertThat(rate.earliest()).isZero();
    rate.frameRan(3);
    assertThat(rate.earliest()).isEqualTo(2 * FRAME);
  }

  @Test
  void aFloodOfInputGetsNoMoreFrames() {
    var random = new Random(1);
    int frames = 0;
    for (double time = 0; time < 10_000; time += random.nextDouble()) {
      rate.inputArrived();
      if (rate.earliest() <= time) {
        rate.frameRan(time);
        frames++;
      }
    }
    assertThat(frames).isBetween(600, 602);
  }

  @Test
  void aPauseSavesUpNoFrames() {
    rate.frameRan(0);
    rate.frameRan(1000);
    assertThat(rate.earliest()).isEqualTo(1000 + FRAME);
  }
}
