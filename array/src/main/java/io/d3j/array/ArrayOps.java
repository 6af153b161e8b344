package io.d3j.array;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The functions of d3-array and d3-random. Summaries pass over null and NaN. Nothing changes its
 * input unless it says "in place", and lists that come back are new and mutable.
 */
public final class ArrayOps {
  /** The natural order, with null and NaN last. */
  public static final NaturalOrder ascending = NaturalOrder.ASCENDING;

  /** The reverse of the natural order, with null and NaN still last. */
  public static final NaturalOrder descending = NaturalOrder.DESCENDING;

  /** Counts bins by Sturges's rule. */
  public static final ThresholdGenerator thresholdSturges = BinCount.STURGES;

  /** Counts bins by Scott's normal reference rule. */
  public static final ThresholdGenerator thresholdScott = BinCount.SCOTT;

  /** Counts bins by the Freedman–Diaconis rule. */
  public static final ThresholdGenerator thresholdFreedmanDiaconis = BinCount.FREEDMAN_DIACONIS;

  /** The family behind {@code randomUniform(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomUniform =
      Distribution.of(DistributionKind.UNIFORM);

  /** The family behind {@code randomInt(...)}, to be given a source. */
  public static final Distribution<RandomIntegers> randomInt =
      new Distribution<>(DistributionKind.INT, RandomIntegers.class, null);

  /** The family behind {@code randomNormal(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomNormal =
      Distribution.of(DistributionKind.NORMAL);

  /** The family behind {@code randomLogNormal(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomLogNormal =
      Distribution.of(DistributionKind.LOG_NORMAL);

  /** The family behind {@code randomBates(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomBates =
      Distribution.of(DistributionKind.BATES);

  /** The family behind {@code randomIrwinHall(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomIrwinHall =
      Distribution.of(DistributionKind.IRWIN_HALL);

  /** The family behind {@code randomExponential(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomExponential =
      Distribution.of(DistributionKind.EXPONENTIAL);

  /** The family behind {@code randomPareto(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomPareto =
      Distribution.of(DistributionKind.PARETO);

  /** The family behind {@code randomBernoulli(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomBernoulli =
      Distribution.of(DistributionKind.BERNOULLI);

  /** The family behind {@code randomGeometric(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomGeometric =
      Distribution.of(DistributionKind.GEOMETRIC);

  /** The family behind {@code randomBinomial(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomBinomial =
      Distribution.of(DistributionKind.BINOMIAL);

  /** The family behind {@code randomGamma(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomGamma =
      Distribution.of(DistributionKind.GAMMA);

  /** The family behind {@code randomBeta(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomBeta =
      Distribution.of(DistributionKind.BETA);

  /** The family behind {@code randomWeibull(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomWeibull =
      Distribution.of(DistributionKind.WEIBULL);

  /** The family behind {@code randomCauchy(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomCauchy =
      Distribution.of(DistributionKind.CAUCHY);

  /** The family behind {@code randomLogistic(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomLogistic =
      Distribution.of(DistributionKind.LOGISTIC);

  /** The family behind {@code randomPoisson(...)}, to be given a source. */
  public static final Distribution<RandomNumbers> randomPoisson =
      Distribution.of(DistributionKind.POISSON);

  private ArrayOps() {}

  /** Compares in ascending order, giving -1, 0 or 1. Null and NaN come last. */
  public static int ascending(@Nullable Object a, @Nullable Object b) {
    return ascending.compare(a, b);
  }

  /** Compares in descending order, giving -1, 0 or 1. Null and NaN come last. */
  public static int descending(@Nullable Object a, @Nullable Object b) {
    return descending.compare(a, b);
  }

  /** Returns the least number, or NaN if there is none. */
  public static double min(double... values) {
    return Statistics.min(values);
  }

  /** Returns the least number, or NaN if there is none. */
  public static double min(int[] values) {
    return min(Columns.widen(values));
  }

  /** Returns the least number, or NaN if there is none. */
  public static double min(Collection<? extends @Nullable Number> values) {
    return min(Columns.of(values));
  }

  /** Returns the least number, or NaN if there is none. */
  public static double min(double[] values, DoubleUnaryOperator accessor) {
    return min(Columns.map(values, accessor));
  }

  /**
   * Returns the least number, or NaN if there is none. For dates or text, give a method reference
   * or a typed lambda, {@code (Row d) -> d.date()}.
   */
  @SuppressWarnings("overloads")
  public static <T extends @Nullable Object> double min(
      Iterable<T> data, NumberAccessor<? super T> accessor) {
    return min(Columns.of(data, accessor));
  }

  /** Returns the least number, or NaN if there is none. */
  public static <T extends @Nullable Object> double min(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return min(Columns.indexed(data, accessor));
  }

  /** Returns the least number, or NaN if there is none. */
  @SuppressWarnings("overloads")
  public static <T extends @Nullable Object> double min(
      T[] data, NumberAccessor<? super T> accessor) {
    return min(Arrays.asList(data), accessor);
  }

  /** Returns the least value in natural order, or null if there is none. */
  public static <C extends @Nullable Object> @Nullable C min(Iterable<? extends C> values) {
    return Extremes.first(values, NaturalOrder.ASCENDING);
  }

  /** Returns the least value in natural order, or null if there is none. */
  public static <C extends @Nullable Object> @Nullable C min(C[] values) {
    return Extremes.first(Arrays.asList(values), NaturalOrder.ASCENDING);
  }

  /** Returns the least value in natural order, or null if there is none. */
  @SuppressWarnings("overloads")
  public static <T extends @Nullable Object, C extends @Nullable Object> @Nullable C min(
      Iterable<T> data, Function<? super T, ? extends C> accessor) {
    return Extremes.<C>first(map(data, accessor), NaturalOrder.ASCENDING);
  }

  /** Returns the least value in natural order, or null if there is none. */
  @SuppressWarnings("overloads")
  public static <T extends @Nullable Object, C extends @Nullable Object> @Nullable C min(
      T[] data, Function<? super T, ? extends C> accessor) {
    return Extremes.<C>first(map(data, accessor), NaturalOrder.ASCENDING);
  }

  /** Returns the index of the first least value, or -1 if there is none. */
  public static int minIndex(double... values) {
    return Statistics.minIndex(values);
  }

  /** Returns the index of the first least value, or -1 if there is none. */
  public static int minIndex(Iterable<?> values) {
    return Extremes.firstIndex(values, NaturalOrder.ASCENDING);
  }

  /** Returns the index of the first least value, or -1 if there is none. */
  public static <T extends @Nullable Object> int minIndex(
      Iterable<T> data, Function<? super T, ?> accessor) {
    return minIndex(map(data, accessor));
  }

  /** Returns the index of the first least value, or -1 if there is none. */
  public static <T extends @Nullable Object> int minIndex(
      Iterable<T> data, IndexedFunction<? super T, ?> accessor) {
    return minIndex(map(data, accessor));
  }

  /** Returns the index of the first least value, or -1 if there is none. */
  public static <T extends @Nullable Object> int minIndex(
      T[] data, Function<? super T, ?> accessor) {
    return minIndex(map(data, accessor));
  }

  /** Returns the first least item, or null if there is none. */
  public static <T extends @Nullable Object> @Nullable T least(Iterable<T> data) {
    return Extremes.first(data, NaturalOrder.ASCENDING);
  }

  /** Returns the first least item, or null if there is none. */
  public static <T extends @Nullable Object> @Nullable T least(
      Iterable<T> data, Comparator<? super T> comparator) {
    return Extremes.<T>first(data, comparator);
  }

  /**
   * Returns the first least item, or null if there is none. The comparator may return any number.
   */
  public static <T extends @Nullable Object> @Nullable T least(
      Iterable<T> data, NumberComparator<? super T> comparator) {
    return least(data, (Comparator<? super T>) comparator);
  }

  /** Returns the first item with the least value, or null if there is none. */
  public static <T extends @Nullable Object> @Nullable T least(
      Iterable<T> data, Function<? super T, ?> accessor) {
    return Extremes.firstBy(data, accessor, NaturalOrder.ASCENDING);
  }

  /** Returns the first item with the least value, or null if there is none. */
  public static <T extends @Nullable Object> @Nullable T least(
      T[] data, Function<? super T, ?> accessor) {
    return least(Arrays.asList(data), accessor);
  }

  /** Returns the index of the first least item, or -1 if there is none. */
  public static int leastIndex(double... values) {
    return minIndex(values);
  }

  /** Returns the index of the first least item, or -1 if there is none. */
  public static int leastIndex(Iterable<?> values) {
    return minIndex(values);
  }

  /** Returns the index of the first least item, or -1 if there is none. */
  public static <T extends @Nullable Object> int leastIndex(
      Iterable<T> data, Comparator<? super T> comparator) {
    return Extremes.firstIndex(data, comparator);
  }

  /**
   * Returns the index of the first least item, or -1 if there is none. The comparator may return
   * any number.
   */
  public static <T extends @Nullable Object> int leastIndex(
      Iterable<T> data, NumberComparator<? super T> comparator) {
    return leastIndex(data, (Comparator<? super T>) comparator);
  }

  /** Returns the index of the first least item, or -1 if there is none. */
  public static <T extends @Nullable Object> int leastIndex(
      Iterable<T> data, Function<? super T, ?> accessor) {
    return minIndex(data, accessor);
  }

  /** Returns the greatest number, or NaN if there is none. */
  public static double max(double... values) {
    return Statistics.max(values);
  }

  /** Returns the greatest number, or NaN if there is none. */
  public static double max(int[] values) {
    return max(Columns.widen(values));
  }

  /** Returns the greatest number, or NaN if there is none. */
  public static double max(Collection<? extends @Nullable Number> values) {
    return max(Columns.of(values));
  }

  /** Returns the greatest number, or NaN if there is none. */
  public static double max(double[] values, DoubleUnaryOperator accessor) {
    return max(Columns.map(values, accessor));
  }

