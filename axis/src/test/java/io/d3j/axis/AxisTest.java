package io.d3j.axis;

import static io.d3j.axis.Axes.*;
import static io.d3j.scale.Scales.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.scale.AxisScale;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import io.d3j.time.Times;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Node;

class AxisTest {
  private final Selection<Object> g = Selections.create("svg").append("g");

  @Test
  void drawsAndRedrawsAsD3Does() {
    Expected.forEachCase(
        "axes",
        c -> {
          Axis<?> axis =
              switch (c.get("side").string()) {
                case "Top" -> axisTop();
                case "Right" -> axisRight();
                case "Bottom" -> axisBottom();
                default -> axisLeft();
              };
          axis.tickArguments(c.get("count").number(), c.get("specifier").value())
              .tickSizeInner(c.get("inner").number())
              .tickSizeOuter(c.get("outer").number())
              .tickPadding(c.get("padding").number())
              .offset(c.get("offset").number());
          var group = Selections.create("svg").append("g");
          for (int i = 0; i < 2; i++) {
            c.get("drawn")
                .get(i)
                .assertEqualTo(group.call(axis.scale(scale(c, c.get("domains").get(i)))).toHtml());
          }
        });
  }

  private static AxisScale<?> scale(Json c, Json domain) {
    double[] range = c.get("range").numbers();
    boolean round = c.get("round").bool();
    return switch (c.get("kind").string()) {
      case "Band" -> scaleBand(domain.strings(), range).round(round);
      case "Point" -> scalePoint(domain.strings(), range).round(round);
      case "Utc" -> {
        var time = scaleUtc().domain(domain.get(0).instant(), domain.get(1).instant());
        yield round ? time.rangeRound(range) : time.range(range);
      }
      default -> {
        var numeric =
            switch (c.get("kind").string()) {
              case "Log" -> scaleLog().domain(domain.numbers());
              case "Sqrt" -> scaleSqrt().domain(domain.numbers());
              default -> scaleLinear().domain(domain.numbers());
            };
        yield round ? numeric.rangeRound(range) : numeric.range(range);
      }
    };
  }

  @Test
  void explicitValuesTakeTheTypeOfTheDomain() {
    assertThat(labels(axisLeft(scaleLinear()).tickValues(List.of(0, 1)).tickFormat(d -> d * 1.5)))
        .containsExactly("0", "1.5");
    assertThat(
            labels(
                axisLeft(scaleBand(List.of(1, 2, 3), List.of(0, 9)))
                    .tickValues(1, 3)
                    .tickFormat((d, i) -> d + i)))
        .containsExactly("1", "4");
    var days = scaleUtc().domain(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 2, 1));
    assertThat(
            labels(
                axisLeft(days).tickValues(List.of(LocalDate.of(2024, 1, 9))).ticks(null, "%b %d")))
        .containsExactly("Jan 09");
    assertThat(labels(axisLeft(days).ticks(Times.utcMonday, "%d")))
        .containsExactly("01", "08", "15", "22", "29");
  }

  @Test
  void theFormatCanBeBlankedAndRestored() {
    var axis = axisBottom(scaleLinear()).ticks(1);
    assertThat(labels(axis.tickFormat(""))).containsExactly("", "");
    assertThat(labels(axis.tickFormat(null))).containsExactly("0", "1");
    assertThat(axis.tickArguments()).containsExactly(1.0);
  }

  @Test
  void anyScaleWithNumericOutputHasAnAxis() {
    assertThat(labels(axisTop(scaleOrdinal(List.of("a", "b"), List.of(10, 20)))))
        .containsExactly("a", "b");
  }

  @Test
  void aMissingScaleIsExplained() {
    assertThatThrownBy(() -> g.call(axisTop())).hasMessageContaining("no scale");
  }

  private List<String> labels(Axis<?> axis) {
    return g.call(axis).selectAll("text").stream().map(Node::getTextContent).toList();
  }
}
