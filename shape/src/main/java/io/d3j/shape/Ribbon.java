package io.d3j.shape;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.PathSink;
import io.d3j.path.Point;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Draws a band between two stretches of a circle around the origin, with an arrowhead if it has a
 * {@link #headRadius(double) head radius}. What is not set is read by name, as from a {@link
 * Chord}, which needs only a {@link #radius(double) radius}.
 *
 * @param <C> the type of a chord
 * @param <G> the type of its ends, the subgroups
 */
public final class Ribbon<C, G> extends ShapeGenerator<C, Ribbon<C, G>> {
  private Function<C, G> source = chord -> Accessors.retype(Accessors.source(chord));
  private Function<C, G> target = chord -> Accessors.retype(Accessors.target(chord));
  private IndexedToDoubleFunction<G> sourceRadius = (d, i) -> Defaults.number(d, "radius");
  private IndexedToDoubleFunction<G> targetRadius = sourceRadius;
  private IndexedToDoubleFunction<G> startAngle = (d, i) -> Defaults.number(d, "startAngle");
  private IndexedToDoubleFunction<G> endAngle = (d, i) -> Defaults.number(d, "endAngle");
  private IndexedToDoubleFunction<C> padAngle = (d, i) -> 0;
  private @Nullable IndexedToDoubleFunction<C> headRadius;

  Ribbon() {}

  @Override
  public void draw(C chord, int index, PathSink sink) {
    double inset = padAngle.applyAsDouble(chord, index) / 2;
    Rim from = rim(source.apply(chord), index, sourceRadius, inset);
    Rim to = rim(target.apply(chord), index, targetRadius, inset);
    Point start = from.first();
    sink.moveTo(start.x(), start.y());
    from.draw(sink);
    if (from.from() != to.from() || from.to() != to.to()) {
      if (headRadius == null) {
        bendTo(to.first(), sink);
        to.draw(sink);
      } else {
        drawHead(to, to.radius() - headRadius.applyAsDouble(chord, index), sink);
      }
    }
    bendTo(start, sink);
    sink.closePath();
  }

  private Rim rim(G subgroup, int index, IndexedToDoubleFunction<G> radius, double inset) {
    double from = Angles.fromXAxis(startAngle.applyAsDouble(subgroup, index));
    double to = Angles.fromXAxis(endAngle.applyAsDouble(subgroup, index));
    if (inset > Angles.EPSILON) {
      if (Math.abs(to - from) > 2 * inset + Angles.EPSILON) {
        double signed = to > from ? inset : -inset;
        from += signed;
        to -= signed;
      } else {
        from = (from + to) / 2;
        to = from;
      }
    }
    return new Rim(radius.applyAsDouble(subgroup, index), from, to, true, true);
  }

  private static void drawHead(Rim rim, double baseRadius, PathSink sink) {
    Point tip = Angles.polar((rim.from() + rim.to()) / 2, rim.radius());
    Point barb = Angles.polar(rim.to(), baseRadius);
    bendTo(Angles.polar(rim.from(), baseRadius), sink);
    sink.lineTo(tip.x(), tip.y());
    sink.lineTo(barb.x(), barb.y());
  }

  private static void bendTo(Point point, PathSink sink) {
    sink.quadraticCurveTo(0, 0, point.x(), point.y());
  }

  /** Returns the accessor of a chord's source. */
  public Function<C, G> source() {
    return source;
  }

  /** Sets how a chord's source is found. Both ends must be of one type. */
  public <K extends C, M> Ribbon<K, M> source(Function<? super K, ? extends M> source) {
    this.source = Accessors.retype(source);
    return Accessors.retype(this);
  }

  /** Returns the accessor of a chord's target. */
  public Function<C, G> target() {
    return target;
  }

  /** Sets how a chord's target is found. Both ends must be of one type. */
  public <K extends C, M> Ribbon<K, M> target(Function<? super K, ? extends M> target) {
    this.target = Accessors.retype(target);
    return Accessors.retype(this);
  }

  /** Returns the accessor of the source's radius. */
  public IndexedToDoubleFunction<G> radius() {
    return sourceRadius;
  }

  /** Sets the radius of both ends to a constant. */
  public Ribbon<C, G> radius(double radius) {
    sourceRadius = (d, i) -> radius;
    targetRadius = sourceRadius;
    return this;
  }

  /** Sets the radius of both ends from the subgroup. */
  public <H extends G> Ribbon<C, H> radius(ToDoubleFunction<? super H> radius) {
    sourceRadius = Accessors.retype(Accessors.indexed(radius));
    targetRadius = sourceRadius;
    return Accessors.retype(this);
  }

  /** Sets the radius of both ends from the subgroup and the chord's index. */
  public <H extends G> Ribbon<C, H> radius(IndexedToDoubleFunction<? super H> radius) {
    sourceRadius = Accessors.retype(Accessors.needingIndex(radius));
    targetRadius = sourceRadius;
    return Accessors.retype(this);
  }

  /** Returns the accessor of the source's radius. */
  public IndexedToDoubleFunction<G> sourceRadius() {
    return sourceRadius;
  }

  /** Sets the source's radius to a constant. */
  public Ribbon<C, G> sourceRadius(double sourceRadius) {
    this.sourceRadius = (d, i) -> sourceRadius;
    return this;
  }

  /** Sets the source's radius from the subgroup. */
  public <H extends G> Ribbon<C, H> sourceRadius(ToDoubleFunction<? super H> sourceRadius) {
    this.sourceRadius = Accessors.retype(Accessors.indexed(sourceRadius));
    return Accessors.retype(this);
  }

  /** Sets the source's radius from the subgroup and the chord's index. */
  public <H extends G> Ribbon<C, H> sourceRadius(IndexedToDoubleFunction<? super H> sourceRadius) {
    this.sourceRadius = Accessors.retype(Accessors.needingIndex(sourceRadius));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the target's radius. */
  public IndexedToDoubleFunction<G> targetRadius() {
    return targetRadius;
  }

  /** Sets the target's radius to a constant. */
  public Ribbon<C, G> targetRadius(double targetRadius) {
    this.targetRadius = (d, i) -> targetRadius;
    return this;
  }

  /** Sets the target's radius from the subgroup. */
  public <H extends G> Ribbon<C, H> targetRadius(ToDoubleFunction<? super H> targetRadius) {
    this.targetRadius = Accessors.retype(Accessors.indexed(targetRadius));
    return Accessors.retype(this);
  }

  /** Sets the target's radius from the subgroup and the chord's index. */
  public <H extends G> Ribbon<C, H> targetRadius(IndexedToDoubleFunction<? super H> targetRadius) {
    this.targetRadius = Accessors.retype(Accessors.needingIndex(targetRadius));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the start angle. */
  public IndexedToDoubleFunction<G> startAngle() {
    return startAngle;
  }

  /** Sets the start angle to a constant. */
  public Ribbon<C, G> startAngle(double startAngle) {
    this.startAngle = (d, i) -> startAngle;
    return this;
  }

  /** Sets the start angle from the subgroup. */
  public <H extends G> Ribbon<C, H> startAngle(ToDoubleFunction<? super H> startAngle) {
    this.startAngle = Accessors.retype(Accessors.indexed(startAngle));
    return Accessors.retype(this);
  }

  /** Sets the start angle from the subgroup and the chord's index. */
  public <H extends G> Ribbon<C, H> startAngle(IndexedToDoubleFunction<? super H> startAngle) {
    this.startAngle = Accessors.retype(Accessors.needingIndex(startAngle));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the end angle. */
  public IndexedToDoubleFunction<G> endAngle() {
    return endAngle;
  }

  /** Sets the end angle to a constant. */
  public Ribbon<C, G> endAngle(double endAngle) {
    this.endAngle = (d, i) -> endAngle;
    return this;
  }

  /** Sets the end angle from the subgroup. */
  public <H extends G> Ribbon<C, H> endAngle(ToDoubleFunction<? super H> endAngle) {
    this.endAngle = Accessors.retype(Accessors.indexed(endAngle));
    return Accessors.retype(this);
  }

  /** Sets the end angle from the subgroup and the chord's index. */
  public <H extends G> Ribbon<C, H> endAngle(IndexedToDoubleFunction<? super H> endAngle) {
    this.endAngle = Accessors.retype(Accessors.needingIndex(endAngle));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the angle left between neighbours. */
  public IndexedToDoubleFunction<C> padAngle() {
    return padAngle;
  }

  /** Sets the angle left between neighbours to a constant. */
  public Ribbon<C, G> padAngle(double padAngle) {
    this.padAngle = (d, i) -> padAngle;
    return this;
  }

  /** Sets the angle left between neighbours from the chord. */
  public <K extends C> Ribbon<K, G> padAngle(ToDoubleFunction<? super K> padAngle) {
    this.padAngle = Accessors.retype(Accessors.indexed(padAngle));
    return Accessors.retype(this);
  }

  /** Sets the angle left between neighbours from the chord and its index. */
  public <K extends C> Ribbon<K, G> padAngle(IndexedToDoubleFunction<? super K> padAngle) {
    this.padAngle = Accessors.retype(Accessors.needingIndex(padAngle));
    return Accessors.retype(this);
  }

  /** Returns the accessor of the length of the arrowhead, or null if none is set. */
  public @Nullable IndexedToDoubleFunction<C> headRadius() {
    return headRadius;
  }

  /** Sets the length of the arrowhead to a constant. */
  public Ribbon<C, G> headRadius(double headRadius) {
    this.headRadius = (d, i) -> headRadius;
    return this;
  }

  /** Sets the length of the arrowhead from the chord. */
  public <K extends C> Ribbon<K, G> headRadius(ToDoubleFunction<? super K> headRadius) {
    this.headRadius = Accessors.retype(Accessors.indexed(headRadius));
    return Accessors.retype(this);
  }

  /** Sets the length of the arrowhead from the chord and its index. */
  public <K extends C> Ribbon<K, G> headRadius(
      @Nullable IndexedToDoubleFunction<? super K> headRadius) {
    this.headRadius =
        headRadius == null ? null : Accessors.retype(Accessors.needingIndex(headRadius));
    return Accessors.retype(this);
  }

  @Override
  public Ribbon<C, G> copy() {
    var copy = new Ribbon<C, G>();
    copy.source = source;
    copy.target = target;
    copy.sourceRadius = sourceRadius;
    copy.targetRadius = targetRadius;
    copy.startAngle = startAngle;
    copy.endAngle = endAngle;
    copy.padAngle = padAngle;
    copy.headRadius = headRadius;
    return withSameOutput(copy);
  }
}
