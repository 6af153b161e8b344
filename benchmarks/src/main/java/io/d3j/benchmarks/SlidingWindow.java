package io.d3j.benchmarks;

import static io.d3j.D3.*;

import io.d3j.selection.Selection;
import java.util.List;

/** A scatterplot whose keyed data slide back and forth by a tenth. */
final class SlidingWindow {
  final Selection<Object> svg = create("svg");
  private final List<List<Dot>> windows;
  private int turn = -1;

  SlidingWindow(int size) {
    List<Dot> data = Dot.random(size + size / 10);
    windows = List.of(data.subList(0, size), data.subList(size / 10, data.size()));
    rejoin();
  }

  Selection<Dot> rejoin() {
    return Charts.circles(svg.selectAll("circle").data(windows.get(++turn % 2), d -> d.id()));
  }
}
