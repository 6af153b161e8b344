package io.d3j.force;

import io.d3j.array.IndexedFunction;
import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.data.internal.Fields;
import io.d3j.format.internal.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pulls or pushes linked nodes toward a distance. Each end of a link is a node's datum or its id;
 * by default the id is the node's index.
 *
 * @param <T> the type of node data that the id accessor takes
 * @param <L> the type of the links' data
 */
public final class ForceLink<T, L> extends BuiltInForce<T> {
  private final Function<? super L, ? extends @Nullable Object> source;
  private final Function<? super L, ? extends @Nullable Object> target;
  private List<SimulationLink<T, L>> links = List.of();
  private Springs springs = new Springs(0, new int[0], new int[0]);
  private IndexedFunction<? super T, ? extends @Nullable Object> id = (d, i) -> i;
  private boolean idIsIndex = true;
  private IndexedToDoubleFunction<? super L> distance = (d, i) -> 30;
  private IndexedToDoubleFunction<? super L> strength = (d, i) -> springs.defaultStrength(i);
  private int iterations = 1;

  ForceLink(
      Function<? super L, ? extends @Nullable Object> source,
      Function<? super L, ? extends @Nullable Object> target) {
    this.source = source;
    this.target = target;
  }

  @Override
  void prepare() {
    connect(links);
  }

  @Override
  void act(double alpha) {
    for (int pass = 0; pass < iterations; pass++) {
      springs.pull(this, alpha);
    }
  }

  /** Changes nothing unless every end is found. */
  private void connect(List<SimulationLink<T, L>> wanted) {
    NodeDirectory<T> directory = new NodeDirectory<>(bodies, id);
    int[] sources = new int[wanted.size()];
    int[] targets = new int[wanted.size()];
    for (int i = 0; i < sources.length; i++) {
      SimulationLink<T, L> link = wanted.get(i);
      sources[i] =
          isOurs(link.source)
              ? findAgain(directory, link.source())
              : find(directory, source, "source", link);
      targets[i] =
          isOurs(link.target)
              ? findAgain(directory, link.target())
              : find(directory, target, "target", link);
    }
    for (int i = 0; i < sources.length; i++) {
      SimulationLink<T, L> link = wanted.get(i);
      link.source = sources[i] < 0 ? link.source : bodies.get(sources[i]);
      link.target = targets[i] < 0 ? link.target : bodies.get(targets[i]);
    }
    links = wanted;
    springs = new Springs(bodies.size(), sources, targets);
    measure();
  }

  private boolean isOurs(@Nullable SimulationNode<T> end) {
    return end != null && end.owner() == bodies.owner;
  }

  /** After the nodes have changed, an index would name the wrong one; an id is still good. */
  private int findAgain(NodeDirectory<T> directory, SimulationNode<T> end) {
    int slot = directory.findObject(end);
    if (slot < 0) {
      slot = directory.findObject(end.data());
    }
    return slot < 0 && !idIsIndex ? directory.findId(directory.idOf(end)) : slot;
  }

  private int find(
      NodeDirectory<T> directory,
      Function<? super L, ? extends @Nullable Object> accessor,
      String role,
      SimulationLink<T, L> link) {
    Object raw = accessor.apply(link.data());
    Object end = Fields.plain(raw);
    if (end == null) {
      throw new IllegalArgumentException(
          "Link "
              + link.index()
              + " has no "
              + role
              + ": give it one, or pass accessors to forceLink(links, source, target)");
    }
    int slot = directory.find(end);
    if (slot < 0) {
      String fix =
          idIsIndex
              ? "ids are indices below " + bodies.size() + " unless id(...) is set"
              : "add the node or drop the link";
      throw new IllegalArgumentException(
          "Link "
              + link.index()
              + " has an unknown "
              + role
              + ", node not found: "
              + ValueText.of(end)
              + "; "
              + fix);
    }
    return slot;
  }

  private void measure() {
    if (isInitialized()) {
      springs.lengths = finite(evaluate(distance), "distance of link");
      springs.strengths = finite(evaluate(strength), "strength of link");
    }
  }

