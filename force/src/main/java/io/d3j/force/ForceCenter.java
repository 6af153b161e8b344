package io.d3j.force;

/** Shifts all nodes together so that their mean position is at a point. */
public final class ForceCenter extends BuiltInForce<Object> {
  private double x;
  private double y;
  private double strength = 1;

  ForceCenter() {}

  @Override
  void prepare() {}

  @Override
  void act(double alpha) {
    centre(bodies.x, x);
    centre(bodies.y, y);
  }

  private void centre(double[] positions, double target) {
    double sum = 0;
    for (double position : positions) {
      sum += position;
    }
    double shift = (sum / positions.length - target) * strength;
    for (int i = 0; i < positions.length; i++) {
      positions[i] -= shift;
    }
  }

  /** Returns the x of the centre. */
  public double x() {
    return x;
  }

  /** Sets the x of the centre; zero by default. */
  public ForceCenter x(double x) {
    this.x = x;
    return this;
  }

  /** Returns the y of the centre. */
  public double y() {
    return y;
  }

  /** Sets the y of the centre; zero by default. */
  public ForceCenter y(double y) {
    this.y = y;
    return this;
  }

  /** Returns the share of the way that nodes are shifted in a step. */
  public double strength() {
    return strength;
  }

  /** Sets the share of the way that nodes are shifted in a step; 1 by default. */
  public ForceCenter strength(double strength) {
    this.strength = strength;
    return this;
  }
}
