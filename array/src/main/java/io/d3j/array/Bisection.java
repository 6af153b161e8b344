package io.d3j.array;

/** Binary search in sorted numbers. NaN, in the array or sought, belongs at the end. */
final class Bisection {
  private Bisection() {}

  static int left(double[] sorted, double value, int low, int high) {
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value || Double.isNaN(value)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  static int right(double[] sorted, double value, int low, int high) {
    if (Double.isNaN(value)) {
      return Math.max(low, high);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  static int center(double[] sorted, double value, int low, int high) {
    int next = left(sorted, value, low, high - 1);
    return next > low && value - sorted[next - 1] < sorted[next] - value ? next - 1 : next;
  }
}