  private double[] evaluate(IndexedToDoubleFunction<? super L> accessor) {
    double[] values = new double[links.size()];
    Arrays.setAll(values, i -> accessor.applyAsDouble(links.get(i).data(), i));
    return values;
  }

  /** Returns views of the links, in the order of the data; unmodifiable. */
  public List<SimulationLink<T, L>> links() {
    return links;
  }

  /**
   * Replaces the links.
   *
   * @throws IllegalArgumentException naming the id, if an end is not among the simulation's nodes
   */
  public ForceLink<T, L> links(Iterable<? extends L> data) {
    // Links that stay keep their nodes, although the indices they were given by may have shifted.
    IdentityHashMap<L, SimulationLink<T, L>> previous = new IdentityHashMap<>();
    links.forEach(link -> previous.put(link.data(), link));
    List<SimulationLink<T, L>> views = new ArrayList<>();
    for (L datum : data) {
      SimulationLink<T, L> view = new SimulationLink<>(datum, views.size());
      SimulationLink<T, L> old = previous.get(datum);
      if (old != null && idIsIndex) {
        view.source = old.source;
        view.target = old.target;
      }
      views.add(view);
    }
    if (isInitialized()) {
      connect(List.copyOf(views));
    } else {
      links = List.copyOf(views);
    }
    return this;
  }

  /** Returns the accessor of a node's id. */
  public IndexedFunction<? super T, ? extends @Nullable Object> id() {
    return id;
  }

  /** Sets the accessor of the id by which links name a node. Set it before adding the force. */
  public <U extends T> ForceLink<U, L> id(Function<? super U, ? extends @Nullable Object> id) {
    return id((U d, int i) -> id.apply(d));
  }

  /** Sets the accessor of a node's id, given its index too. */
  public <U extends T> ForceLink<U, L> id(
      IndexedFunction<? super U, ? extends @Nullable Object> id) {
    @SuppressWarnings("unchecked") // The only accessor of nodes is being replaced.
    ForceLink<U, L> narrowed = (ForceLink<U, L>) this;
    narrowed.id = id;
    idIsIndex = false;
    return narrowed;
  }

  /** Returns the accessor of the length that a link tends to. */
  public IndexedToDoubleFunction<? super L> distance() {
    return distance;
  }

  /** Sets the length that a link tends to; 30 by default. */
  public ForceLink<T, L> distance(double distance) {
    return distance((d, i) -> distance);
  }

  /** Sets the length that a link tends to, read once for each datum. */
  public ForceLink<T, L> distance(ToDoubleFunction<? super L> distance) {
    return distance((d, i) -> distance.applyAsDouble(d));
  }

  /** Sets the length that a link tends to, from its datum and index. */
  public ForceLink<T, L> distance(IndexedToDoubleFunction<? super L> distance) {
    this.distance = distance;
    measure();
    return this;
  }

  /** Returns the accessor of the stiffness of a link. */
  public IndexedToDoubleFunction<? super L> strength() {
    return strength;
  }

  /** Sets the stiffness of a link; 1 over the lesser degree of its ends by default. */
  public ForceLink<T, L> strength(double strength) {
    return strength((d, i) -> strength);
  }

  /** Sets the stiffness of a link, read once for each datum. */
  public ForceLink<T, L> strength(ToDoubleFunction<? super L> strength) {
    return strength((d, i) -> strength.applyAsDouble(d));
  }

  /** Sets the stiffness of a link, from its datum and index. */
  public ForceLink<T, L> strength(IndexedToDoubleFunction<? super L> strength) {
    this.strength = strength;
    measure();
    return this;
  }

  /** Returns the number of passes in a step. */
  public int iterations() {
    return iterations;
  }

  /** Sets the number of passes in a step; 1 by default. More are stiffer, and slower. */
  public ForceLink<T, L> iterations(int iterations) {
    this.iterations = iterations;
    return this;
  }
}
