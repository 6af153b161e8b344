package io.d3j.hierarchy;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * Horizontal positions in linear time: Buchheim, Jünger and Leipert, "Improving Walker's Algorithm
 * to Run in Linear Time" (2002). Nodes are numbered breadth-first, so siblings are consecutive and
 * counting down visits children before their parents.
 */
final class TidyTree<T> {
  private static final int NONE = -1;

  private final List<Node<T>> nodes;
  private final ToDoubleBiFunction<Node<T>, Node<T>> separation;
  private final int[] parent;

  /** The next node down the left contour: the first child or, for a leaf, its thread. */
  private final int[] nextLeft;

  private final int[] nextRight;
  private final int[] ancestor;
  private final double[] preliminary;
  private final double[] modifier;
  private final double[] shift;
  private final double[] change;

  TidyTree(List<Node<T>> breadthFirst, ToDoubleBiFunction<Node<T>, Node<T>> separation) {
    this.nodes = breadthFirst;
    this.separation = separation;
    int n = nodes.size();
    parent = new int[n];
    nextLeft = new int[n];
    nextRight = new int[n];
    ancestor = new int[n];
    preliminary = new double[n];
    modifier = new double[n];
    shift = new double[n];
    change = new double[n];
    parent[0] = NONE;
    int numbered = 1;
    for (int v = 0; v < n; v++) {
      Node<T>[] children = nodes.get(v).children;
      ancestor[v] = v;
      nextLeft[v] = children == null ? NONE : numbered;
      nextRight[v] = children == null ? NONE : numbered + children.length - 1;
      if (children != null) {
        Arrays.fill(parent, numbered, numbered + children.length, v);
        numbered += children.length;
      }
    }
  }

  static double defaultSeparation(Node<?> a, Node<?> b) {
    return a.parent == b.parent ? 1 : 2;
  }

  /** Sets x in units of separation, with the root at zero. */
  void setX() {
    for (int v = nodes.size() - 1; v >= 0; v--) {
      if (!nodes.get(v).isLeaf()) {
        arrangeChildren(v);
      }
    }
    for (int v = 0; v < nodes.size(); v++) {
      double inherited = v == 0 ? -preliminary[0] : modifier[parent[v]];
      nodes.get(v).x = preliminary[v] + inherited;
      modifier[v] += inherited;
    }
  }

  /** Sets finished subtrees side by side, and centres their parent over them. */
  private void arrangeChildren(int v) {
    int first = nextLeft[v];
    int last = nextRight[v];
    int defaultAncestor = first;
    for (int child = first + 1; child <= last; child++) {
      double centre = preliminary[child];
      preliminary[child] = preliminary[child - 1] + gap(child, child - 1);
      if (!nodes.get(child).isLeaf()) {
        modifier[child] = preliminary[child] - centre;
      }
      defaultAncestor = apportion(child, first, defaultAncestor);
    }
    double totalShift = 0;
    double totalChange = 0;
    for (int child = last; child >= first; child--) {
      preliminary[child] += totalShift;
      modifier[child] += totalShift;
      totalChange += change[child];
      totalShift += shift[child] + totalChange;
    }
    preliminary[v] = (preliminary[first] + preliminary[last]) / 2;
  }

  /** Moves the subtree of v clear of its left siblings, walking down the contours of both. */
  private int apportion(int v, int firstSibling, int defaultAncestor) {
    int leftOuter = firstSibling;
    int rightOuter = v;
    double leftOuterSum = modifier[leftOuter];
    double leftInnerSum = modifier[v - 1];
    double rightInnerSum = modifier[v];
    double rightOuterSum = modifier[v];
    int leftInner = nextRight[v - 1];
    int rightInner = nextLeft[v];
    while (leftInner != NONE && rightInner != NONE) {
      leftOuter = nextLeft[leftOuter];
      rightOuter = nextRight[rightOuter];
      ancestor[rightOuter] = v;
      double overlap =
          preliminary[leftInner]
              + leftInnerSum
              - preliminary[rightInner]
              - rightInnerSum
              + gap(leftInner, rightInner);
      if (overlap > 0) {
        int obstacle = ancestor[leftInner];
        moveSubtree(parent[obstacle] == parent[v] ? obstacle : defaultAncestor, v, overlap);
        rightInnerSum += overlap;
        rightOuterSum += overlap;
      }
      leftOuterSum += modifier[leftOuter];
      leftInnerSum += modifier[leftInner];
      rightInnerSum += modifier[rightInner];
      rightOuterSum += modifier[rightOuter];
      leftInner = nextRight[leftInner];
      rightInner = nextLeft[rightInner];
    }
    if (leftInner != NONE && nextRight[rightOuter] == NONE) {
      thread(rightOuter, leftInner, leftInnerSum - rightOuterSum);
    }
    if (rightInner != NONE && nextLeft[leftOuter] == NONE) {
      thread(leftOuter, rightInner, rightInnerSum - leftOuterSum);
      return v;
    }
    return defaultAncestor;
  }

  private void thread(int leaf, int next, double offset) {
    nextLeft[leaf] = next;
    nextRight[leaf] = next;
    modifier[leaf] += offset;
  }

  /** Moves v now, and notes the shares by which the siblings in between will follow. */
  private void moveSubtree(int obstacle, int v, double distance) {
    double share = distance / (v - obstacle);
    change[v] -= share;
    change[obstacle] += share;
    shift[v] += distance;
    preliminary[v] += distance;
    modifier[v] += distance;
  }

  private double gap(int a, int b) {
    return separation.applyAsDouble(nodes.get(a), nodes.get(b));
  }
}
