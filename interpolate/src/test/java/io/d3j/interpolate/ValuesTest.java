package io.d3j.interpolate;

import static io.d3j.interpolate.Interpolators.interpolate;
import static io.d3j.interpolate.Interpolators.interpolateArray;
import static io.d3j.interpolate.Interpolators.interpolateNumberArray;
import static io.d3j.interpolate.Interpolators.interpolateObject;
import static io.d3j.interpolate.Interpolators.quantize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.LimitExceededException;
import io.d3j.color.Colors;
import io.d3j.color.HslColor;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private record Bar(
      long id,
      int count,
      float share,
      String fill,
      HslColor stroke,
      LocalDate day,
      boolean shown) {}

  @Test
  void recordsKeepTheTypesOfTheirComponents() {
    var a =
        new Bar(
            Long.MAX_VALUE - 1,
            0,
            0,
            "black",
            Colors.hsl("black"),
            LocalDate.of(2024, 1, 1),
            false);
    var b =
        new Bar(
            Long.MAX_VALUE - 1, 3, 1, "white", Colors.hsl("red"), LocalDate.of(2024, 1, 5), true);
    assertThat(interpolate(a, b).apply(0.5))
        .isEqualTo(
            new Bar(
                Long.MAX_VALUE - 1,
                2,
                0.5f,
                "rgb(128, 128, 128)",
                Colors.hsl("maroon"),
                LocalDate.of(2024, 1, 3),
                true));
  }

  @Test
  void resultsAreSafeToKeepAndEndsAreCopied() {
    double[] end = {10, 20};
    var numbers = interpolateNumberArray(new double[] {0}, end);
    end[0] = 99;
    assertThat(quantize(numbers, 3))
        .containsExactly(new double[] {0, 20}, new double[] {5, 20}, new double[] {10, 20});
    assertThat(quantize(interpolate(List.of(0), List.of(2)), 2))
        .containsExactly(List.of(0.0), List.of(2.0));
  }

  @Test
  void aBufferIsReusedOnRequest() {
    double[] buffer = new double[1];
    var numbers = interpolateNumberArray(new double[] {0}, new double[] {8});
    assertThat(numbers.apply(0.25, buffer)).isSameAs(buffer).containsExactly(2);
    assertThatThrownBy(() -> numbers.apply(0, new double[0])).hasMessageContaining("too short");
  }

  @Test
  void arraysKeepTheirType() {
    List<Double> numbers = interpolateArray(List.of(0), List.of(3, 7)).apply(0.5);
    List<String> texts = interpolateArray(List.of("0px"), List.of("3px")).apply(0.5);
    assertThat(numbers).containsExactly(1.5, 7.0);
    assertThat(texts).containsExactly("1.5px");
    assertThat(interpolate(new int[] {0}, new int[] {3, 7}).apply(0.5)).containsExactly(1, 7);
    assertThat(interpolateArray(new String[] {"0px"}, new String[] {"3px"}).apply(0.5))
        .containsExactly("1.5px");
    assertThat(interpolate(new double[][] {{0}}, new double[][] {{3}}).apply(0.5)[0])
        .containsExactly(1.5);
  }

  @Test
  void cyclesStopAtTheNestingLimit() {
    List<Object> a = new ArrayList<>();
    List<Object> b = new ArrayList<>();
    a.add(a);
    b.add(b);
    assertThatThrownBy(() -> interpolate(a, b)).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void whatCannotBeInterpolatedIsNamed() {
    assertThatThrownBy(() -> interpolateObject(null, new Random(1)))
        .hasMessageContaining("java.util.Random");
    assertThatThrownBy(() -> interpolate("soon", Instant.EPOCH)).hasMessageContaining("soon");
  }
}
