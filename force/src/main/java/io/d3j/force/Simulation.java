package io.d3j.force;

import io.d3j.array.ArrayOps;
import io.d3j.array.internal.JsMath;
import io.d3j.timer.Dispatch;
import io.d3j.timer.Scheduler;
import io.d3j.timer.Timer;
import io.d3j.timer.Timers;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Moves nodes under named forces while it cools. It moves only by {@link #tick}, unless it has a
 * {@link #scheduler(Scheduler) scheduler}. Not safe for use by several threads.
 *
 * @param <T> the type of the nodes' data
 */
public final class Simulation<T> {
  private static final double DEFAULT_ALPHA_MIN = 0.001;
  private static final int DEFAULT_TICKS = 300;

  private final Map<String, Force<? super T>> forces = new LinkedHashMap<>();
  private final Dispatch events = Timers.dispatch("tick", "end");
  private final Seeding<T> seeding;

  /** A snapshot, so that a tick allocates nothing and a force may add or remove forces. */
  private Force<?>[] running = new Force<?>[0];

  private Bodies<T> bodies;
  private DoubleSupplier random = ArrayOps.randomLcg(1);
  private @Nullable Scheduler scheduler;
  private @Nullable Timer timer;
  private double alpha = 1;
  private double alphaMin = DEFAULT_ALPHA_MIN;
  private double alphaDecay = 1 - JsMath.pow(DEFAULT_ALPHA_MIN, 1.0 / DEFAULT_TICKS);
  private double alphaTarget;
  private double velocityKept = 0.6;

  Simulation(Iterable<? extends T> data, Seeding<T> seeding) {
    this.seeding = seeding;
    bodies = seeding.bodies(data, new Bodies<>(List.of(), new Object()));
  }

  /** Advances by one step. No event is fired. */
  public Simulation<T> tick() {
    alpha += (alphaTarget - alpha) * alphaDecay;
    for (Force<?> force : running) {
      force.apply(alpha);
    }
    move(bodies.x, bodies.vx, bodies.fx);
    move(bodies.y, bodies.vy, bodies.fy);
    return this;
  }

  /** Advances by several steps; 300 cool the default simulation fully. No event is fired. */
  public Simulation<T> tick(int iterations) {
    return tick(iterations, done -> true);
  }

  /**
   * Advances by several steps, with progress and cancellation.
   *
   * @param proceed is told the number of steps done after each, and returns false to end early
   */
  public Simulation<T> tick(int iterations, IntPredicate proceed) {
    for (int done = 0; done < iterations; ) {
      tick();
      if (!proceed.test(++done)) {
        break;
      }
    }
    return this;
  }

  private void move(double[] position, double[] velocity, double[] fixed) {
    for (int i = 0; i < position.length; i++) {
      if (Double.isNaN(fixed[i])) {
        velocity[i] *= velocityKept;
        position[i] += velocity[i];
      } else {
        velocity[i] = 0;
        position[i] = fixed[i];
      }
    }
  }

  /** Returns the scheduler, or null if the simulation is static. */
  public @Nullable Scheduler scheduler() {
    return scheduler;
  }

  /** Starts taking a step in each of a scheduler's frames, until alpha is below its minimum. */
  public Simulation<T> scheduler(Scheduler scheduler) {
    stop();
    this.scheduler = scheduler;
    timer = Timers.timer(scheduler, (Runnable) this::frame);
    return this;
  }

  /**
   * Resumes stepping in the scheduler's frames. Raise alpha or its target first.
   *
   * @throws IllegalStateException if there is no scheduler
   */
  public Simulation<T> restart() {
    if (timer == null) {
      throw new IllegalStateException(
          "Cannot restart a simulation that has no scheduler: call scheduler(...) to animate it, or tick(n) to advance it");
    }
    timer.restart(elapsed -> frame());
    return this;
  }

  /** Stops stepping in the scheduler's frames. Does nothing to a static simulation. */
  public Simulation<T> stop() {
    if (timer != null) {
      timer.stop();
    }
    return this;
  }

  private void frame() {
    tick();
    events.call("tick");
    if (alpha < alphaMin) {
      stop();
      events.call("end");
    }
  }

  /** Returns the listener of an event such as {@code "tick.draw"}, or null. */
  public @Nullable Runnable on(String typenames) {
    return events.on(typenames) instanceof Listener listener ? listener.action : null;
  }

  /**
   * Sets the listener of {@code "tick"} or {@code "end"}, or removes it with null. A suffix, as in
   * {@code "tick.draw"}, allows several. Only a scheduler's frames fire events.
   */
  public Simulation<T> on(String typenames, @Nullable Runnable listener) {
    events.on(typenames, listener == null ? null : new Listener(listener));
    return this;
  }

  private record Listener(Runnable action) implements Dispatch.Listener {
    @Override
    public void handle(String type, @Nullable Object that, List<@Nullable Object> args) {
      action.run();
    }
  }

  /** Returns views of the nodes, in the order of the data; unmodifiable. */
  public List<SimulationNode<T>> nodes() {
    return bodies;
  }

  /**
   * Replaces the nodes. An object that was already a node keeps its view and its state. Links to
   * nodes that have left rest until they are replaced.
   */
  public Simulation<T> nodes(Iterable<? extends T> data) {
    bodies = seeding.bodies(data, bodies);
    forces.values().forEach(this::initialize);
    return this;
  }

  /**
   * Returns the views of some links, ready for a data join.
   *
   * @param links objects that were given to a link force of this simulation
   * @throws IllegalArgumentException if one of them was not
   */
  @SuppressWarnings("unchecked") // Each view is found by its datum, and its ends are our nodes.
  public <L> List<SimulationLink<T, L>> linksOf(Iterable<? extends L> links) {
    IdentityHashMap<Object, SimulationLink<?, ?>> views = new IdentityHashMap<>();
    for (Force<?> force : running) {
      if (force instanceof ForceLink<?, ?> linking) {
        linking.links().forEach(view -> views.putIfAbsent(view.data(), view));
      }
    }
    List<SimulationLink<T, L>> found = new ArrayList<>();
    for (L link : links) {
      SimulationLink<?, ?> view = views.get(link);
      if (view == null) {
        throw new IllegalArgumentException(
            "Link "
                + found.size()
                + " is in no link force of this simulation: pass the same objects as to forceLink");
      }
      found.add((SimulationLink<T, L>) view);
    }
    return found;
  }

  /** Returns the force of a name, or null, as the type of the variable that receives it. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // As in D3's typings.
  public <F extends Force<? super T>> @Nullable F force(String name) {
    return (F) forces.get(name);
  }

  /** Adds or replaces a force, or removes it with null. Forces act in the order of adding. */
  public Simulation<T> force(String name, @Nullable Force<? super T> force) {
    if (force == null) {
      forces.remove(name);
    } else {
      initialize(force);
      forces.put(name, force);
    }
    running = forces.values().toArray(new Force<?>[0]);
    return this;
  }

  @SuppressWarnings("unchecked") // A force only reads data, so one of a supertype takes ours.
  private void initialize(Force<? super T> force) {
    ((Force<T>) force).initialize(bodies, random);
  }

  /** Returns the node nearest a position, or null if there are none. */
  public @Nullable SimulationNode<T> find(double x, double y) {
    return find(x, y, Double.POSITIVE_INFINITY);
  }

  /** Returns the node nearest a position, or null if none is closer than a radius. */
  public @Nullable SimulationNode<T> find(double x, double y, double radius) {
    SimulationNode<T> nearest = null;
    double least = radius * radius;
    for (int i = 0; i < bodies.size(); i++) {
      double dx = x - bodies.x[i];
      double dy = y - bodies.y[i];
      double squared = dx * dx + dy * dy;
      if (squared < least) {
        nearest = bodies.get(i);
        least = squared;
      }
    }
    return nearest;
  }

  /** Returns the source of the nudges that part coincident nodes. */
  public DoubleSupplier randomSource() {
    return random;
  }

  /** Sets the source of numbers in [0, 1); by default a fixed sequence. */
  public Simulation<T> randomSource(DoubleSupplier source) {
    random = source;
    forces.values().forEach(this::initialize);
    return this;
  }

  /** Returns the heat, which scales most forces. */
  public double alpha() {
    return alpha;
  }

  /** Sets the heat, which scales most forces; 1 by default. */
  public Simulation<T> alpha(double alpha) {
    this.alpha = alpha;
    return this;
  }

  /** Returns the alpha below which an animated simulation ends. */
  public double alphaMin() {
    return alphaMin;
  }

  /** Sets the alpha below which an animated simulation ends; 0.001 by default. */
  public Simulation<T> alphaMin(double alphaMin) {
    this.alphaMin = alphaMin;
    return this;
  }

  /** Returns the share of the way to its target that alpha goes in a step. */
  public double alphaDecay() {
    return alphaDecay;
  }

  /** Sets the share of the way to its target that alpha goes in a step; about 0.0228 by default. */
  public Simulation<T> alphaDecay(double alphaDecay) {
    this.alphaDecay = alphaDecay;
    return this;
  }

  /** Returns the value that alpha tends to. */
  public double alphaTarget() {
    return alphaTarget;
  }

  /** Sets the value that alpha tends to; zero by default. */
  public Simulation<T> alphaTarget(double alphaTarget) {
    this.alphaTarget = alphaTarget;
    return this;
  }

  /** Returns the share of velocity lost in a step. */
  public double velocityDecay() {
    return 1 - velocityKept;
  }

  /** Sets the share of velocity lost in a step; 0.4 by default. */
  public Simulation<T> velocityDecay(double decay) {
    velocityKept = 1 - decay;
    return this;
  }
}
