package io.d3j.shape;

import static io.d3j.shape.Shapes.curveStep;
import static io.d3j.shape.Shapes.link;
import static io.d3j.shape.Shapes.linkHorizontal;
import static io.d3j.shape.Shapes.linkRadial;
import static io.d3j.shape.Shapes.linkVertical;
import static io.d3j.shape.Shapes.pointRadial;

import io.d3j.conformance.Expected;
import org.junit.jupiter.api.Test;

class LinkShapeTest {
  @Test
  void drawsLinksAsD3Does() {
    Expected.forEachCase(
        "link",
        c -> {
          Object datum = Recorded.plain(c.get("d"));
          c.get("horizontal").assertEqualTo(linkHorizontal().apply(datum));
          c.get("vertical").assertEqualTo(linkVertical().apply(datum));
          c.get("radial").assertEqualTo(linkRadial().copy().apply(datum));
          c.get("step").assertEqualTo(link(curveStep).copy().apply(datum));
          double[] source = c.get("d").get("source").numbers();
          c.get("point").assertEqualTo(pointRadial(source[0], source[1]));
        });
  }
}
