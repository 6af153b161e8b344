package io.d3j.spatial;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a quadtree with its square, and the walks down from it. None of them recurses. */
record Quad<T>(QuadtreeNode<T> node, double x0, double y0, double x1, double y1) {
  int quadrantOf(double x, double y) {
    return (y >= (y0 + y1) / 2 ? 2 : 0) + (x >= (x0 + x1) / 2 ? 1 : 0);
  }

  /** Returns a quadrant's square around a node. */
  Quad<T> place(int quadrant, QuadtreeNode<T> child) {
    double midX = (x0 + x1) / 2;
    double midY = (y0 + y1) / 2;
    boolean right = quadrant % 2 == 1;
    boolean bottom = quadrant >= 2;
    return new Quad<>(
        child, right ? midX : x0, bottom ? midY : y0, right ? x1 : midX, bottom ? y1 : midY);
  }

  private void pushChild(int quadrant, Deque<Quad<T>> stack) {
    QuadtreeNode<T> child = node.get(quadrant);
    if (child != null) {
      stack.push(place(quadrant, child));
    }
  }

  void visit(Quadtree.Visitor<T> visitor) {
    Deque<Quad<T>> stack = new ArrayDeque<>(List.of(this));
    while (!stack.isEmpty()) {
      Quad<T> quad = stack.pop();
      if (!visitor.visit(quad.node, quad.x0, quad.y0, quad.x1, quad.y1)) {
        for (int quadrant = quad.node.length() - 1; quadrant >= 0; quadrant--) {
          quad.pushChild(quadrant, stack);
        }
      }
    }
  }

  void visitAfter(Quadtree.AfterVisitor<T> visitor) {
    Deque<Quad<T>> stack = new ArrayDeque<>(List.of(this));
    Deque<Quad<T>> childrenFirst = new ArrayDeque<>();
    while (!stack.isEmpty()) {
      Quad<T> quad = stack.pop();
      childrenFirst.push(quad);
      for (int quadrant = 0; quadrant < quad.node.length(); quadrant++) {
        quad.pushChild(quadrant, stack);
      }
    }
    childrenFirst.forEach(quad -> visitor.visit(quad.node, quad.x0, quad.y0, quad.x1, quad.y1));
  }

  @Nullable T nearest(double x, double y, double radius) {
    T best = null;
    double reach = radius;
    double least = radius * radius;
    Deque<Quad<T>> stack = new ArrayDeque<>(List.of(this));
    while (!stack.isEmpty()) {
      Quad<T> quad = stack.pop();
      if (quad.x0 > x + reach
          || quad.y0 > y + reach
          || quad.x1 < x - reach
          || quad.y1 < y - reach) {
        continue;
      }
      if (quad.node.isLeaf()) {
        double distance = Coordinates.squaredLength(x - quad.node.x, y - quad.node.y);
        if (distance < least) {
          best = quad.node.data();
          least = distance;
          reach = Math.sqrt(distance);
        }
      } else {
        // The quadrant of the target trades places with the first, to shrink the reach early.
        int own = quad.quadrantOf(x, y);
        for (int turn = 3; turn >= 0; turn--) {
          quad.pushChild(turn == 0 ? own : turn == own ? 0 : turn, stack);
        }
      }
    }
    return best;
  }
}