  /**
   * Returns the greatest number, or NaN if there is none. For dates or text, give a method
   * reference or a typed lambda, {@code (Row d) -> d.date()}.
   */
  @SuppressWarnings("overloads")
  public static <T extends @Nullable Object> double max(
      Iterable<T> data, NumberAccessor<? super T> accessor) {
    return max(Columns.of(data, accessor));
  }

  /** Returns the greatest number, or NaN if there is none. */
  public static <T extends @Nullable Object> double max(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return max(Columns.indexed(data, accessor));
  }

  /** Returns the greatest number, or NaN if there is none. */
  @SuppressWarnings("overloads")
  public static <T extends @Nullable Object> double max(
      T[] data, NumberAccessor<? super T> accessor) {
    return max(Arrays.asList(data), accessor);
  }

  /** Returns the greatest value in natural order, or null if there is none. */
  public static <C extends @Nullable Object> @Nullable C max(Iterable<? extends C> values) {
    return Extremes.first(values, NaturalOrder.DESCENDING);
  }

  /** Returns the greatest value in natural order, or null if there is none. */
  public static <C extends @Nullable Object> @Nullable C max(C[] values) {
    return Extremes.first(Arrays.asList(values), NaturalOrder.DESCENDING);
  }

  /** Returns the greatest value in natural order, or null if there is none. */
  @SuppressWarnings("overloads")
  public static <T extends @Nullable Object, C extends @Nullable Object> @Nullable C max(
      Iterable<T> data, Function<? super T, ? extends C> accessor) {
    return Extremes.<C>first(map(data, accessor), NaturalOrder.DESCENDING);
  }

  /** Returns the greatest value in natural order, or null if there is none. */
  @SuppressWarnings("overloads")
  public static <T extends @Nullable Object, C extends @Nullable Object> @Nullable C max(
      T[] data, Function<? super T, ? extends C> accessor) {
    return Extremes.<C>first(map(data, accessor), NaturalOrder.DESCENDING);
  }

  /** Returns the index of the first greatest value, or -1 if there is none. */
  public static int maxIndex(double... values) {
    return Statistics.maxIndex(values);
  }

  /** Returns the index of the first greatest value, or -1 if there is none. */
  public static int maxIndex(Iterable<?> values) {
    return Extremes.firstIndex(values, NaturalOrder.DESCENDING);
  }

  /** Returns the index of the first greatest value, or -1 if there is none. */
  public static <T extends @Nullable Object> int maxIndex(
      Iterable<T> data, Function<? super T, ?> accessor) {
    return maxIndex(map(data, accessor));
  }

  /** Returns the index of the first greatest value, or -1 if there is none. */
  public static <T extends @Nullable Object> int maxIndex(
      Iterable<T> data, IndexedFunction<? super T, ?> accessor) {
    return maxIndex(map(data, accessor));
  }

  /** Returns the index of the first greatest value, or -1 if there is none. */
  public static <T extends @Nullable Object> int maxIndex(
      T[] data, Function<? super T, ?> accessor) {
    return maxIndex(map(data, accessor));
  }

  /** Returns the first greatest item, or null if there is none. */
  public static <T extends @Nullable Object> @Nullable T greatest(Iterable<T> data) {
    return Extremes.first(data, NaturalOrder.DESCENDING);
  }

  /** Returns the first greatest item, or null if there is none. */
  public static <T extends @Nullable Object> @Nullable T greatest(
      Iterable<T> data, Comparator<? super T> comparator) {
    return Extremes.<T>first(data, (a, b) -> comparator.compare(b, a));
  }

  /**
   * Returns the first greatest item, or null if there is none. The comparator may return any
   * number.
   */
  public static <T extends @Nullable Object> @Nullable T greatest(
      Iterable<T> data, NumberComparator<? super T> comparator) {
    return greatest(data, (Comparator<? super T>) comparator);
  }

  /** Returns the first item with the greatest value, or null if there is none. */
  public static <T extends @Nullable Object> @Nullable T greatest(
      Iterable<T> data, Function<? super T, ?> accessor) {
    return Extremes.firstBy(data, accessor, NaturalOrder.DESCENDING);
  }

  /** Returns the first item with the greatest value, or null if there is none. */
  public static <T extends @Nullable Object> @Nullable T greatest(
      T[] data, Function<? super T, ?> accessor) {
    return greatest(Arrays.asList(data), accessor);
  }

  /** Returns the index of the first greatest item, or -1 if there is none. */
  public static int greatestIndex(double... values) {
    return maxIndex(values);
  }

  /** Returns the index of the first greatest item, or -1 if there is none. */
  public static int greatestIndex(Iterable<?> values) {
    return maxIndex(values);
  }

  /** Returns the index of the first greatest item, or -1 if there is none. */
  public static <T extends @Nullable Object> int greatestIndex(
      Iterable<T> data, Comparator<? super T> comparator) {
    return Extremes.firstIndex(data, (a, b) -> comparator.compare(b, a));
  }

  /**
   * Returns the index of the first greatest item, or -1 if there is none. The comparator may return
   * any number.
   */
  public static <T extends @Nullable Object> int greatestIndex(
      Iterable<T> data, NumberComparator<? super T> comparator) {
    return greatestIndex(data, (Comparator<? super T>) comparator);
  }

  /** Returns the index of the first greatest item, or -1 if there is none. */
  public static <T extends @Nullable Object> int greatestIndex(
      Iterable<T> data, Function<? super T, ?> accessor) {
    return maxIndex(data, accessor);
  }

  /** D3's former name for {@code leastIndex}. */
  public static int scan(Iterable<?> values) {
    return leastIndex(values);
  }

  /** D3's former name for {@code leastIndex}. */
  public static <T extends @Nullable Object> int scan(
      Iterable<T> data, Comparator<? super T> comparator) {
    return leastIndex(data, comparator);
  }

  /** Returns the least and greatest numbers, or two NaNs if there are none. */
  public static double[] extent(double... values) {
    return Statistics.extent(values);
  }

  /** Returns the least and greatest numbers, or two NaNs if there are none. */
  public static double[] extent(int[] values) {
    return extent(Columns.widen(values));
  }

  /** Returns the least and greatest numbers, or two NaNs if there are none. */
  public static double[] extent(double[] values, DoubleUnaryOperator accessor) {
    return extent(Columns.map(values, accessor));
  }

  /** Returns the commonest number, the earliest of any that tie, or NaN if there is none. */
  public static double mode(double... values) {
    return Statistics.mode(values);
  }

  /** Returns the least and greatest values, or two nulls if there are none. */
  public static <C extends @Nullable Object> List<C> extent(Iterable<C> values) {
    return Extremes.extent(values);
  }

  /** Returns the least and greatest values, or two nulls if there are none. */
  public static <C extends @Nullable Object> List<C> extent(C[] values) {
    return extent(Arrays.asList(values));
  }

  /** Returns the least and greatest values, or two nulls if there are none. */
  public static <T extends @Nullable Object, C extends @Nullable Object> List<C> extent(
      Iterable<T> data, Function<? super T, ? extends C> accessor) {
    return Extremes.<C>extent(map(data, accessor));
  }

  /** Returns the least and greatest values, or two nulls if there are none. */
  public static <T extends @Nullable Object, C extends @Nullable Object> List<C> extent(
      Iterable<T> data, IndexedFunction<? super T, ? extends C> accessor) {
    return Extremes.<C>extent(map(data, accessor));
  }

  /** Returns the least and greatest values, or two nulls if there are none. */
  public static <T extends @Nullable Object, C extends @Nullable Object> List<C> extent(
      T[] data, Function<? super T, ? extends C> accessor) {
    return Extremes.<C>extent(map(data, accessor));
  }

  /** Returns the commonest value, the earliest of any that tie, or null if there is none. */
  public static <C extends @Nullable Object> @Nullable C mode(Iterable<C> values) {
    return Extremes.mode(values);
  }

  /** Returns the commonest value, the earliest of any that tie, or null if there is none. */
  public static <C extends @Nullable Object> @Nullable C mode(C[] values) {
    return mode(Arrays.asList(values));
  }

  /** Returns the commonest value, the earliest of any that tie, or null if there is none. */
  public static <T extends @Nullable Object, C extends @Nullable Object> @Nullable C mode(
      Iterable<T> data, Function<? super T, ? extends C> accessor) {
    return Extremes.<C>mode(map(data, accessor));
  }

  /** Returns the commonest value, the earliest of any that tie, or null if there is none. */
  public static <T extends @Nullable Object, C extends @Nullable Object> @Nullable C mode(
      Iterable<T> data, IndexedFunction<? super T, ? extends C> accessor) {
    return Extremes.<C>mode(map(data, accessor));
  }

  /** Returns the commonest value, the earliest of any that tie, or null if there is none. */
  public static <T extends @Nullable Object, C extends @Nullable Object> @Nullable C mode(
      T[] data, Function<? super T, ? extends C> accessor) {
    return Extremes.<C>mode(map(data, accessor));
  }

  /** Returns how many numbers are neither null nor NaN. */
  public static int count(double... values) {
    return Statistics.count(values);
  }

  /** Returns how many numbers are neither null nor NaN. */
  public static int count(Iterable<? extends @Nullable Number> values) {
    return count(Columns.of(values));
  }

  /** Returns how many numbers are neither null nor NaN. */
  public static <T extends @Nullable Object> int count(
      Iterable<T> data, Function<? super T, ? extends @Nullable Number> accessor) {
    return count(Columns.of(data, accessor));
  }

  /** Returns how many numbers are neither null nor NaN. */
  public static <T extends @Nullable Object> int count(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return count(Columns.indexed(data, accessor));
  }

  /** Returns how many numbers are neither null nor NaN. */
  public static <T extends @Nullable Object> int count(
      T[] data, Function<? super T, ? extends @Nullable Number> accessor) {
    return count(Arrays.asList(data), accessor);
  }

