package io.d3j.force;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.data.internal.Fields;
import io.d3j.timer.Scheduler;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The functions of d3-force. */
public final class Forces {
  private Forces() {}

  /** Returns a static simulation with no nodes and no forces. */
  public static <T> Simulation<T> forceSimulation() {
    return forceSimulation(List.<T>of());
  }

  /**
   * Returns a static simulation with no forces. As in D3, a datum's members {@code x}, {@code y},
   * {@code vx}, {@code vy}, {@code fx} and {@code fy} give its first state, if it has them; other
   * nodes start on a spiral.
   */
  public static <T> Simulation<T> forceSimulation(Iterable<? extends T> nodes) {
    return new Simulation<T>(nodes, Seeding.fromMembers());
  }

  /** Returns a static simulation of an array of nodes. */
  public static <T> Simulation<T> forceSimulation(T[] nodes) {
    return forceSimulation(Arrays.asList(nodes));
  }

  /** Returns a simulation that takes a step in each of a scheduler's frames. */
  public static <T> Simulation<T> forceSimulation(
      Iterable<? extends T> nodes, Scheduler scheduler) {
    return Forces.<T>forceSimulation(nodes).scheduler(scheduler);
  }

  /**
   * Returns a static simulation whose nodes start where the accessors say or, for {@code NaN}, on a
   * spiral. No member of the data is read by name.
   */
  public static <T> Simulation<T> forceSimulation(
      Iterable<? extends T> nodes, ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
    return new Simulation<T>(nodes, new Seeding<T>(x, y, false));
  }

  /** Returns a force that keeps the nodes' mean position at the origin. */
  public static ForceCenter forceCenter() {
    return new ForceCenter();
  }

  /** Returns a force that keeps the nodes' mean position at a point on the x axis. */
  public static ForceCenter forceCenter(double x) {
    return forceCenter().x(x);
  }

  /** Returns a force that keeps the nodes' mean position at a point. */
  public static ForceCenter forceCenter(double x, double y) {
    return forceCenter().x(x).y(y);
  }

  /** Returns a link force with no links yet. */
  public static <T, L> ForceLink<T, L> forceLink() {
    return new ForceLink<T, L>(d -> Fields.get(d, "source"), d -> Fields.get(d, "target"));
  }

  /** Returns a force along links whose ends are their members {@code source} and {@code target}. */
  public static <T, L> ForceLink<T, L> forceLink(Iterable<? extends L> links) {
    return Forces.<T, L>forceLink().links(links);
  }

  /** Returns a force along an array of links. */
  public static <T, L> ForceLink<T, L> forceLink(L[] links) {
    return forceLink(Arrays.asList(links));
  }

  /** Returns a force along links whose ends the accessors give: a node's datum, id or index. */
  public static <T, L> ForceLink<T, L> forceLink(
      Iterable<? extends L> links,
      Function<? super L, ? extends @Nullable Object> source,
      Function<? super L, ? extends @Nullable Object> target) {
    return new ForceLink<T, L>(source, target).links(links);
  }

  /** Returns a force by which all nodes repel each other. */
  public static <T> ForceManyBody<T> forceManyBody() {
    return new ForceManyBody<>();
  }

  /** Returns a force that parts overlapping rectangles of one size, such as labels. */
  public static <T> ForceCollideRect<T> forceCollideRect(double width, double height) {
    return new ForceCollideRect<T>().width(width).height(height);
  }

  /** Returns a force that parts overlapping rectangles of one height, such as labels. */
  public static <T> ForceCollideRect<T> forceCollideRect(
      ToDoubleFunction<? super T> width, double height) {
    return new ForceCollideRect<T>().height(height).width(width);
  }

  /** Returns a force that parts overlapping rectangles, such as labels. */
  public static <T> ForceCollideRect<T> forceCollideRect(
      ToDoubleFunction<? super T> width, ToDoubleFunction<? super T> height) {
    return new ForceCollideRect<T>().<T>width(width).height(height);
  }

  /** Returns a force that parts overlapping circles of radius 1. */
  public static <T> ForceCollide<T> forceCollide() {
    return new ForceCollide<>();
  }

  /** Returns a force that parts overlapping circles of a radius. */
  public static <T> ForceCollide<T> forceCollide(double radius) {
    return new ForceCollide<T>().radius(radius);
  }

