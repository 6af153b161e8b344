package io.d3j.plot;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values of one channel. Numbers and dates are held unboxed. Immutable. */
final class Column {
  private final double @Nullable [] numbers;
  private final @Nullable Object[] keys;
  private final boolean temporal;
  private final Role role;

  /** Worked out when first asked for; threads that race get equal columns. */
  private volatile @Nullable Column parsed;

  /** What a column is called, and the scale it names, or whether it is taken literally. */
  record Role(@Nullable String label, @Nullable ScaleName scale, boolean literal) {
    static final Role NONE = new Role(null, null, false);
  }

  private Column(
      double @Nullable [] numbers, @Nullable Object[] keys, boolean temporal, Role role) {
    this.numbers = numbers;
    this.keys = keys;
    this.temporal = temporal;
    this.role = role;
  }

  static Column of(double[] numbers) {
    return of(numbers, false);
  }

  static Column of(double[] numbers, boolean temporal) {
    return new Column(numbers, new Object[0], temporal, Role.NONE);
  }

  static Column pixels(double[] numbers) {
    return of(numbers).as(new Role(null, null, true));
  }

  static Column of(int size, IntFunction<? extends @Nullable Object> values) {
    double[] numbers = new double[size];
    for (int i = 0; i < size; i++) {
      Object value = values.apply(i);
      if (value instanceof Number number) {
        numbers[i] = number.doubleValue();
      } else if (value == null) {
        numbers[i] = Double.NaN;
      } else {
        return ofObjects(numbers, i, value, values);
      }
    }
    return of(numbers);
  }

  /** Carries on from the first value that is no number, asking for no value twice. */
  private static Column ofObjects(
      double[] numbers, int from, Object first, IntFunction<? extends @Nullable Object> values) {
    @Nullable Object[] keys = new Object[numbers.length];
    boolean allTimes = true;
    boolean allNumbers = true;
    for (int i = 0; i < keys.length; i++) {
      Object key =
          Values.key(i < from ? Double.valueOf(numbers[i]) : i == from ? first : values.apply(i));
      keys[i] = key;
      allTimes &= key == null || key instanceof Instant;
      allNumbers &= key == null || key instanceof Double;
    }
    if (!allTimes && !allNumbers) {
      return new Column(null, keys, false, Role.NONE);
    }
    Arrays.setAll(numbers, i -> Values.number(keys[i]));
    return of(numbers, !allNumbers);
  }

  Column as(Role newRole) {
    return new Column(numbers, keys, temporal, newRole);
  }

  /** Returns numbers or dates if this is text that holds nothing else, blanks apart; else this. */
  Column parsed() {
    Column known = parsed;
    if (known == null) {
      known = numbers == null ? TextValues.parse(this) : this;
      parsed = known;
    }
    return known;
  }

  Column labelled(@Nullable String label) {
    return as(new Role(label, role.scale, role.literal));
  }

  /** Returns other numbers with the same meaning as these. */
  Column with(double[] newNumbers) {
    return new Column(newNumbers, new Object[0], isTemporal(), role);
  }

  Role role() {
    return role;
  }

  @Nullable String label() {
    return role.label;
  }

  int size() {
    return numbers == null ? keys.length : numbers.length;
  }

  boolean isTemporal() {
    return numbers == null ? first() instanceof Instant : temporal;
  }

  boolean isCategorical() {
    Object first = numbers == null ? first() : null;
    return first != null && !(first instanceof Double) && !(first instanceof Instant);
  }

  @Nullable Object first() {
    for (int i = 0; i < size(); i++) {
      if (has(i)) {
        return get(i);
      }
    }
    return null;
  }

  boolean has(int row) {
    return numbers == null ? keys[row] != null : !Double.isNaN(numbers[row]);
  }

  @Nullable Object get(int row) {
    if (numbers == null) {
      return keys[row];
    }
    double value = numbers[row];
    if (Double.isNaN(value)) {
      return null;
    }
    return temporal ? Values.instant(value) : Double.valueOf(value + 0.0);
  }

  double number(int row) {
    return numbers == null ? Values.number(keys[row]) : numbers[row];
  }

  /** Returns all values as numbers, in an array that must not be changed. */
  double[] numbers() {
    if (numbers != null) {
      return numbers;
    }
    double[] result = new double[keys.length];
    Arrays.setAll(result, this::number);
    return result;
  }

  /** Returns the numbers in the given rows, less the missing ones. */
  double[] present(int[] rows) {
    double[] result = new double[rows.length];
    int count = 0;
    for (int row : rows) {
      double value = number(row);
      if (!Double.isNaN(value)) {
        result[count++] = value;
      }
    }
    return count == rows.length ? result : Arrays.copyOf(result, count);
  }

  /** Returns whether there is a value, and every value passes the test. */
  boolean all(Predicate<Object> test) {
    Object passed = null;
    for (int i = 0; i < size(); i++) {
      Object key = get(i);
      if (key != null && !key.equals(passed)) {
        if (!test.test(key)) {
          return false;
        }
        passed = key;
      }
    }
    return passed != null;
  }

  /** Returns the given rows; a negative one is missing. */
  Column take(int[] rows) {
    if (numbers == null) {
      return of(rows.length, i -> rows[i] < 0 ? null : keys[rows[i]]).as(role);
    }
    double[] result = new double[rows.length];
    Arrays.setAll(result, i -> rows[i] < 0 ? Double.NaN : number(rows[i]));
    return with(result);
  }

  Column map(DoubleUnaryOperator function) {
    double[] result = new double[size()];
    Arrays.setAll(result, i -> function.applyAsDouble(number(i)));
    return with(result);
  }

  /** Orders rows by value, with missing ones last; numbers held as text go by size. */
  Comparator<Integer> order(boolean descending) {
    if (numbers == null && !parsed().isCategorical() && isCategorical()) {
      return parsed().order(descending);
    }
    if (numbers == null) {
      return (a, b) -> Values.compare(keys[a], keys[b], descending);
    }
    double sign = descending ? -1 : 1;
    return (a, b) -> Double.compare(sign * number(a) + 0.0, sign * number(b) + 0.0);
  }
}