  /** Returns the sum, or 0 if there are no numbers. */
  public static double sum(double... values) {
    return Statistics.sum(values);
  }

  /** Returns the sum, or 0 if there are no numbers. */
  public static double sum(int[] values) {
    return sum(Columns.widen(values));
  }

  /** Returns the sum, or 0 if there are no numbers. */
  public static double sum(double[] values, DoubleUnaryOperator accessor) {
    return sum(Columns.map(values, accessor));
  }

  /** Returns the sum, or 0 if there are no numbers. */
  public static double sum(Iterable<? extends @Nullable Number> values) {
    return sum(Columns.of(values));
  }

  /** Returns the sum, or 0 if there are no numbers. */
  public static <T extends @Nullable Object> double sum(
      Iterable<T> data, Function<? super T, ? extends @Nullable Number> accessor) {
    return sum(Columns.of(data, accessor));
  }

  /** Returns the sum, or 0 if there are no numbers. */
  public static <T extends @Nullable Object> double sum(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return sum(Columns.indexed(data, accessor));
  }

  /** Returns the sum, or 0 if there are no numbers. */
  public static <T extends @Nullable Object> double sum(
      T[] data, Function<? super T, ? extends @Nullable Number> accessor) {
    return sum(Arrays.asList(data), accessor);
  }

  /** Returns the sum, rounded only once. */
  public static double fsum(double... values) {
    return Statistics.fsum(values);
  }

  /** Returns the sum, rounded only once. */
  public static double fsum(Iterable<? extends @Nullable Number> values) {
    return fsum(Columns.of(values));
  }

  /** Returns the sum, rounded only once. */
  public static <T extends @Nullable Object> double fsum(
      Iterable<T> data, Function<? super T, ? extends @Nullable Number> accessor) {
    return fsum(Columns.of(data, accessor));
  }

  /** Returns the sum, rounded only once. */
  public static <T extends @Nullable Object> double fsum(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return fsum(Columns.indexed(data, accessor));
  }

  /** Returns the sum, rounded only once. */
  public static <T extends @Nullable Object> double fsum(
      T[] data, Function<? super T, ? extends @Nullable Number> accessor) {
    return fsum(Arrays.asList(data), accessor);
  }

  /** Returns the running sums. */
  public static double[] cumsum(double... values) {
    return Statistics.cumsum(values);
  }

  /** Returns the running sums. */
  public static double[] cumsum(int[] values) {
    return cumsum(Columns.widen(values));
  }

  /** Returns the running sums. */
  public static double[] cumsum(Iterable<? extends @Nullable Number> values) {
    return cumsum(Columns.of(values));
  }

  /** Returns the running sums. */
  public static <T extends @Nullable Object> double[] cumsum(
      Iterable<T> data, Function<? super T, ? extends @Nullable Number> accessor) {
    return cumsum(Columns.of(data, accessor));
  }

  /** Returns the running sums. */
  public static <T extends @Nullable Object> double[] cumsum(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return cumsum(Columns.indexed(data, accessor));
  }

  /** Returns the running sums. */
  public static <T extends @Nullable Object> double[] cumsum(
      T[] data, Function<? super T, ? extends @Nullable Number> accessor) {
    return cumsum(Arrays.asList(data), accessor);
  }

  /** Returns the running sums, each rounded only once. */
  public static double[] fcumsum(double... values) {
    return Statistics.fcumsum(values);
  }

  /** Returns the running sums, each rounded only once. */
  public static double[] fcumsum(Iterable<? extends @Nullable Number> values) {
    return fcumsum(Columns.of(values));
  }

  /** Returns the running sums, each rounded only once. */
  public static <T extends @Nullable Object> double[] fcumsum(
      Iterable<T> data, Function<? super T, ? extends @Nullable Number> accessor) {
    return fcumsum(Columns.of(data, accessor));
  }

  /** Returns the running sums, each rounded only once. */
  public static <T extends @Nullable Object> double[] fcumsum(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return fcumsum(Columns.indexed(data, accessor));
  }

  /** Returns the running sums, each rounded only once. */
  public static <T extends @Nullable Object> double[] fcumsum(
      T[] data, Function<? super T, ? extends @Nullable Number> accessor) {
    return fcumsum(Arrays.asList(data), accessor);
  }

  /** Returns the mean, or NaN if there are no numbers. */
  public static double mean(double... values) {
    return Statistics.mean(values);
  }

  /** Returns the mean, or NaN if there are no numbers. */
  public static double mean(int[] values) {
    return mean(Columns.widen(values));
  }

  /** Returns the mean, or NaN if there are no numbers. */
  public static double mean(double[] values, DoubleUnaryOperator accessor) {
    return mean(Columns.map(values, accessor));
  }

  /** Returns the mean, or NaN if there are no numbers. */
  public static double mean(Iterable<? extends @Nullable Number> values) {
    return mean(Columns.of(values));
  }

  /** Returns the mean, or NaN if there are no numbers. */
  public static <T extends @Nullable Object> double mean(
      Iterable<T> data, Function<? super T, ? extends @Nullable Number> accessor) {
    return mean(Columns.of(data, accessor));
  }

  /** Returns the mean, or NaN if there are no numbers. */
  public static <T extends @Nullable Object> double mean(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return mean(Columns.indexed(data, accessor));
  }

  /** Returns the mean, or NaN if there are no numbers. */
  public static <T extends @Nullable Object> double mean(
      T[] data, Function<? super T, ? extends @Nullable Number> accessor) {
    return mean(Arrays.asList(data), accessor);
  }

  /** Returns the sample variance, or NaN for fewer than two numbers. */
  public static double variance(double... values) {
    return Statistics.variance(values);
  }

  /** Returns the sample variance, or NaN for fewer than two numbers. */
  public static double variance(int[] values) {
    return variance(Columns.widen(values));
  }

  /** Returns the sample variance, or NaN for fewer than two numbers. */
  public static double variance(Iterable<? extends @Nullable Number> values) {
    return variance(Columns.of(values));
  }

  /** Returns the sample variance, or NaN for fewer than two numbers. */
  public static <T extends @Nullable Object> double variance(
      Iterable<T> data, Function<? super T, ? extends @Nullable Number> accessor) {
    return variance(Columns.of(data, accessor));
  }

  /** Returns the sample variance, or NaN for fewer than two numbers. */
  public static <T extends @Nullable Object> double variance(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return variance(Columns.indexed(data, accessor));
  }

  /** Returns the sample variance, or NaN for fewer than two numbers. */
  public static <T extends @Nullable Object> double variance(
      T[] data, Function<? super T, ? extends @Nullable Number> accessor) {
    return variance(Arrays.asList(data), accessor);
  }

  /** Returns the sample standard deviation, or NaN for fewer than two numbers. */
  public static double deviation(double... values) {
    return Statistics.deviation(values);
  }

  /** Returns the sample standard deviation, or NaN for fewer than two numbers. */
  public static double deviation(int[] values) {
    return deviation(Columns.widen(values));
  }

  /** Returns the sample standard deviation, or NaN for fewer than two numbers. */
  public static double deviation(Iterable<? extends @Nullable Number> values) {
    return deviation(Columns.of(values));
  }

  /** Returns the sample standard deviation, or NaN for fewer than two numbers. */
  public static <T extends @Nullable Object> double deviation(
      Iterable<T> data, Function<? super T, ? extends @Nullable Number> accessor) {
    return deviation(Columns.of(data, accessor));
  }

  /** Returns the sample standard deviation, or NaN for fewer than two numbers. */
  public static <T extends @Nullable Object> double deviation(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return deviation(Columns.indexed(data, accessor));
  }

  /** Returns the sample standard deviation, or NaN for fewer than two numbers. */
  public static <T extends @Nullable Object> double deviation(
      T[] data, Function<? super T, ? extends @Nullable Number> accessor) {
    return deviation(Arrays.asList(data), accessor);
  }

  /** Returns the median, or NaN if there are no numbers. */
  public static double median(double... values) {
    return Quantiles.median(values);
  }

  /** Returns the median, or NaN if there are no numbers. */
  public static double median(int[] values) {
    return median(Columns.widen(values));
  }

  /** Returns the median, or NaN if there are no numbers. */
  public static double median(Iterable<? extends @Nullable Number> values) {
    return median(Columns.of(values));
  }

  /** Returns the median, or NaN if there are no numbers. */
  public static <T extends @Nullable Object> double median(
      Iterable<T> data, Function<? super T, ? extends @Nullable Number> accessor) {
    return median(Columns.of(data, accessor));
  }

  /** Returns the median, or NaN if there are no numbers. */
  public static <T extends @Nullable Object> double median(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return median(Columns.indexed(data, accessor));
  }

  /** Returns the median, or NaN if there are no numbers. */
  public static <T extends @Nullable Object> double median(
      T[] data, Function<? super T, ? extends @Nullable Number> accessor) {
    return median(Arrays.asList(data), accessor);
  }

  /** Returns the index of the number at or just below the median, or -1. */
  public static int medianIndex(double... values) {
    return Quantiles.medianIndex(values);
  }

  /** Returns the index of the number at or just below the median, or -1. */
  public static int medianIndex(Iterable<? extends @Nullable Number> values) {
    return medianIndex(Columns.of(values));
  }

  /** Returns the index of the number at or just below the median, or -1. */
  public static <T extends @Nullable Object> int medianIndex(
      Iterable<T> data, Function<? super T, ? extends @Nullable Number> accessor) {
    return medianIndex(Columns.of(data, accessor));
  }

  /** Returns the index of the number at or just below the median, or -1. */
  public static <T extends @Nullable Object> int medianIndex(
      Iterable<T> data, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return medianIndex(Columns.indexed(data, accessor));
  }

  /** Returns the index of the number at or just below the median, or -1. */
  public static <T extends @Nullable Object> int medianIndex(
      T[] data, Function<? super T, ? extends @Nullable Number> accessor) {
    return medianIndex(Arrays.asList(data), accessor);
  }

