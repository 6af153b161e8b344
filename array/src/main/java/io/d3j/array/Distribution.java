package io.d3j.array;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A family of random generators, such as {@code randomNormal}. The constants are thread-safe; one
 * given a source belongs, with its generators, to one thread at a time.
 *
 * <pre>{@code
 * var random = randomNormal.source(randomLcg(0.42)).apply(0, 1);
 * }</pre>
 *
 * @param <G> the type of generator: {@link RandomNumbers} or {@link RandomIntegers}
 */
public final class Distribution<G> {
  private final DistributionKind kind;
  private final Class<G> type;
  private final @Nullable Sampler sampler;

  Distribution(DistributionKind kind, Class<G> type, @Nullable Sampler sampler) {
    this.kind = kind;
    this.type = type;
    this.sampler = sampler;
  }

  static Distribution<RandomNumbers> of(DistributionKind kind) {
    return new Distribution<>(kind, RandomNumbers.class, null);
  }

  /** Returns the same family, drawing on a source of uniform numbers in [0, 1). */
  public Distribution<G> source(DoubleSupplier source) {
    return new Distribution<>(kind, type, new Sampler(source));
  }

  /**
   * Returns a generator, given the parameters that the function of this family's name takes.
   *
   * @throws IllegalArgumentException if there are too few or too many, or one is out of range
   */
  public G apply(double... parameters) {
    RandomNumbers numbers =
        kind.numbers(sampler == null ? new Sampler(Sampler::unseeded) : sampler, parameters);
    RandomIntegers integers = () -> (int) numbers.getAsDouble();
    return type.cast(type.isInstance(numbers) ? numbers : integers);
  }
}
