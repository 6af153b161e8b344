package io.d3j.live;

import io.d3j.interaction.internal.PageLayout;
import io.d3j.path.Size;
import io.d3j.path.internal.Affine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Where a page shows an outermost svg or an HTML element, which {@code pointer} needs to know. */
record Placement(Affine toClient, Size size) {
  /** Takes the six numbers of a matrix, then a width and a height. */
  static Placement read(double[] n) {
    if (n.length != 8 || !Arrays.stream(n).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("A placement is eight finite numbers");
    }
    return new Placement(new Affine(n[0], n[1], n[2], n[3], n[4], n[5]), new Size(n[6], n[7]));
  }

  void applyTo(@Nullable Node node) {
    if (node instanceof Element element) {
      PageLayout.place(element, toClient, size);
    }
  }
}