  /** Returns the p-quantile, for p from 0 to 1, or NaN if there are no numbers. */
  public static double quantile(double[] values, double p) {
    return Quantiles.quantile(values, p);
  }

  /** Returns the p-quantile, for p from 0 to 1, or NaN if there are no numbers. */
  public static double quantile(int[] values, double p) {
    return quantile(Columns.widen(values), p);
  }

  /** Returns the p-quantile, for p from 0 to 1, or NaN if there are no numbers. */
  public static double quantile(Iterable<? extends @Nullable Number> values, double p) {
    return quantile(Columns.of(values), p);
  }

  /** Returns the p-quantile, for p from 0 to 1, or NaN if there are no numbers. */
  public static <T extends @Nullable Object> double quantile(
      Iterable<T> data, double p, Function<? super T, ? extends @Nullable Number> accessor) {
    return quantile(Columns.of(data, accessor), p);
  }

  /** Returns the p-quantile, for p from 0 to 1, or NaN if there are no numbers. */
  public static <T extends @Nullable Object> double quantile(
      Iterable<T> data, double p, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return quantile(Columns.indexed(data, accessor), p);
  }

  /** Returns the p-quantile, for p from 0 to 1, or NaN if there are no numbers. */
  public static <T extends @Nullable Object> double quantile(
      T[] data, double p, Function<? super T, ? extends @Nullable Number> accessor) {
    return quantile(Arrays.asList(data), p, accessor);
  }

  /** Returns the index of the number at or just below the p-quantile, or -1. */
  public static int quantileIndex(double[] values, double p) {
    return Quantiles.quantileIndex(values, p);
  }

  /** Returns the index of the number at or just below the p-quantile, or -1. */
  public static int quantileIndex(Iterable<? extends @Nullable Number> values, double p) {
    return quantileIndex(Columns.of(values), p);
  }

  /** Returns the index of the number at or just below the p-quantile, or -1. */
  public static <T extends @Nullable Object> int quantileIndex(
      Iterable<T> data, double p, Function<? super T, ? extends @Nullable Number> accessor) {
    return quantileIndex(Columns.of(data, accessor), p);
  }

  /** Returns the index of the number at or just below the p-quantile, or -1. */
  public static <T extends @Nullable Object> int quantileIndex(
      Iterable<T> data, double p, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return quantileIndex(Columns.indexed(data, accessor), p);
  }

  /** Returns the index of the number at or just below the p-quantile, or -1. */
  public static <T extends @Nullable Object> int quantileIndex(
      T[] data, double p, Function<? super T, ? extends @Nullable Number> accessor) {
    return quantileIndex(Arrays.asList(data), p, accessor);
  }

  /** Returns the p-quantile of numbers already in ascending order, reading only two of them. */
  public static double quantileSorted(double[] values, double p) {
    return Quantiles.quantileSorted(values, p);
  }

  /** Returns the p-quantile of numbers already in ascending order, reading only two of them. */
  public static double quantileSorted(Iterable<? extends @Nullable Number> values, double p) {
    return Quantiles.quantileSorted(values, p, (value, i) -> value);
  }

  /** Returns the p-quantile of numbers already in ascending order, reading only two of them. */
  public static <T extends @Nullable Object> double quantileSorted(
      Iterable<T> data, double p, Function<? super T, ? extends @Nullable Number> accessor) {
    return Quantiles.quantileSorted(data, p, (datum, i) -> accessor.apply(datum));
  }

  /** Returns the p-quantile of numbers already in ascending order, reading only two of them. */
  public static <T extends @Nullable Object> double quantileSorted(
      Iterable<T> data, double p, IndexedFunction<? super T, ? extends @Nullable Number> accessor) {
    return Quantiles.quantileSorted(data, p, accessor);
  }

  /** Returns the zero-based rank of each item. Ties share the lowest; null and NaN get NaN. */
  public static double[] rank(double... values) {
    return rank(Columns.boxed(values));
  }

  /** Returns the zero-based rank of each item. Ties share the lowest; null and NaN get NaN. */
  public static double[] rank(Iterable<?> values) {
    return Sorting.rank(values, ascending);
  }

  /** Returns the zero-based rank of each item. Ties share the lowest; null and NaN get NaN. */
  public static <T extends @Nullable Object> double[] rank(
      Iterable<T> data, Function<? super T, ?> accessor) {
    return rank(map(data, accessor));
  }

  /** Returns the zero-based rank of each item. Ties share the lowest; null and NaN get NaN. */
  public static <T extends @Nullable Object> double[] rank(
      Iterable<T> data, Comparator<? super T> comparator) {
    return Sorting.rank(data, comparator);
  }

  /**
   * Returns the zero-based rank of each item. Ties share the lowest; null and NaN get NaN. The
   * comparator may return any number.
   */
  public static <T extends @Nullable Object> double[] rank(
      Iterable<T> data, NumberComparator<? super T> comparator) {
    return rank(data, (Comparator<? super T>) comparator);
  }

  /** Returns the insertion point after any equal values. */
  public static int bisect(double[] sorted, double value) {
    return bisect(sorted, value, 0);
  }

  /** Returns the insertion point after any equal values, searching from low on. */
  public static int bisect(double[] sorted, double value, int low) {
    return bisect(sorted, value, low, sorted.length);
  }

  /** Returns the insertion point after any equal values, searching from low up to high. */
  public static int bisect(double[] sorted, double value, int low, int high) {
    return Bisection.right(sorted, value, low, high);
  }

  /** Returns the insertion point after any equal values. */
  public static int bisect(List<?> sorted, Object value) {
    return bisect(sorted, value, 0);
  }

  /** Returns the insertion point after any equal values, searching from low on. */
  public static int bisect(List<?> sorted, Object value, int low) {
    return bisect(sorted, value, low, sorted.size());
  }

  /** Returns the insertion point after any equal values, searching from low up to high. */
  public static int bisect(List<?> sorted, Object value, int low, int high) {
    return Bisector.NATURAL.right(sorted, value, low, high);
  }

  /** Returns the insertion point after any equal values. */
  public static int bisectRight(double[] sorted, double value) {
    return bisectRight(sorted, value, 0);
  }

  /** Returns the insertion point after any equal values, searching from low on. */
  public static int bisectRight(double[] sorted, double value, int low) {
    return bisectRight(sorted, value, low, sorted.length);
  }

  /** Returns the insertion point after any equal values, searching from low up to high. */
  public static int bisectRight(double[] sorted, double value, int low, int high) {
    return Bisection.right(sorted, value, low, high);
  }

  /** Returns the insertion point after any equal values. */
  public static int bisectRight(List<?> sorted, Object value) {
    return bisectRight(sorted, value, 0);
  }

  /** Returns the insertion point after any equal values, searching from low on. */
  public static int bisectRight(List<?> sorted, Object value, int low) {
    return bisectRight(sorted, value, low, sorted.size());
  }

  /** Returns the insertion point after any equal values, searching from low up to high. */
  public static int bisectRight(List<?> sorted, Object value, int low, int high) {
    return Bisector.NATURAL.right(sorted, value, low, high);
  }

  /** Returns the insertion point before any equal values. */
  public static int bisectLeft(double[] sorted, double value) {
    return bisectLeft(sorted, value, 0);
  }

  /** Returns the insertion point before any equal values, searching from low on. */
  public static int bisectLeft(double[] sorted, double value, int low) {
    return bisectLeft(sorted, value, low, sorted.length);
  }

  /** Returns the insertion point before any equal values, searching from low up to high. */
  public static int bisectLeft(double[] sorted, double value, int low, int high) {
    return Bisection.left(sorted, value, low, high);
  }

  /** Returns the insertion point before any equal values. */
  public static int bisectLeft(List<?> sorted, Object value) {
    return bisectLeft(sorted, value, 0);
  }

  /** Returns the insertion point before any equal values, searching from low on. */
  public static int bisectLeft(List<?> sorted, Object value, int low) {
    return bisectLeft(sorted, value, low, sorted.size());
  }

  /** Returns the insertion point before any equal values, searching from low up to high. */
  public static int bisectLeft(List<?> sorted, Object value, int low, int high) {
    return Bisector.NATURAL.left(sorted, value, low, high);
  }

  /** Returns the index of the nearest value. */
  public static int bisectCenter(double[] sorted, double value) {
    return bisectCenter(sorted, value, 0);
  }

  /** Returns the index of the nearest value, searching from low on. */
  public static int bisectCenter(double[] sorted, double value, int low) {
    return bisectCenter(sorted, value, low, sorted.length);
  }

  /** Returns the index of the nearest value, searching from low up to high. */
  public static int bisectCenter(double[] sorted, double value, int low, int high) {
    return Bisection.center(sorted, value, low, high);
  }

  /** Returns the index of the nearest value. */
  public static int bisectCenter(List<?> sorted, Object value) {
    return bisectCenter(sorted, value, 0);
  }

  /** Returns the index of the nearest value, searching from low on. */
  public static int bisectCenter(List<?> sorted, Object value, int low) {
    return bisectCenter(sorted, value, low, sorted.size());
  }

  /** Returns the index of the nearest value, searching from low up to high. */
  public static int bisectCenter(List<?> sorted, Object value, int low, int high) {
    return Bisector.NATURAL.center(sorted, value, low, high);
  }

  /** Returns a bisector of data sorted by a value: {@code bisector(Row::date)}. */
  public static <T extends @Nullable Object> Bisector<T, @Nullable Object> bisector(
      Function<? super T, ?> accessor) {
    return Bisector.by(accessor);
  }

  /**
   * Returns a bisector whose comparator is negative when a datum comes before the value sought. Its
   * {@code center} takes the size of the result as a distance.
   */
  public static <T extends @Nullable Object, V extends @Nullable Object> Bisector<T, V> bisector(
      ToDoubleBiFunction<T, V> comparator) {
    return new Bisector<>(comparator, comparator);
  }

