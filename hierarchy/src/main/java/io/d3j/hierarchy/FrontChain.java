package io.d3j.hierarchy;

import java.util.Arrays;

/**
 * Packs sibling circles: Wang, Wang, Dai and Wang, "Visualization of Large Hierarchical Data by
 * Circle Packing" (2006). Each circle is set against the ring of outermost ones, where that ring is
 * nearest the origin.
 */
final class FrontChain {
  private final Enclosure enclosure = new Enclosure();
  private Disc[] discs = new Disc[0];
  private Disc[] ring = new Disc[0];

  /** Sets x and y of one or more nodes, centred on the origin; returns the radius around them. */
  double pack(Node<?>[] nodes) {
    int n = nodes.length;
    if (n <= 2) {
      nodes[0].x = n == 1 ? 0 : -nodes[1].r;
      nodes[0].y = 0;
      if (n == 1) {
        return nodes[0].r;
      }
      nodes[1].x = nodes[0].r;
      nodes[1].y = 0;
      return nodes[0].r + nodes[1].r;
    }
    load(nodes);
    discs[2].touch(discs[1], discs[0]);
    join(discs[0], discs[1]);
    join(discs[1], discs[2]);
    join(discs[2], discs[0]);
    Disc anchor = discs[0];
    for (int i = 3; i < n; i++) {
      insert(discs[i], anchor);
      anchor = nearestOrigin(discs[i]);
    }
    int count = 0;
    Disc member = anchor;
    do {
      member = member.next;
      ring[count++] = member;
    } while (member != anchor);
    Disc around = enclosure.of(ring, count);
    for (int i = 0; i < n; i++) {
      nodes[i].x = discs[i].x - around.x;
      nodes[i].y = discs[i].y - around.y;
    }
    return around.r;
  }

  private void load(Node<?>[] nodes) {
    if (discs.length < nodes.length) {
      discs = new Disc[Math.max(nodes.length, 2 * discs.length)];
      ring = new Disc[discs.length];
      Arrays.setAll(discs, i -> new Disc());
    }
    for (int i = 0; i < nodes.length; i++) {
      discs[i].set(0, 0, nodes[i].r);
    }
    discs[0].x = -nodes[1].r;
    discs[1].x = nodes[0].r;
  }

  /**
   * Sets a circle against the anchor and its successor. The ring is searched both ways at the same
   * pace; on an overlap, the stretch in between leaves the ring and the circle is set again.
   */
  private static void insert(Disc circle, Disc anchor) {
    Disc before = anchor;
    Disc after = anchor.next;
    boolean overlapped;
    do {
      circle.touch(before, after);
      overlapped = false;
      Disc ahead = after.next;
      Disc behind = before.previous;
      double aheadLength = after.r;
      double behindLength = before.r;
      do {
        // A retry must shorten the ring, or rounding could make it repeat for ever.
        if (aheadLength <= behindLength) {
          if (ahead != after && ahead.overlaps(circle)) {
            after = ahead;
            overlapped = true;
          }
          aheadLength += ahead.r;
          ahead = ahead.next;
        } else {
          if (behind != before && behind.overlaps(circle)) {
            before = behind;
            overlapped = true;
          }
          behindLength += behind.r;
          behind = behind.previous;
        }
      } while (!overlapped && ahead != behind.next);
      if (overlapped) {
        join(before, after);
      }
    } while (overlapped);
    join(before, circle);
    join(circle, after);
  }

  /** Returns the circle, other than the newest, that meets its successor nearest the origin. */
  private static Disc nearestOrigin(Disc newest) {
    Disc nearest = newest.previous;
    double least = contactDistance(nearest);
    for (Disc circle = newest.next; circle != newest.previous; circle = circle.next) {
      double distance = contactDistance(circle);
      if (distance < least) {
        nearest = circle;
        least = distance;
      }
    }
    return nearest;
  }

  private static double contactDistance(Disc a) {
    Disc b = a.next;
    double x = (a.x * b.r + b.x * a.r) / (a.r + b.r);
    double y = (a.y * b.r + b.y * a.r) / (a.r + b.r);
    return x * x + y * y;
  }

  private static void join(Disc first, Disc second) {
    first.next = second;
    second.previous = first;
  }
}
