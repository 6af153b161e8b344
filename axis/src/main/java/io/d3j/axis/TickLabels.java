package io.d3j.axis;

import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.font.TextFont;
import io.d3j.dom.internal.style.ComputedStyle;
import io.d3j.format.internal.NumberText;
import io.d3j.selection.Selections;
import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Element;

/** Thins or turns the labels of one drawn axis so that none collide. */
final class TickLabels {
  private static final NodeKey<Boolean> ADJUSTED = new NodeKey<>();

  // The least gap between labels side by side, and the least pitch of stacked ones, in ems.
  private static final double GAP = 0.4;
  private static final double PITCH = 1.1;

  private record Label(Element node, double position, double width, double size) {}

  private final Orientation side;
  private final List<Label> labels = new ArrayList<>();

  TickLabels(Orientation side) {
    this.side = side;
  }

  /** Undoes an earlier drawing's adjustment. */
  static void reset(Element node, Orientation side) {
    if (ADJUSTED.get(node) != null) {
      ADJUSTED.set(node, null);
      List.of("display", "transform", "text-anchor").forEach(node::removeAttribute);
      node.setAttribute("dy", side.labelShift);
    }
  }

  /** The text is passed in because a transition has yet to set it. */
  void add(Element node, String text, double position) {
    if (!text.isBlank() && Double.isFinite(position)) {
      TextFont font = TextFont.of(ComputedStyle.of(node), node);
      labels.add(new Label(node, position, font.width(text), font.size()));
    }
  }

  void separate(LabelOverlap remedy, double labelDistance) {
    int angle = 0;
    while (remedy == LabelOverlap.ROTATE && !side.vertical && angle < 90 && collide(1, angle)) {
      angle += 45;
    }
    int stride = 1;
    while (collide(stride, angle)) {
      stride++;
    }
    for (int i = 0; i < labels.size() && (angle > 0 || stride > 1); i++) {
      Element node = labels.get(i).node;
      ADJUSTED.set(node, true);
      if (i % stride != 0) {
        node.setAttribute("display", "none");
      } else if (angle > 0) {
        Selections.select(node)
            .attr("transform", "rotate(-" + angle + ",0," + NumberText.of(labelDistance) + ")")
            .attr("text-anchor", side.sign > 0 ? "end" : "start")
            .attr("dy", angle == 90 ? "0.32em" : side.sign > 0 ? "0.5em" : "0.15em");
      }
    }
  }

  private boolean collide(int stride, int angle) {
    for (int i = stride; i < labels.size(); i += stride) {
      Label a = labels.get(i - stride);
      Label b = labels.get(i);
      double stacked = PITCH * Math.max(a.size, b.size) * (angle == 45 ? Math.sqrt(2) : 1);
      double needed = side.vertical || angle > 0 ? stacked : (a.width + b.width) / 2 + GAP * a.size;
      if (Math.abs(b.position - a.position) < needed) {
        return true;
      }
    }
    return false;
  }
}
