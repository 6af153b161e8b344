package io.d3j.force;

/**
 * The cells of a quadtree that carry charge, each with its total and centre, packed for walking.
 */
final class Charges {
  static final int STRIDE = 4;
  static final int X = 0;
  static final int Y = 1;
  static final int CHARGE = 2;

  /** The squared distance beyond which the cell acts as one body. */
  static final int FAR = 3;

  int count;
  double[] values = new double[0];
  int[] skip = new int[0];

  /** The cell in the tree for a leaf, and -1 for others. */
  int[] leaf = new int[0];

  private double[] totals = new double[0];
  private int[] packedIndex = new int[1];

  void gather(CellTree tree, double[] strengths, double thetaSquared) {
    CellTree.Cells cells = tree.cells;
    if (skip.length < cells.count) {
      values = new double[STRIDE * cells.capacity()];
      totals = new double[STRIDE * cells.capacity()];
      skip = new int[cells.capacity()];
      leaf = new int[cells.capacity()];
      packedIndex = new int[cells.capacity() + 1];
    }
    for (int cell = cells.count - 1; cell >= 0; cell--) {
      if (cells.isLeaf(cell)) {
        totalLeaf(tree, cell, strengths);
      } else {
        totalChildren(cells, cell);
      }
    }
    pack(cells, thetaSquared);
  }

  private void totalLeaf(CellTree tree, int cell, double[] strengths) {
    int from = tree.cells.from[cell];
    double charge = 0;
    for (int i = from; i < tree.cells.to[cell]; i++) {
      charge += strengths[tree.order[i]];
    }
    setTotal(cell, tree.x[from], tree.y[from], charge);
  }

  private void totalChildren(CellTree.Cells cells, int cell) {
    double charge = 0;
    double weight = 0;
    double x = 0;
    double y = 0;
    for (int child = cell + 1; child < cells.skip[cell]; child = cells.skip[child]) {
      double magnitude = Math.abs(totals[STRIDE * child + CHARGE]);
      if (magnitude > 0) {
        charge += totals[STRIDE * child + CHARGE];
        weight += magnitude;
        x += magnitude * totals[STRIDE * child + X];
        y += magnitude * totals[STRIDE * child + Y];
      }
    }
    setTotal(cell, x / weight, y / weight, charge);
  }

  private void setTotal(int cell, double x, double y, double charge) {
    totals[STRIDE * cell + X] = x;
    totals[STRIDE * cell + Y] = y;
    totals[STRIDE * cell + CHARGE] = charge;
  }

  private void pack(CellTree.Cells cells, double thetaSquared) {
    count = 0;
    int cell = 0;
    while (cell < cells.count) {
      packedIndex[cell] = count;
      if (!(Math.abs(totals[STRIDE * cell + CHARGE]) > 0)) {
        cell = cells.skip[cell];
        continue;
      }
      if (!repeatsOnlyChild(cells, cell)) {
        double side = cells.bounds[4 * cell + 2] - cells.bounds[4 * cell];
        values[STRIDE * count + X] = totals[STRIDE * cell + X];
        values[STRIDE * count + Y] = totals[STRIDE * cell + Y];
        values[STRIDE * count + CHARGE] = totals[STRIDE * cell + CHARGE];
        values[STRIDE * count + FAR] = side * side / thetaSquared;
        skip[count] = cells.skip[cell];
        leaf[count++] = cells.isLeaf(cell) ? cell : -1;
      }
      cell++;
    }
    packedIndex[cells.count] = count;
    for (int i = 0; i < count; i++) {
      skip[i] = packedIndex[skip[i]];
    }
  }

  /** Such a cell can go: whoever is far from it is far from the child, which acts the same. */
  private boolean repeatsOnlyChild(CellTree.Cells cells, int cell) {
    return !cells.isLeaf(cell)
        && cells.skip[cell + 1] == cells.skip[cell]
        && totals[STRIDE * cell + X] == totals[STRIDE * (cell + 1) + X]
        && totals[STRIDE * cell + Y] == totals[STRIDE * (cell + 1) + Y];
  }
}
