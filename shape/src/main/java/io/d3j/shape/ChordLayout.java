package io.d3j.shape;

import io.d3j.array.NumberComparator;
import io.d3j.array.internal.Numbers;
import io.d3j.array.internal.StableSort;
import io.d3j.format.internal.NumberText;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lays a square matrix of flows out around a circle; {@code matrix[i][j]} flows from group i to
 * group j. A configured layout may be shared between threads.
 */
public final class ChordLayout implements Function<double[][], Chords> {
  private final boolean directed;
  private final boolean transposed;
  private double padAngle;
  private @Nullable Comparator<? super Double> sortGroups;
  private @Nullable Comparator<? super Double> sortSubgroups;
  private @Nullable Comparator<? super Double> sortChords;

  ChordLayout(boolean directed, boolean transposed) {
    this.directed = directed;
    this.transposed = transposed;
  }

  /**
   * Returns the chords and their groups.
   *
   * @throws IllegalArgumentException if the matrix is not square, or a flow is not finite
   */
  @Override
  public Chords apply(double[][] matrix) {
    var rim = new ChordRim(flows(matrix), directed);
    List<ChordGroup> groups = rim.layOut(padAngle, sortGroups, sortSubgroups);
    List<Chord> chords = rim.chords();
    if (sortChords != null) {
      StableSort.sort(
          chords,
          Comparator.comparing(
              chord -> chord.source().value() + chord.target().value(), sortChords));
    }
    return new Chords(chords, groups);
  }

  /** Returns the chords of a matrix of counts. */
  public Chords apply(int[][] matrix) {
    return apply(
        Arrays.stream(matrix)
            .map(row -> Arrays.stream(row).asDoubleStream().toArray())
            .toArray(double[][]::new));
  }

  /** Returns the chords of a matrix given as lists. */
  public Chords apply(Collection<? extends Collection<? extends Number>> matrix) {
    return apply(
        matrix.stream()
            .map(row -> row.stream().mapToDouble(Numbers::of).toArray())
            .toArray(double[][]::new));
  }

  /** Returns the angle between groups. */
  public double padAngle() {
    return padAngle;
  }

  /** Sets the angle between groups, in radians; the default and the least is 0. */
  public ChordLayout padAngle(double padAngle) {
    this.padAngle = Math.max(0, padAngle);
    return this;
  }

  /** Returns the order of groups, or null. */
  public @Nullable Comparator<? super Double> sortGroups() {
    return sortGroups;
  }

  /**
   * Orders groups around the circle by their totals; null, the default, keeps the matrix's order.
   */
  public ChordLayout sortGroups(@Nullable Comparator<? super Double> sortGroups) {
    this.sortGroups = sortGroups;
    return this;
  }

  /**
   * Orders groups around the circle by their totals; null, the default, keeps the matrix's order.
   * The comparator may return any number.
   */
  public ChordLayout sortGroups(@Nullable NumberComparator<? super Double> sortGroups) {
    return sortGroups((Comparator<? super Double>) sortGroups);
  }

  /** Returns the order of chords within a group, or null. */
  public @Nullable Comparator<? super Double> sortSubgroups() {
    return sortSubgroups;
  }

  /**
   * Orders the ends of chords within each group by value; null, the default, keeps the matrix's
   * order.
   */
  public ChordLayout sortSubgroups(@Nullable Comparator<? super Double> sortSubgroups) {
    this.sortSubgroups = sortSubgroups;
    return this;
  }

  /**
   * Orders the ends of chords within each group by value; null, the default, keeps the matrix's
   * order. The comparator may return any number.
   */
  public ChordLayout sortSubgroups(@Nullable NumberComparator<? super Double> sortSubgroups) {
    return sortSubgroups((Comparator<? super Double>) sortSubgroups);
  }

  /** Returns the order of the list of chords, or null. */
  public @Nullable Comparator<? super Double> sortChords() {
    return sortChords;
  }

  /**
   * Orders the list of chords, and so which is drawn on top, by the sum of their ends; null is the
   * default.
   */
  public ChordLayout sortChords(@Nullable Comparator<? super Double> sortChords) {
    this.sortChords = sortChords;
    return this;
  }

  /**
   * Orders the list of chords, and so which is drawn on top, by the sum of their ends; null is the
   * default. The comparator may return any number.
   */
  public ChordLayout sortChords(@Nullable NumberComparator<? super Double> sortChords) {
    return sortChords((Comparator<? super Double>) sortChords);
  }

  /** Returns an independent layout with the same settings. */
  public ChordLayout copy() {
    var copy = new ChordLayout(directed, transposed);
    copy.padAngle = padAngle;
    copy.sortGroups = sortGroups;
    copy.sortSubgroups = sortSubgroups;
    copy.sortChords = sortChords;
    return copy;
  }

  private double[][] flows(double[][] matrix) {
    int n = matrix.length;
    for (int i = 0; i < n; i++) {
      if (matrix[i].length != n) {
        throw new IllegalArgumentException(
            "Row "
                + i
                + " of the chord matrix has "
                + matrix[i].length
                + " values: each of its "
                + n
                + " rows needs "
                + n);
      }
    }
    double[][] flows = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (!Double.isFinite(matrix[i][j])) {
          throw new IllegalArgumentException(
              "Invalid flow "
                  + NumberText.of(matrix[i][j])
                  + " at ["
                  + i
                  + "]["
                  + j
                  + "] of the chord matrix: give a finite number, or 0 for none");
        }
        flows[transposed ? j : i][transposed ? i : j] = matrix[i][j];
      }
    }
    return flows;
  }
}