  /** Returns a bisector of values in {@code ascending} or {@code descending} order. */
  public static Bisector<@Nullable Object, @Nullable Object> bisector(NaturalOrder order) {
    return Bisector.inOrder(order);
  }

  /** Rearranges in place so that index k holds its sorted value, with nothing greater before it. */
  public static double[] quickselect(double[] values, int k) {
    return quickselect(values, k, 0);
  }

  /**
   * Rearranges in place so that index k holds its sorted value, with nothing greater before it,
   * from left on.
   */
  public static double[] quickselect(double[] values, int k, int left) {
    return quickselect(values, k, left, values.length - 1);
  }

  /**
   * Rearranges in place so that index k holds its sorted value, with nothing greater before it,
   * from left to right inclusive.
   */
  public static double[] quickselect(double[] values, int k, int left, int right) {
    return Quickselect.select(values, k, left, right);
  }

  /** Rearranges in place so that index k holds its sorted value, with nothing greater before it. */
  public static <T extends @Nullable Object> List<T> quickselect(List<T> values, int k) {
    return quickselect(values, k, 0);
  }

  /**
   * Rearranges in place so that index k holds its sorted value, with nothing greater before it,
   * from left on.
   */
  public static <T extends @Nullable Object> List<T> quickselect(List<T> values, int k, int left) {
    return quickselect(values, k, left, values.size() - 1);
  }

  /**
   * Rearranges in place so that index k holds its sorted value, with nothing greater before it,
   * from left to right inclusive.
   */
  public static <T extends @Nullable Object> List<T> quickselect(
      List<T> values, int k, int left, int right) {
    return Quickselect.select(values, k, left, right, ascending);
  }

  /**
   * Rearranges in place so that index k holds its sorted value, with nothing greater before it,
   * from left to right inclusive.
   */
  public static <T extends @Nullable Object> List<T> quickselect(
      List<T> values, int k, int left, int right, Comparator<? super T> comparator) {
    return Quickselect.select(values, k, left, right, Sorting.<T>missingLast(comparator));
  }

  /**
   * Rearranges in place so that index k holds its sorted value, with nothing greater before it,
   * from left to right inclusive. The comparator may return any number.
   */
  public static <T extends @Nullable Object> List<T> quickselect(
      List<T> values, int k, int left, int right, NumberComparator<? super T> comparator) {
    return quickselect(values, k, left, right, (Comparator<? super T>) comparator);
  }

  /** Returns about count round numbers from start to stop inclusive. */
  public static double[] ticks(double start, double stop, double count) {
    return ticks(start, stop, count, Limits.DEFAULT);
  }

  /** Returns about count round numbers, with another limit on how many. */
  public static double[] ticks(double start, double stop, double count, Limits limits) {
    return Ticks.ticks(start, stop, count, limits);
  }

  /**
   * Returns the step between ticks or, if that is below one, minus its inverse. Start must not
   * exceed stop.
   */
  public static double tickIncrement(double start, double stop, double count) {
    return Ticks.increment(start, stop, count);
  }

  /** Returns the step between ticks, negative if stop is below start. */
  public static double tickStep(double start, double stop, double count) {
    return Ticks.step(start, stop, count);
  }

  /** Returns the interval widened to begin and end on ticks. Start must not exceed stop. */
  public static double[] nice(double start, double stop, double count) {
    return Ticks.nice(start, stop, count);
  }

  /** Returns the integers 0, 1, 2 and so on, short of stop. */
  public static List<Integer> range(int stop) {
    return range(0, stop);
  }

  /** Returns the integers from start, one apart, short of stop. */
  public static List<Integer> range(int start, int stop) {
    return range(start, stop, 1);
  }

  /** Returns the integers from start, a step apart, short of stop. */
  public static List<Integer> range(int start, int stop, int step) {
    return range(start, stop, step, Limits.DEFAULT);
  }

  /** Returns a range of integers, with another limit on its length. */
  public static List<Integer> range(int start, int stop, int step, Limits limits) {
    return Ranges.ofIntegers(start, stop, step, limits);
  }

  /** Returns the numbers 0, 1, 2 and so on, short of stop. */
  public static double[] range(double stop) {
    return range(0, stop);
  }

  /** Returns the numbers from start, one apart, short of stop. */
  public static double[] range(double start, double stop) {
    return range(start, stop, 1);
  }

  /** Returns the numbers from start, a step apart, short of stop. */
  public static double[] range(double start, double stop, double step) {
    return range(start, stop, step, Limits.DEFAULT);
  }

  /** Returns a range of numbers, with another limit on its length. */
  public static double[] range(double start, double stop, double step, Limits limits) {
    return Ranges.of(start, stop, step, limits);
  }

  /** Returns a new binner. Type it with its accessor: {@code bin().value(Row::weight)}. */
  public static <T extends @Nullable Object> Binner<T> bin() {
    return new Binner<>();
  }

  /** D3's former name for {@code bin}. */
  public static <T extends @Nullable Object> Binner<T> histogram() {
    return ArrayOps.<T>bin();
  }

  /** Returns the number of bins by Sturges's rule. */
  public static int thresholdSturges(double[] values) {
    return thresholdSturges(values, Double.NaN, Double.NaN);
  }

  /** Returns the number of bins by Sturges's rule. */
  public static int thresholdSturges(Iterable<? extends @Nullable Number> values) {
    return thresholdSturges(Columns.of(values));
  }

  /** Returns the number of bins by Sturges's rule. */
  public static int thresholdSturges(double[] values, double min, double max) {
    return BinCount.STURGES.apply(values, min, max);
  }

  /** Returns the number of bins by Scott's normal reference rule. */
  public static int thresholdScott(double[] values, double min, double max) {
    return BinCount.SCOTT.apply(values, min, max);
  }

  /** Returns the number of bins by Scott's normal reference rule. */
  public static int thresholdScott(
      Iterable<? extends @Nullable Number> values, double min, double max) {
    return thresholdScott(Columns.of(values), min, max);
  }

  /** Returns the number of bins by the Freedman–Diaconis rule. */
  public static int thresholdFreedmanDiaconis(double[] values, double min, double max) {
    return BinCount.FREEDMAN_DIACONIS.apply(values, min, max);
  }

  /** Returns the number of bins by the Freedman–Diaconis rule. */
  public static int thresholdFreedmanDiaconis(
      Iterable<? extends @Nullable Number> values, double min, double max) {
    return thresholdFreedmanDiaconis(Columns.of(values), min, max);
  }

  /** Returns the data grouped by a key in order of first appearance. */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      InternMap<K, List<T>> group(Iterable<T> data, Function<? super T, ? extends K> key) {
    return group(data, (datum, i) -> key.apply(datum));
  }

  /** Returns the data grouped by a key in order of first appearance. */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      InternMap<K, List<T>> group(Iterable<T> data, IndexedFunction<? super T, ? extends K> key) {
    return Grouping.group(data, key);
  }

  /** Returns the data grouped by a key in order of first appearance. */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      InternMap<K, List<T>> group(T[] data, Function<? super T, ? extends K> key) {
    return group(Arrays.asList(data), key);
  }

  /** Returns the data grouped by two nested keys in order of first appearance. */
  public static <
          T extends @Nullable Object, K1 extends @Nullable Object, K2 extends @Nullable Object>
      InternMap<K1, Map<K2, List<T>>> group(
          Iterable<T> data,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2) {
    return rollup(data, members -> group(members, key2), key1);
  }

  /** Returns the data grouped by three nested keys in order of first appearance. */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          K3 extends @Nullable Object>
      InternMap<K1, Map<K2, Map<K3, List<T>>>> group(
          Iterable<T> data,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2,
          Function<? super T, ? extends K3> key3) {
    return rollup(data, members -> group(members, key2, key3), key1);
  }

  /** Returns the data grouped by a key, as a list of entries in order of first appearance. */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      List<Map.Entry<K, List<T>>> groups(Iterable<T> data, Function<? super T, ? extends K> key) {
    return groups(data, (datum, i) -> key.apply(datum));
  }

  /** Returns the data grouped by a key, as a list of entries in order of first appearance. */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      List<Map.Entry<K, List<T>>> groups(
          Iterable<T> data, IndexedFunction<? super T, ? extends K> key) {
    return Grouping.<T, K>group(data, key).entries();
  }

  /** Returns the data grouped by a key, as a list of entries in order of first appearance. */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      List<Map.Entry<K, List<T>>> groups(T[] data, Function<? super T, ? extends K> key) {
    return groups(Arrays.asList(data), key);
  }

  /**
   * Returns the data grouped by two nested keys, as a list of entries in order of first appearance.
   */
  public static <
          T extends @Nullable Object, K1 extends @Nullable Object, K2 extends @Nullable Object>
      List<Map.Entry<K1, List<Map.Entry<K2, List<T>>>>> groups(
          Iterable<T> data,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2) {
    return rollups(data, members -> groups(members, key2), key1);
  }

  /**
   * Returns the data grouped by three nested keys, as a list of entries in order of first
   * appearance.
   */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          K3 extends @Nullable Object>
      List<Map.Entry<K1, List<Map.Entry<K2, List<Map.Entry<K3, List<T>>>>>>> groups(
          Iterable<T> data,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2,
          Function<? super T, ? extends K3> key3) {
    return rollups(data, members -> groups(members, key2, key3), key1);
  }

  /** The same as {@code groups}, for one key. */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      List<Map.Entry<K, List<T>>> flatGroup(
          Iterable<T> data, Function<? super T, ? extends K> key) {
    return groups(data, key);
  }

  /** Returns the data grouped by two keys, one row for each combination found. */
  public static <
          T extends @Nullable Object, K1 extends @Nullable Object, K2 extends @Nullable Object>
      List<TwoKeyEntry<K1, K2, List<T>>> flatGroup(
          Iterable<T> data,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2) {
    return Grouping.flattenTwo(group(data, key1, key2));
  }

