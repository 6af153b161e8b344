package io.d3j.plot;

import io.d3j.path.Bounds;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds which of a row of labels, all turned alike, can be shown without touching. */
final class Crowding {
  /** The least room between the end of one label and the start of the next. */
  private static final double GAP = 1;

  /** Once some labels must go, the rest are kept further apart than words are. */
  private static final double THINNED_GAP = 6;

  /** Letters rarely reach both the top and the bottom of their line. */
  private static final double SPARE_EMS = 0.1;

  private final List<Label> labels;
  private final List<Bounds> boxes;
  private final double spare;
  private final double repeatX;
  private final double repeatY;

  /** The row is drawn again {@code repeatX} and {@code repeatY} further on, unless both are 0. */
  Crowding(List<Label> labels, Ruler ruler, double size, double repeatX, double repeatY) {
    this.labels = labels;
    this.boxes =
        labels.stream()
            .map(label -> new Label(label.text(), 0, 0, label.horizontal(), label.vertical(), 0))
            .map(upright -> upright.box(ruler, size, Map.of()))
            .toList();
    this.spare = SPARE_EMS * size;
    this.repeatX = repeatX;
    this.repeatY = repeatY;
  }

  /** Returns the places of every label that has text, or of every second, or third, and so on. */
  int[] thinned() {
    int[] written = written();
    int stride = 1;
    while (stride < written.length && collide(written, stride)) {
      stride++;
    }
    int step = stride;
    return IntStream.iterate(0, i -> i < written.length, i -> i + step)
        .map(i -> written[i])
        .toArray();
  }

  boolean isCrowded() {
    return collide(written(), 1);
  }

  private int[] written() {
    return Rows.filter(Rows.all(labels.size()), i -> !labels.get(i).text().isEmpty());
  }

  private boolean collide(int[] places, int stride) {
    double gap = stride == 1 ? GAP : THINNED_GAP;
    int last = 0;
    for (; last + stride < places.length; last += stride) {
      if (touch(places[last], places[last + stride], 0, 0, gap)) {
        return true;
      }
    }
    return last > 0
        && (repeatX != 0 || repeatY != 0)
        && (touch(places[last], places[0], repeatX, repeatY, gap)
            || touch(places[0], places[last], repeatX, repeatY, gap));
  }

  /** Compares the boxes in the labels' own turned axes, where both are upright. */
  private boolean touch(int first, int second, double shiftX, double shiftY, double gap) {
    double dx = labels.get(second).x() + shiftX - labels.get(first).x();
    double dy = labels.get(second).y() + shiftY - labels.get(first).y();
    double angle = Math.toRadians(labels.get(first).rotate());
    double along = dx * StrictMath.cos(angle) + dy * StrictMath.sin(angle);
    double across = dy * StrictMath.cos(angle) - dx * StrictMath.sin(angle);
    Bounds a = boxes.get(first);
    Bounds b = boxes.get(second);
    return a.x0() < b.x1() + along + gap
        && b.x0() + along < a.x1() + gap
        && a.y0() + spare < b.y1() + across
        && b.y0() + across + spare < a.y1();
  }
}
