package io.d3j.color;

import static io.d3j.color.Colors.color;
import static io.d3j.color.Colors.hcl;
import static io.d3j.color.Colors.hsl;
import static io.d3j.color.Colors.lab;
import static io.d3j.color.Colors.rgb;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PortingTest {
  @Test
  void channelsChangeByCopy() {
    var c = hsl("steelblue");
    assertThat(c.withH(c.h() + 90).withS(c.s() + 0.2).withOpacity(0.8))
        .hasToString("rgba(198, 45, 205, 0.8)");
    assertThat(c).hasToString("rgb(70, 130, 180)");
  }

  @Test
  void labelsPickTheirColorByLightness() {
    assertThat(lab(rgb("steelblue").darker(2)).l()).isLessThan(50);
    assertThat(color(hcl("steelblue")).formatHex()).isEqualTo("#4682b4");
  }
}