  /** Returns the data grouped by three keys, one row for each combination found. */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          K3 extends @Nullable Object>
      List<ThreeKeyEntry<K1, K2, K3, List<T>>> flatGroup(
          Iterable<T> data,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2,
          Function<? super T, ? extends K3> key3) {
    return Grouping.flattenThree(group(data, key1, key2, key3));
  }

  /** Returns the data grouped, and each group reduced, by a key in order of first appearance. */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      InternMap<K, V> rollup(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K> key) {
    return rollup(data, reduce, (datum, i) -> key.apply(datum));
  }

  /** Returns the data grouped, and each group reduced, by a key in order of first appearance. */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      InternMap<K, V> rollup(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          IndexedFunction<? super T, ? extends K> key) {
    return Grouping.rollup(data, reduce, key);
  }

  /** Returns the data grouped, and each group reduced, by a key in order of first appearance. */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      InternMap<K, V> rollup(
          T[] data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K> key) {
    return rollup(Arrays.asList(data), reduce, key);
  }

  /**
   * Returns the data grouped, and each group reduced, by two nested keys in order of first
   * appearance.
   */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          V extends @Nullable Object>
      InternMap<K1, Map<K2, V>> rollup(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2) {
    return rollup(data, members -> rollup(members, reduce, key2), key1);
  }

  /**
   * Returns the data grouped, and each group reduced, by three nested keys in order of first
   * appearance.
   */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          K3 extends @Nullable Object,
          V extends @Nullable Object>
      InternMap<K1, Map<K2, Map<K3, V>>> rollup(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2,
          Function<? super T, ? extends K3> key3) {
    return rollup(data, members -> rollup(members, reduce, key2, key3), key1);
  }

  /**
   * Returns the data grouped, and each group reduced, by a key, as a list of entries in order of
   * first appearance.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      List<Map.Entry<K, V>> rollups(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K> key) {
    return rollups(data, reduce, (datum, i) -> key.apply(datum));
  }

  /**
   * Returns the data grouped, and each group reduced, by a key, as a list of entries in order of
   * first appearance.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      List<Map.Entry<K, V>> rollups(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          IndexedFunction<? super T, ? extends K> key) {
    return Grouping.<T, K, V>rollup(data, reduce, key).entries();
  }

  /**
   * Returns the data grouped, and each group reduced, by a key, as a list of entries in order of
   * first appearance.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      List<Map.Entry<K, V>> rollups(
          T[] data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K> key) {
    return rollups(Arrays.asList(data), reduce, key);
  }

  /**
   * Returns the data grouped, and each group reduced, by two nested keys, as a list of entries in
   * order of first appearance.
   */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          V extends @Nullable Object>
      List<Map.Entry<K1, List<Map.Entry<K2, V>>>> rollups(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2) {
    return rollups(data, members -> rollups(members, reduce, key2), key1);
  }

  /**
   * Returns the data grouped, and each group reduced, by three nested keys, as a list of entries in
   * order of first appearance.
   */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          K3 extends @Nullable Object,
          V extends @Nullable Object>
      List<Map.Entry<K1, List<Map.Entry<K2, List<Map.Entry<K3, V>>>>>> rollups(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2,
          Function<? super T, ? extends K3> key3) {
    return rollups(data, members -> rollups(members, reduce, key2, key3), key1);
  }

  /** The same as {@code rollups}, for one key. */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      List<Map.Entry<K, V>> flatRollup(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K> key) {
    return rollups(data, reduce, key);
  }

  /**
   * Returns the data grouped, and each group reduced, by two keys, one row for each combination
   * found.
   */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          V extends @Nullable Object>
      List<TwoKeyEntry<K1, K2, V>> flatRollup(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2) {
    return Grouping.flattenTwo(rollup(data, reduce, key1, key2));
  }

  /**
   * Returns the data grouped, and each group reduced, by three keys, one row for each combination
   * found.
   */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          K3 extends @Nullable Object,
          V extends @Nullable Object>
      List<ThreeKeyEntry<K1, K2, K3, V>> flatRollup(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2,
          Function<? super T, ? extends K3> key3) {
    return Grouping.flattenThree(rollup(data, reduce, key1, key2, key3));
  }

  /**
   * Returns the data indexed by a key in order of first appearance. Throws {@link
   * IllegalArgumentException} on a duplicate.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object> InternMap<K, T> index(
      Iterable<T> data, Function<? super T, ? extends K> key) {
    return index(data, (datum, i) -> key.apply(datum));
  }

  /**
   * Returns the data indexed by a key in order of first appearance. Throws {@link
   * IllegalArgumentException} on a duplicate.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object> InternMap<K, T> index(
      Iterable<T> data, IndexedFunction<? super T, ? extends K> key) {
    return Grouping.index(data, key);
  }

  /**
   * Returns the data indexed by a key in order of first appearance. Throws {@link
   * IllegalArgumentException} on a duplicate.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object> InternMap<K, T> index(
      T[] data, Function<? super T, ? extends K> key) {
    return index(Arrays.asList(data), key);
  }

  /**
   * Returns the data indexed by two nested keys in order of first appearance. Throws {@link
   * IllegalArgumentException} on a duplicate.
   */
  public static <
          T extends @Nullable Object, K1 extends @Nullable Object, K2 extends @Nullable Object>
      InternMap<K1, Map<K2, T>> index(
          Iterable<T> data,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2) {
    return rollup(data, members -> index(members, key2), key1);
  }

  /**
   * Returns the data indexed by three nested keys in order of first appearance. Throws {@link
   * IllegalArgumentException} on a duplicate.
   */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          K3 extends @Nullable Object>
      InternMap<K1, Map<K2, Map<K3, T>>> index(
          Iterable<T> data,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2,
          Function<? super T, ? extends K3> key3) {
    return rollup(data, members -> index(members, key2, key3), key1);
  }

  /**
   * Returns the data indexed by a key, as a list of entries in order of first appearance. Throws
   * {@link IllegalArgumentException} on a duplicate.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      List<Map.Entry<K, T>> indexes(Iterable<T> data, Function<? super T, ? extends K> key) {
    return indexes(data, (datum, i) -> key.apply(datum));
  }

  /**
   * Returns the data indexed by a key, as a list of entries in order of first appearance. Throws
   * {@link IllegalArgumentException} on a duplicate.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      List<Map.Entry<K, T>> indexes(Iterable<T> data, IndexedFunction<? super T, ? extends K> key) {
    return Grouping.<T, K>index(data, key).entries();
  }

  /**
   * Returns the data indexed by a key, as a list of entries in order of first appearance. Throws
   * {@link IllegalArgumentException} on a duplicate.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      List<Map.Entry<K, T>> indexes(T[] data, Function<? super T, ? extends K> key) {
    return indexes(Arrays.asList(data), key);
  }

  /**
   * Returns the data indexed by two nested keys, as a list of entries in order of first appearance.
   * Throws {@link IllegalArgumentException} on a duplicate.
   */
  public static <
          T extends @Nullable Object, K1 extends @Nullable Object, K2 extends @Nullable Object>
      List<Map.Entry<K1, List<Map.Entry<K2, T>>>> indexes(
          Iterable<T> data,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2) {
    return rollups(data, members -> indexes(members, key2), key1);
  }

  /**
   * Returns the data indexed by three nested keys, as a list of entries in order of first
   * appearance. Throws {@link IllegalArgumentException} on a duplicate.
   */
  public static <
          T extends @Nullable Object,
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          K3 extends @Nullable Object>
      List<Map.Entry<K1, List<Map.Entry<K2, List<Map.Entry<K3, T>>>>>> indexes(
          Iterable<T> data,
          Function<? super T, ? extends K1> key1,
          Function<? super T, ? extends K2> key2,
          Function<? super T, ? extends K3> key3) {
    return rollups(data, members -> indexes(members, key2, key3), key1);
  }

  /** Returns the keys, in ascending order of a value of their groups. */
  public static <T extends @Nullable Object, K extends @Nullable Object> List<K> groupSort(
      Iterable<T> data,
      Function<? super List<T>, ?> accessor,
      Function<? super T, ? extends K> key) {
    return Sorting.keysByValue(rollup(data, accessor, key), ascending);
  }

  /** Returns the keys, in the order that a comparator gives their groups. */
  public static <T extends @Nullable Object, K extends @Nullable Object> List<K> groupSort(
      Iterable<T> data,
      Comparator<? super List<T>> comparator,
      Function<? super T, ? extends K> key) {
    return Sorting.keysByValue(group(data, key), comparator);
  }

  /**
   * Returns the keys, in the order that a comparator gives their groups. The comparator may return
   * any number.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object> List<K> groupSort(
      Iterable<T> data,
      NumberComparator<? super List<T>> comparator,
      Function<? super T, ? extends K> key) {
    return groupSort(data, (Comparator<? super List<T>>) comparator, key);
  }

  /** Returns a sorted copy, with null and NaN last. */
  public static double[] sort(double[] values) {
    return Sorting.sort(values);
  }

  /** Returns a sorted copy, with null and NaN last. */
  public static <T extends @Nullable Object> List<T> sort(Iterable<T> data) {
    return sort(data, ascending);
  }

  /** Returns a sorted copy, with null and NaN last. */
  public static <T extends @Nullable Object> List<T> sort(
      Iterable<T> data, Comparator<? super T> comparator) {
    return Sorting.sort(data, comparator);
  }

  /** Returns a sorted copy, with null and NaN last. The comparator may return any number. */
  public static <T extends @Nullable Object> List<T> sort(
      Iterable<T> data, NumberComparator<? super T> comparator) {
    return sort(data, (Comparator<? super T>) comparator);
  }

  /** Returns a sorted copy, with null and NaN last. */
  public static double[] sort(double[] values, Comparator<? super Double> comparator) {
    return Columns.of(sort(Columns.boxed(values), comparator));
  }

