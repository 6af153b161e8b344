package io.d3j.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import org.junit.jupiter.api.Test;

class Path2DSinkTest {
  @Test
  void opposedCirclesMakeARing() {
    var sink = new Path2DSink();
    sink.arc(0, 0, 100, 0, 7);
    sink.moveTo(50, 0);
    sink.arc(0, 0, 50, 0, -7, true);
    for (double angle = 0.1; angle < 6.2; angle += 0.1) {
      for (double radius : new double[] {49.99, 50.01, 99.99, 100.01}) {
        assertThat(sink.path().contains(radius * Math.cos(angle), radius * Math.sin(angle)))
            .isEqualTo(radius > 50 && radius < 100);
      }
    }
  }

  @Test
  void addsToAGivenPathAndStartsItWithAMove() {
    var target = new Path2D.Double();
    var sink = new Path2DSink(target);
    sink.closePath();
    sink.lineTo(0, 0);
    sink.quadraticCurveTo(10, 20, 20, 0);
    sink.rect(30, 30, 5, 5);
    assertThat(target.contains(10, 9.99)).isTrue();
    assertThat(target.contains(10, 10.01)).isFalse();
    assertThat(target.contains(34, 34)).isTrue();
  }
}
