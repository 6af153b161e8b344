package io.d3j.scale;

import io.d3j.format.internal.ValueText;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What band and point scales share: keys spaced evenly along a range. Numbers are one key whatever
 * their box, as are times at one instant.
 *
 * @param <K> the keys
 * @param <S> the scale's own type, which setters return
 */
public abstract class SpacedScale<K, S extends AxisScale<K>>
    implements AxisScale<K>, Function<@Nullable Object, Double> {
  private KeyIndex index = new KeyIndex(List.of());
  private List<K> keys = List.of();
  private double start = 0;
  private double stop = 1;
  private double align = 0.5;
  private boolean round;
  private Bands bands;
  double inner;
  double outer;

  SpacedScale(double inner) {
    this.inner = inner;
    bands = new Bands(0, start, stop, inner, outer, align, round);
  }

  /**
   * Returns the position of a key, or of the start of its band; {@code NaN} if it is not in the
   * domain.
   */
  @Override
  public final Double apply(@Nullable Object key) {
    return bands.start(index.indexOf(key));
  }

  @Override
  public final Double map(@Nullable K key) {
    return apply(key);
  }

  /** Returns the key whose band or point is nearest to a position; null outside the range. */
  public final @Nullable K invert(double position) {
    boolean inRange = position >= Math.min(start, stop) && position <= Math.max(start, stop);
    return inRange && !keys.isEmpty() ? keys.get(bands.nearest(position)) : null;
  }

  /** Returns the keys whose bands or points touch the span between two positions, as of a brush. */
  public final List<K> invert(double from, double to) {
    return IntStream.range(0, keys.size())
        .filter(
            i ->
                bands.start(i) <= Math.max(from, to)
                    && bands.start(i) + bands.bandwidth >= Math.min(from, to))
        .mapToObj(keys::get)
        .toList();
  }

  /** Returns the distinct keys, in order. */
  public final List<K> domain() {
    return keys;
  }

  @Override
  public final List<K> domainValues() {
    return keys;
  }

  @Override
  public final double[] range() {
    return new double[] {start, stop};
  }

  /** Sets the two ends of the range. */
  public final S range(double... range) {
    if (range.length < 2) {
      throw new IllegalArgumentException(
          "Invalid range [" + ValueText.of(range) + "]: expected a start and a stop");
    }
    start = range[0];
    stop = range[1];
    return laidOut();
  }

  /** Sets the two ends of the range. */
  public final S range(Iterable<? extends Number> range) {
    return range(Values.numbers(range));
  }

  /** Sets the range, and turns rounding on. */
  public final S rangeRound(double... range) {
    range(range);
    return round(true);
  }

  /** Sets the range, and turns rounding on. */
  public final S rangeRound(Iterable<? extends Number> range) {
    return rangeRound(Values.numbers(range));
  }

  @Override
  public final boolean round() {
    return round;
  }

  /** Sets whether positions and widths are whole numbers. */
  public final S round(boolean round) {
    this.round = round;
    return laidOut();
  }

  /** Returns the share of the outer space that lies before the first band. */
  public final double align() {
    return align;
  }

  /** Sets the share of the outer space that lies before the first band, from 0 to 1. */
  public final S align(double align) {
    this.align = Math.max(0, Math.min(1, align));
    return laidOut();
  }

  @Override
  public final double bandwidth() {
    return bands.bandwidth;
  }

  /** Returns the distance between neighbours. */
  public final double step() {
    return bands.step;
  }

  @Override
  public abstract S copy();

  final void setDomain(Iterable<?> domain) {
    index = new KeyIndex(domain);
    keys = index.keys();
    laidOut();
  }

  final S laidOut() {
    bands = new Bands(keys.size(), start, stop, inner, outer, align, round);
    return Values.retyped(this);
  }

  final S copyInto(SpacedScale<K, S> copy) {
    copy.index = index;
    copy.keys = keys;
    copy.start = start;
    copy.stop = stop;
    copy.align = align;
    copy.round = round;
    copy.inner = inner;
    copy.outer = outer;
    copy.bands = bands;
    return Values.retyped(copy);
  }
}