  /** Returns a sorted copy, with null and NaN last. The comparator may return any number. */
  public static double[] sort(double[] values, NumberComparator<? super Double> comparator) {
    return sort(values, (Comparator<? super Double>) comparator);
  }

  /** Returns a copy sorted by the first accessor, with ties settled by the next, and so on. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T extends @Nullable Object> List<T> sort(
      Iterable<T> data, Function<? super T, ?>... accessors) {
    return accessors.length == 0 ? sort(data) : Sorting.sortBy(data, Arrays.asList(accessors));
  }

  /** Returns a copy sorted by a value. */
  public static <T extends @Nullable Object> List<T> sort(
      T[] data, Function<? super T, ?> accessor) {
    return sort(Arrays.asList(data), accessor);
  }

  /** Returns a reversed copy. */
  public static <T extends @Nullable Object> List<T> reverse(Iterable<T> data) {
    return Sequences.reverse(data);
  }

  /** Returns a reversed copy. */
  public static double[] reverse(double[] values) {
    return Sequences.reverse(values);
  }

  /** Shuffles everything, in place, and returns its argument. */
  public static <T extends @Nullable Object> List<T> shuffle(List<T> values) {
    return Shuffler.UNSEEDED.apply(values);
  }

  /** Shuffles from start on, in place, and returns its argument. */
  public static <T extends @Nullable Object> List<T> shuffle(List<T> values, int start) {
    return Shuffler.UNSEEDED.apply(values, start);
  }

  /** Shuffles from start up to stop, in place, and returns its argument. */
  public static <T extends @Nullable Object> List<T> shuffle(List<T> values, int start, int stop) {
    return Shuffler.UNSEEDED.apply(values, start, stop);
  }

  /** Shuffles everything, in place, and returns its argument. */
  public static <T extends @Nullable Object> T[] shuffle(T[] values) {
    return Shuffler.UNSEEDED.apply(values);
  }

  /** Shuffles from start on, in place, and returns its argument. */
  public static <T extends @Nullable Object> T[] shuffle(T[] values, int start) {
    return Shuffler.UNSEEDED.apply(values, start);
  }

  /** Shuffles from start up to stop, in place, and returns its argument. */
  public static <T extends @Nullable Object> T[] shuffle(T[] values, int start, int stop) {
    return Shuffler.UNSEEDED.apply(values, start, stop);
  }

  /** Shuffles everything, in place, and returns its argument. */
  public static double[] shuffle(double[] values) {
    return Shuffler.UNSEEDED.apply(values);
  }

  /** Shuffles from start on, in place, and returns its argument. */
  public static double[] shuffle(double[] values, int start) {
    return Shuffler.UNSEEDED.apply(values, start);
  }

  /** Shuffles from start up to stop, in place, and returns its argument. */
  public static double[] shuffle(double[] values, int start, int stop) {
    return Shuffler.UNSEEDED.apply(values, start, stop);
  }

  /** Returns a shuffle that draws on a source of uniform numbers, such as {@code randomLcg}. */
  public static Shuffler shuffler(DoubleSupplier source) {
    return new Shuffler(source);
  }

