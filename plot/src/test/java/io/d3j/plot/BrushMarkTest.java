package io.d3j.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.dom.MouseEvent;
import io.d3j.selection.Selection;
import io.d3j.selection.Selections;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BrushMarkTest {
  record Spot(double x, double y, String side) {}

  private static final List<Spot> SPOTS =
      List.of(new Spot(0, 0, "l"), new Spot(5, 5, "l"), new Spot(10, 10, "l"), new Spot(5, 5, "r"));

  private static DotMark<Spot> dots(String name, boolean faceted) {
    var dots = Plot.dot(SPOTS).x("x").y("y").className(name);
    return faceted ? dots.fx("side") : dots;
  }

  private static Selection<PlotInfo> plot(BrushMark<?> brush, boolean faceted) {
    return Plot.plot()
        .width(200)
        .height(100)
        .margin(0)
        .axis(false)
        .fx(s -> s.padding(0))
        .marks(
            brush,
            brush.inactive(dots("inactive", faceted)),
            brush.context(dots("context", faceted)),
            brush.focus(dots("focus", faceted)));
  }

  private static void drag(
      Selection<?> svg, int facet, double x0, double y0, double x1, double y1) {
    Selections.select(svg.selectAll(".overlay").nodes().get(facet))
        .dispatch(new MouseEvent("mousedown").client(x0, y0))
        .dispatch(new MouseEvent("mousemove").client(x1, y1))
        .dispatch(new MouseEvent("mouseup").client(x1, y1));
    svg.scheduler().settle();
  }

  private static List<Integer> counts(Selection<?> svg) {
    return List.of("inactive", "context", "focus").stream()
        .map(name -> svg.selectAll("." + name + " circle").size())
        .toList();
  }

  @Test
  void draggingSelectsAndClickingClears() {
    List<BrushValue<Spot>> heard = new ArrayList<>();
    var brush = Plot.brush(SPOTS).x("x").y(Spot::y).onChange(heard::add);
    var svg = plot(brush, false);
    assertThat(counts(svg)).containsExactly(4, 0, 0);
    drag(svg, 0, 50, 25, 150, 75);
    assertThat(counts(svg)).containsExactly(0, 2, 2);
    BrushValue<Spot> value = brush.value();
    assertThat(List.of(value.x1(), value.x2(), value.y1(), value.y2()))
        .containsExactly(2.5, 7.5, 2.5, 7.5);
    assertThat(value.data()).containsExactly(SPOTS.get(1), SPOTS.get(3));
    assertThat(value.filter()).accepts(new Spot(3, 7, "new")).rejects(new Spot(3, 8, "new"));
    drag(svg, 0, 10, 10, 10, 10);
    assertThat(counts(svg)).containsExactly(4, 0, 0);
    assertThat(heard).containsExactly(value, null);
  }

  @Test
  void thereIsOneBrushAcrossFacets() {
    var brush = Plot.brushX(SPOTS).x("x").fx("side");
    var svg = plot(brush, true);
    drag(svg, 0, 40, 50, 100, 50);
    assertThat(brush.value().data()).containsExactly(SPOTS.get(1), SPOTS.get(2));
    drag(svg, 1, 140, 50, 160, 50);
    assertThat(brush.value().fx()).isEqualTo("r");
    assertThat(brush.value().y1()).isNull();
    assertThat(brush.value().data()).containsExactly(SPOTS.get(3));
    assertThat(brush.value().filter()).rejects(SPOTS.get(1));
    assertThat(counts(svg)).containsExactly(0, 3, 1);
    assertThat(svg.selectAll(".selection").stream().filter(rect -> rect.hasAttribute("width")))
        .hasSize(1);
  }

  @Test
  void aBrushMovesInTheUnitsOfTheDataAndTellsThePlot() {
    var brush = Plot.brushY();
    assertThatThrownBy(() -> brush.move(1, 2)).hasMessageContaining("no plot yet");
    var svg = plot(brush, false);
    List<Object> inputs = new ArrayList<>();
    svg.on("input", event -> inputs.add(event.detail()));
    brush.move(7.5, 10);
    assertThat(counts(svg)).containsExactly(0, 3, 1);
    assertThat(brush.value().y1()).isEqualTo(7.5);
    assertThat(inputs).containsExactly(brush.value());
    brush.clear();
    assertThat(brush.value()).isNull();
  }

  @Test
  void movesToTwoCornersAndGivesTypedBounds() {
    var brush = Plot.brush();
    Plot.plot().marks(brush, Plot.dot().x(new double[] {0, 10}).y(new double[] {0, 100}));
    brush.move(0, 50, 5, 100);
    var value = brush.value();
    assertThat(
            List.of(
                value.x1(Double.class),
                value.y1(Double.class),
                value.x2(Double.class),
                value.y2(Double.class)))
        .containsExactly(0.0, 50.0, 5.0, 100.0);
  }
}
