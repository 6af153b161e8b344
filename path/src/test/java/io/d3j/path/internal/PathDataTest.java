package io.d3j.path.internal;

import static io.d3j.path.PathOps.measurePath;
import static io.d3j.path.PathOps.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.d3j.path.Bounds;
import io.d3j.path.Path;
import io.d3j.path.Point;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PathDataTest {
  @Test
  void resolvesRelativeAndShorthandCommands() {
    PathData data = PathData.parse("m1 1 2 0v2h-2zq1 1 2 0t2 0c0 1 1 1 1 0s1-1 1 0");
    assertThat(data.isValid()).isTrue();
    assertThat(text(data)).isEqualTo("M1,1L3,1L3,3L1,3ZQ2,2,3,1Q4,0,5,1C5,2,6,2,6,1C6,0,7,0,7,1");
  }

  @Test
  void keepsWhatComesBeforeAnError() {
    PathData data = PathData.parse("M0,0L1,1L2,NaNL3,3");
    assertThat(data.isValid()).isFalse();
    assertThat(text(data)).isEqualTo("M0,0L1,1");
  }

  @Test
  void replaysArcsAsCurvesOfTheSameLength() {
    String arc = "M0,0A80,30,25,1,0,50,20";
    assertThat(measurePath(text(PathData.parse(arc))).getTotalLength())
        .isCloseTo(measurePath(arc).getTotalLength(), within(0.002));
  }

  @Test
  void boundsUnderAMatrixHugTheImage() {
    Affine turn = Affine.parse("translate(5,0) rotate(45)");
    Bounds ellipse =
        Objects.requireNonNull(
            PathBounds.of(PathData.parse("M4,0A4,3,0,0,1,-4,0A4,3,0,0,1,4,0"), turn));
    assertThat(ellipse.x1()).isCloseTo(5 + 5 / Math.sqrt(2), within(1e-12));
    assertThat(ellipse.y0()).isCloseTo(-5 / Math.sqrt(2), within(1e-12));
    Bounds parabola = Objects.requireNonNull(PathBounds.of(PathData.parse("M-1,1Q0,-1,1,1"), turn));
    assertThat(parabola.y0()).isCloseTo(-0.25 / Math.sqrt(2), within(1e-12));
  }

  @Property(seed = "2", tries = 300)
  void readsBackWhatAPathWrites(@ForAll long seed) {
    var random = new Random(seed);
    double x = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
    double y = random.nextInt() / 1000.0;
    Path sink = path();
    sink.moveTo(x, y);
    PathData data = PathData.parse(sink.toString());
    assertThat(new Point(data.x(0), data.y(0))).isEqualTo(new Point(x, y));
  }

  private static String text(PathData data) {
    Path sink = path();
    data.drawTo(sink);
    return sink.toString();
  }
}