  /** Returns a force that parts overlapping circles of a radius that each datum gives. */
  public static <T> ForceCollide<T> forceCollide(ToDoubleFunction<? super T> radius) {
    return new ForceCollide<T>().radius(radius);
  }

  /** Returns a force that parts overlapping circles of a radius that each datum and index give. */
  public static <T> ForceCollide<T> forceCollide(IndexedToDoubleFunction<? super T> radius) {
    return new ForceCollide<T>().radius(radius);
  }

  /** Returns a force that pulls nodes toward an x of zero. */
  public static <T> ForceX<T> forceX() {
    return new ForceX<>();
  }

  /** Returns a force that pulls nodes toward an x. */
  public static <T> ForceX<T> forceX(double x) {
    return new ForceX<T>().x(x);
  }

  /** Returns a force that pulls nodes toward an x that each datum gives. */
  public static <T> ForceX<T> forceX(ToDoubleFunction<? super T> x) {
    return new ForceX<T>().x(x);
  }

  /** Returns a force that pulls nodes toward an x that each datum and index give. */
  public static <T> ForceX<T> forceX(IndexedToDoubleFunction<? super T> x) {
    return new ForceX<T>().x(x);
  }

  /** Returns a force that pulls nodes toward a y of zero. */
  public static <T> ForceY<T> forceY() {
    return new ForceY<>();
  }

  /** Returns a force that pulls nodes toward a y. */
  public static <T> ForceY<T> forceY(double y) {
    return new ForceY<T>().y(y);
  }

  /** Returns a force that pulls nodes toward a y that each datum gives. */
  public static <T> ForceY<T> forceY(ToDoubleFunction<? super T> y) {
    return new ForceY<T>().y(y);
  }

  /** Returns a force that pulls nodes toward a y that each datum and index give. */
  public static <T> ForceY<T> forceY(IndexedToDoubleFunction<? super T> y) {
    return new ForceY<T>().y(y);
  }

  /** Returns a force that pulls nodes to a distance from the origin. */
  public static <T> ForceRadial<T> forceRadial(double radius) {
    return new ForceRadial<T>().radius(radius);
  }

  /** Returns a force that pulls nodes to a distance from the origin that each datum gives. */
  public static <T> ForceRadial<T> forceRadial(ToDoubleFunction<? super T> radius) {
    return new ForceRadial<T>().radius(radius);
  }

  /**
   * Returns a force that pulls nodes to a distance from the origin that each datum and index give.
   */
  public static <T> ForceRadial<T> forceRadial(IndexedToDoubleFunction<? super T> radius) {
    return new ForceRadial<T>().radius(radius);
  }

  /** Returns a force that pulls nodes toward a circle around a point, of a radius. */
  public static <T> ForceRadial<T> forceRadial(double radius, double x, double y) {
    return new ForceRadial<T>().x(x).y(y).radius(radius);
  }

  /**
   * Returns a force that pulls nodes toward a circle around a point, of a radius that each datum
   * gives.
   */
  public static <T> ForceRadial<T> forceRadial(
      ToDoubleFunction<? super T> radius, double x, double y) {
    return new ForceRadial<T>().x(x).y(y).radius(radius);
  }

  /**
   * Returns a force that pulls nodes toward a circle around a point, of a radius that each datum
   * and index give.
   */
  public static <T> ForceRadial<T> forceRadial(
      IndexedToDoubleFunction<? super T> radius, double x, double y) {
    return new ForceRadial<T>().x(x).y(y).radius(radius);
  }

  /** Returns a force that pulls nodes toward a circle around a point on the x axis. */
  public static <T> ForceRadial<T> forceRadial(double radius, double x) {
    return forceRadial(radius, x, 0);
  }

  /** Returns a force that pulls each node toward a circle around a centre of its own. */
  public static <T> ForceRadial<T> forceRadial(
      double radius, ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
    return forceRadial(d -> radius, x, y);
  }

  /** Returns a force that pulls each node toward a circle of its own. */
  public static <T> ForceRadial<T> forceRadial(
      ToDoubleFunction<? super T> radius,
      ToDoubleFunction<? super T> x,
      ToDoubleFunction<? super T> y) {
    return new ForceRadial<T>().<T>x(x).<T>y(y).radius(radius);
  }
}