  /** Returns the result of a function for each item. */
  public static <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
      Iterable<T> data, Function<? super T, ? extends R> mapper) {
    return Sequences.map(data, mapper);
  }

  /** Returns the result of a function for each item. */
  public static <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
      Iterable<T> data, IndexedFunction<? super T, ? extends R> mapper) {
    return Sequences.mapIndexed(data, mapper);
  }

  /** Returns the result of a function for each item. */
  public static <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
      T[] data, Function<? super T, ? extends R> mapper) {
    return map(Arrays.asList(data), mapper);
  }

  /** Returns the result of a function for each item. */
  public static <R extends @Nullable Object> List<R> map(
      double[] values, DoubleFunction<? extends R> mapper) {
    return Sequences.generate(values.length, i -> mapper.apply(values[i]));
  }

  /** Returns the result of a function for each item. */
  public static <R extends @Nullable Object> List<R> map(
      double[] values, IndexedFunction<? super Double, ? extends R> mapper) {
    return map(Columns.boxed(values), mapper);
  }

  /** Returns the items that pass a test. */
  public static <T extends @Nullable Object> List<T> filter(
      Iterable<T> data, Predicate<? super T> test) {
    return filter(data, (datum, i) -> test.test(datum));
  }

  /** Returns the items that pass a test. */
  public static <T extends @Nullable Object> List<T> filter(
      Iterable<T> data, IndexedPredicate<? super T> test) {
    return Sequences.filter(data, test);
  }

  /** Returns the items that pass a test. */
  public static <T extends @Nullable Object> List<T> filter(T[] data, Predicate<? super T> test) {
    return filter(Arrays.asList(data), test);
  }

  /** Returns the items that pass a test. */
  public static double[] filter(double[] values, DoublePredicate test) {
    return Columns.filter(values, test);
  }

  /** Returns whether any item passes a test. */
  public static <T extends @Nullable Object> boolean some(
      Iterable<T> data, Predicate<? super T> test) {
    return some(data, (datum, i) -> test.test(datum));
  }

  /** Returns whether any item passes a test. */
  public static <T extends @Nullable Object> boolean some(
      Iterable<T> data, IndexedPredicate<? super T> test) {
    return Sequences.some(data, test);
  }

  /** Returns whether any item passes a test. */
  public static <T extends @Nullable Object> boolean some(T[] data, Predicate<? super T> test) {
    return some(Arrays.asList(data), test);
  }

  /** Returns whether any item passes a test. */
  public static boolean some(double[] values, DoublePredicate test) {
    return Arrays.stream(values).anyMatch(test);
  }

  /** Returns whether all items pass a test. */
  public static <T extends @Nullable Object> boolean every(
      Iterable<T> data, Predicate<? super T> test) {
    return every(data, (datum, i) -> test.test(datum));
  }

  /** Returns whether all items pass a test. */
  public static <T extends @Nullable Object> boolean every(
      Iterable<T> data, IndexedPredicate<? super T> test) {
    return !Sequences.some(data, (datum, i) -> !test.test(datum, i));
  }

  /** Returns whether all items pass a test. */
  public static <T extends @Nullable Object> boolean every(T[] data, Predicate<? super T> test) {
    return every(Arrays.asList(data), test);
  }

  /** Returns whether all items pass a test. */
  public static boolean every(double[] values, DoublePredicate test) {
    return Arrays.stream(values).allMatch(test);
  }

  /** Folds the items into one, starting from the first; null if there are none. */
  public static <T extends @Nullable Object> @Nullable T reduce(
      Iterable<T> data, BinaryOperator<T> reducer) {
    return reduce(data, (result, datum, i) -> reducer.apply(result, datum));
  }

  /** Folds the items into one, starting from the first; null if there are none. */
  public static <T extends @Nullable Object> @Nullable T reduce(
      Iterable<T> data, IndexedReducer<T, T> reducer) {
    return Sequences.reduce(data, reducer);
  }

  /** Folds the items into an initial value. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R reduce(
      Iterable<T> data, BiFunction<R, ? super T, R> reducer, R initial) {
    return reduce(data, (result, datum, i) -> reducer.apply(result, datum), initial);
  }

  /** Folds the items into an initial value. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R reduce(
      Iterable<T> data, IndexedReducer<R, ? super T> reducer, R initial) {
    return Sequences.reduce(data, reducer, initial);
  }

  /** Returns every combination of one item from each iterable. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T extends @Nullable Object> List<List<T>> cross(
      Iterable<? extends T>... iterables) {
    return Products.cross(Arrays.asList(iterables));
  }

  /** Returns the result of a function for every combination of two items. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      List<R> cross(
          Iterable<A> first,
          Iterable<B> second,
          BiFunction<? super A, ? super B, ? extends R> reducer) {
    return cross(first, second, reducer, Limits.DEFAULT);
  }

  /** Returns a reduced cross product, with another limit on its length. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      List<R> cross(
          Iterable<A> first,
          Iterable<B> second,
          BiFunction<? super A, ? super B, ? extends R> reducer,
          Limits limits) {
    return Products.cross(first, second, reducer, limits);
  }

  /** Returns the items of all the rows, end to end. */
  public static <T extends @Nullable Object> List<T> merge(
      Iterable<? extends Iterable<? extends T>> rows) {
    return Sequences.merge(rows);
  }

  /** Returns the items of all the rows, end to end. */
  public static double[] merge(double[]... rows) {
    return Sequences.merge(rows);
  }

  /** Returns each item with its successor. */
  public static <T extends @Nullable Object> List<List<T>> pairs(Iterable<T> data) {
    return pairs(data, Sequences::pair);
  }

  /** Returns each item with its successor. */
  public static List<double[]> pairs(double[] values) {
    return pairs(values, (a, b) -> new double[] {a, b});
  }

  /** Returns the result of a function for each item and its successor. */
  public static <T extends @Nullable Object, R extends @Nullable Object> List<R> pairs(
      Iterable<T> data, BiFunction<? super T, ? super T, ? extends R> reducer) {
    return Sequences.pairs(data, reducer);
  }

  /** Returns the result of a function for each item and its successor. */
  public static <R extends @Nullable Object> List<R> pairs(
      double[] values, BiFunction<Double, Double, ? extends R> reducer) {
    return pairs(Columns.boxed(values), reducer);
  }

  /** Returns the items at the given indexes. */
  public static <T extends @Nullable Object> List<T> permute(List<T> source, int... indexes) {
    return Sequences.permute(source, Columns.widen(indexes));
  }

  /** Returns the items at the given indexes. */
  public static <T extends @Nullable Object> List<T> permute(
      List<T> source, Iterable<Integer> indexes) {
    return Sequences.permute(source, Columns.of(indexes));
  }

  /** Returns the items at the given indexes. */
  public static double[] permute(double[] source, int... indexes) {
    return Columns.map(Columns.widen(indexes), i -> source[(int) i]);
  }

  /** Returns the items at the given indexes. */
  public static double[] permute(double[] source, Iterable<Integer> indexes) {
    return Columns.of(indexes, i -> source[i]);
  }

  /** Returns the values of the given keys, with null for any that is absent. */
  public static <K extends @Nullable Object, V extends @Nullable Object> List<@Nullable V> permute(
      Map<K, V> source, Iterable<? extends K> keys) {
    return Sequences.map(keys, source::get);
  }

  /** Returns the columns of a matrix, as many as its shortest row has. */
  public static <T extends @Nullable Object> List<List<T>> transpose(
      Iterable<? extends Iterable<? extends T>> rows) {
    return Sequences.transpose(rows);
  }

  /** Returns the columns of a matrix, as many as its shortest row has. */
  public static double[][] transpose(double[][] rows) {
    return Sequences.transpose(rows);
  }

  /** Returns the first items together, then the second, and so on until one input runs out. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T extends @Nullable Object> List<List<T>> zip(Iterable<? extends T>... iterables) {
    return transpose(Arrays.asList(iterables));
  }

  /** Returns the first items together, then the second, and so on until one input runs out. */
  public static double[][] zip(double[]... arrays) {
    return transpose(arrays);
  }

  /** Returns the distinct values of all the iterables, in order of first appearance. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T extends @Nullable Object> InternSet<T> union(
      Iterable<? extends T>... iterables) {
    return SetAlgebra.union(Arrays.asList(iterables));
  }

  /** Returns the distinct values that are in all of the others. */
  public static <T extends @Nullable Object> InternSet<T> intersection(
      Iterable<T> values, Iterable<?>... others) {
    return SetAlgebra.intersection(values, Arrays.asList(others));
  }

  /** Returns the distinct values that are in none of the others. */
  public static <T extends @Nullable Object> InternSet<T> difference(
      Iterable<T> values, Iterable<?>... others) {
    return SetAlgebra.difference(values, Arrays.asList(others));
  }

  /** Returns whether a has every value of b. */
  public static boolean superset(Iterable<?> a, Iterable<?> b) {
    return SetAlgebra.superset(a, b);
  }

  /** Returns whether b has every value of a. */
  public static boolean subset(Iterable<?> a, Iterable<?> b) {
    return SetAlgebra.superset(b, a);
  }

  /** Returns whether a and b share no value. */
  public static boolean disjoint(Iterable<?> a, Iterable<?> b) {
    return SetAlgebra.disjoint(a, b);
  }

  /** Smooths numbers in place, much as a Gaussian kernel would, and returns them. */
  public static double[] blur(double[] values, double radius) {
    return Blur.line(values, radius);
  }

  /** Blurs a grid stored row by row, in place, and returns it. */
  public static double[] blur2(double[] values, int width, int height, double radius) {
    return blur2(values, width, height, radius, radius);
  }

  /** Blurs a grid stored row by row, in place, with a radius for each direction. */
  public static double[] blur2(double[] values, int width, int height, double rx, double ry) {
    return Blur.grid(values, width, height, rx, ry);
  }

  /** Blurs an image of four bytes a pixel, in place, and returns it. */
  public static byte[] blurImage(byte[] rgba, int width, int height, double radius) {
    return blurImage(rgba, width, height, radius, radius);
  }

  /** Blurs an image of four bytes a pixel, in place, with a radius for each direction. */
  public static byte[] blurImage(byte[] rgba, int width, int height, double rx, double ry) {
    return Blur.image(rgba, width, height, rx, ry);
  }

  /** Returns a source of uniform numbers in [0, 1) with a random seed. */
  public static RandomNumbers randomLcg() {
    return randomLcg(Sampler.unseeded());
  }

  /**
   * Returns a source of uniform numbers in [0, 1) that repeats D3's sequence for a seed: a fraction
   * in [0, 1), or any integer. Not for secrets.
   */
  public static RandomNumbers randomLcg(double seed) {
    return new Lcg(seed);
  }

  /** Returns a generator of numbers spread evenly from min (default 0) up to max (default 1). */
  public static RandomNumbers randomUniform() {
    return randomUniform.apply();
  }

  /** Returns a generator of numbers spread evenly from min (default 0) up to max (default 1). */
  public static RandomNumbers randomUniform(double max) {
    return randomUniform.apply(max);
  }

  /** Returns a generator of numbers spread evenly from min (default 0) up to max (default 1). */
  public static RandomNumbers randomUniform(double min, double max) {
    return randomUniform.apply(min, max);
  }

  /** Returns a generator of integers from min (default 0) up to but not including max. */
  public static RandomIntegers randomInt(double max) {
    return randomInt.apply(max);
  }

  /** Returns a generator of integers from min (default 0) up to but not including max. */
  public static RandomIntegers randomInt(double min, double max) {
    return randomInt.apply(min, max);
  }

  /**
   * Returns a generator of normal numbers of mean mu (default 0) and deviation sigma (default 1).
   */
  public static RandomNumbers randomNormal() {
    return randomNormal.apply();
  }

  /**
   * Returns a generator of normal numbers of mean mu (default 0) and deviation sigma (default 1).
   */
  public static RandomNumbers randomNormal(double mu) {
    return randomNormal.apply(mu);
  }

  /**
   * Returns a generator of normal numbers of mean mu (default 0) and deviation sigma (default 1).
   */
  public static RandomNumbers randomNormal(double mu, double sigma) {
    return randomNormal.apply(mu, sigma);
  }

  /**
   * Returns a generator of numbers whose logarithm is normal, of mean mu (default 0) and deviation
   * sigma (default 1).
   */
  public static RandomNumbers randomLogNormal() {
    return randomLogNormal.apply();
  }

  /**
   * Returns a generator of numbers whose logarithm is normal, of mean mu (default 0) and deviation
   * sigma (default 1).
   */
  public static RandomNumbers randomLogNormal(double mu) {
    return randomLogNormal.apply(mu);
  }

  /**
   * Returns a generator of numbers whose logarithm is normal, of mean mu (default 0) and deviation
   * sigma (default 1).
   */
  public static RandomNumbers randomLogNormal(double mu, double sigma) {
    return randomLogNormal.apply(mu, sigma);
  }

  /** Returns a generator of means of n uniform numbers. */
  public static RandomNumbers randomBates(double n) {
    return randomBates.apply(n);
  }

  /** Returns a generator of sums of n uniform numbers. */
  public static RandomNumbers randomIrwinHall(double n) {
    return randomIrwinHall.apply(n);
  }

  /** Returns a generator of waits between events that come at the rate lambda. */
  public static RandomNumbers randomExponential(double lambda) {
    return randomExponential.apply(lambda);
  }

  /** Returns a generator of Pareto numbers of shape alpha, from 1 up. */
  public static RandomNumbers randomPareto(double alpha) {
    return randomPareto.apply(alpha);
  }

  /** Returns a generator of ones, with probability p, and zeros. */
  public static RandomNumbers randomBernoulli(double p) {
    return randomBernoulli.apply(p);
  }

  /** Returns a generator of counts of trials up to the first success, of probability p. */
  public static RandomNumbers randomGeometric(double p) {
    return randomGeometric.apply(p);
  }

  /** Returns a generator of counts of successes in n trials of probability p. */
  public static RandomNumbers randomBinomial(double n, double p) {
    return randomBinomial.apply(n, p);
  }

  /** Returns a generator of gamma numbers of shape k and scale theta (default 1). */
  public static RandomNumbers randomGamma(double k) {
    return randomGamma.apply(k);
  }

  /** Returns a generator of gamma numbers of shape k and scale theta (default 1). */
  public static RandomNumbers randomGamma(double k, double theta) {
    return randomGamma.apply(k, theta);
  }

  /** Returns a generator of beta numbers of shapes alpha and beta. */
  public static RandomNumbers randomBeta(double alpha, double beta) {
    return randomBeta.apply(alpha, beta);
  }

  /**
   * Returns a generator of Weibull (k positive), Gumbel (zero) or Fréchet (negative) numbers of
   * location a (default 0) and scale b (default 1).
   */
  public static RandomNumbers randomWeibull(double k) {
    return randomWeibull.apply(k);
  }

  /**
   * Returns a generator of Weibull (k positive), Gumbel (zero) or Fréchet (negative) numbers of
   * location a (default 0) and scale b (default 1).
   */
  public static RandomNumbers randomWeibull(double k, double a) {
    return randomWeibull.apply(k, a);
  }

  /**
   * Returns a generator of Weibull (k positive), Gumbel (zero) or Fréchet (negative) numbers of
   * location a (default 0) and scale b (default 1).
   */
  public static RandomNumbers randomWeibull(double k, double a, double b) {
    return randomWeibull.apply(k, a, b);
  }

  /** Returns a generator of Cauchy numbers of location a (default 0) and scale b (default 1). */
  public static RandomNumbers randomCauchy() {
    return randomCauchy.apply();
  }

  /** Returns a generator of Cauchy numbers of location a (default 0) and scale b (default 1). */
  public static RandomNumbers randomCauchy(double a) {
    return randomCauchy.apply(a);
  }

  /** Returns a generator of Cauchy numbers of location a (default 0) and scale b (default 1). */
  public static RandomNumbers randomCauchy(double a, double b) {
    return randomCauchy.apply(a, b);
  }

  /** Returns a generator of logistic numbers of location a (default 0) and scale b (default 1). */
  public static RandomNumbers randomLogistic() {
    return randomLogistic.apply();
  }

  /** Returns a generator of logistic numbers of location a (default 0) and scale b (default 1). */
  public static RandomNumbers randomLogistic(double a) {
    return randomLogistic.apply(a);
  }

  /** Returns a generator of logistic numbers of location a (default 0) and scale b (default 1). */
  public static RandomNumbers randomLogistic(double a, double b) {
    return randomLogistic.apply(a, b);
  }

  /** Returns a generator of Poisson counts of mean lambda. */
  public static RandomNumbers randomPoisson(double lambda) {
    return randomPoisson.apply(lambda);
  }
}
