package io.d3j.scale;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Pairs keys with the values of a range, which repeats if it is shorter. Numbers are one key
 * whatever their box, as are times at one instant.
 *
 * <p>Unless it has an unknown value, the scale adds each new key to its domain when asked for it.
 * Threads may do so together safely, but which key then gets which value depends on their order:
 * set the domain first where the result must repeat.
 *
 * @param <K> the keys
 * @param <R> the output
 */
public final class OrdinalScale<K, R> extends DiscreteScale<R>
    implements Scale<K, R>, Function<@Nullable Object, @Nullable R> {
  private KeyIndex keys = new KeyIndex(List.of());

  OrdinalScale() {
    super(List.of(), Implicit.IMPLICIT);
  }

  /** Returns the output for a key. */
  @Override
  public @Nullable R apply(@Nullable Object key) {
    int index = keys.indexOf(key);
    if (index < 0) {
      if (!(unknownValue() instanceof Implicit)) {
        return unknownOutput();
      }
      index = keys.add(key);
    }
    int size = range().size();
    return output(index < size || size == 0 ? index : index % size);
  }

  @Override
  public @Nullable R map(@Nullable K key) {
    return apply(key);
  }

  /** Returns the keys so far, in order. */
  public List<K> domain() {
    return keys.keys();
  }

  @Override
  public List<K> domainValues() {
    return domain();
  }

  /** Sets the keys; repeats are dropped. */
  public <T> OrdinalScale<T, R> domain(Iterable<? extends T> domain) {
    keys = new KeyIndex(domain);
    return Values.retyped(this);
  }

  /** Sets the keys; repeats are dropped. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T> OrdinalScale<T, R> domain(T... domain) {
    return domain(Arrays.asList(domain));
  }

  /** Sets numbers as the keys. */
  public OrdinalScale<Double, R> domain(double[] domain) {
    return domain(Values.boxed(domain));
  }

  /** Sets whole numbers as the keys. */
  public OrdinalScale<Integer, R> domain(int[] domain) {
    return domain(Arrays.stream(domain).boxed().toList());
  }

  /** Sets the range. */
  public <T> OrdinalScale<K, T> range(Iterable<? extends T> range) {
    setRange(range);
    return Values.retyped(this);
  }

  /** Sets the range. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T> OrdinalScale<K, T> range(T... range) {
    return range(Arrays.asList(range));
  }

  /** Sets a range of numbers, which come out as doubles. */
  public OrdinalScale<K, Double> range(Number... range) {
    return range(Values.numbers(Arrays.asList(range)));
  }

  /** Sets a range of numbers. */
  public OrdinalScale<K, Double> range(double[] range) {
    return range(Values.boxed(range));
  }

  /** Returns the output for keys outside the domain, or {@code scaleImplicit}. */
  public @Nullable Object unknown() {
    return unknownValue();
  }

  /** Sets the output for keys outside the domain; {@code scaleImplicit} adds them instead. */
  public OrdinalScale<K, R> unknown(@Nullable Object unknown) {
    setUnknown(unknown);
    return this;
  }

  @Override
  public OrdinalScale<K, R> copy() {
    return new OrdinalScale<K, R>().<K>domain(domain()).<R>range(range()).unknown(unknown());
  }
}
