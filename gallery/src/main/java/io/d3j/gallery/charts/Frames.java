package io.d3j.gallery.charts;

import static io.d3j.D3.*;

import io.d3j.axis.Axis;
import io.d3j.selection.Selection;
import java.util.List;

/** The frame and margins that most examples share. */
final class Frames {
  static final int W = 928;
  static final int H = 500;
  static final List<Integer> X = List.of(50, W - 20);
  static final List<Integer> Y = List.of(H - 30, 20);

  private Frames() {}

  static Selection<Object> frame() {
    return frame(W, H);
  }

  static Selection<Object> frame(double width, double height) {
    return create("svg")
        .attr("width", width)
        .attr("height", height)
        .attr("viewBox", 0, 0, width, height)
        .attr("font-family", "sans-serif")
        .attr("font-size", 10);
  }

  static Selection<Object> centred(double size) {
    return frame(size, size).attr("viewBox", -size / 2, -size / 2, size, size);
  }

  static Selection<Object> axes(Selection<Object> svg, Axis<?> bottom, Axis<?> left) {
    svg.append("g").attr("transform", translate(0, H - 30)).call(bottom);
    svg.append("g").attr("transform", translate(50, 0)).call(left);
    return svg;
  }
}
