package io.d3j.spatial;

import io.d3j.path.Point;
import io.d3j.path.Positioned;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The data in one hexagon, in input order, with the hexagon's centre. Unmodifiable. */
public final class HexagonBin<T> extends AbstractList<T> implements Positioned, RandomAccess {
  private final Point center;
  private final List<T> members;

  HexagonBin(Point center, List<T> members) {
    this.center = center;
    this.members = members;
  }

  @Override
  public double x() {
    return center.x();
  }

  @Override
  public double y() {
    return center.y();
  }

  /** The same as {@link #size}. */
  public int length() {
    return members.size();
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public T get(int index) {
    return members.get(index);
  }
}
