package io.d3j.ease;

import static io.d3j.ease.Eases.easeElastic;
import static io.d3j.ease.Eases.easeQuadIn;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PortingTest {
  @Test
  void easesChainAndLambdasAreEases() {
    var spring = easeElastic.amplitude(1.5).period(0.4);
    Ease thereAndBack = t -> easeQuadIn.apply(1 - Math.abs(2 * t - 1));
    assertThat(spring.apply(1)).isEqualTo(1);
    assertThat(thereAndBack.apply(0.75)).isEqualTo(0.25);
  }
}
