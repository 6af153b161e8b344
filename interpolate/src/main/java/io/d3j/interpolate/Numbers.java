package io.d3j.interpolate;

import io.d3j.array.internal.JsMath;
import io.d3j.format.internal.NumberParser;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways to interpolate two numbers, and JavaScript's way to read a value as one. */
enum Numbers implements NumberInterpolatorFactory {
  LINEAR,
  ROUND,
  HUE;

  @Override
  public NumberInterpolator apply(double a, double b) {
    return switch (this) {
      case LINEAR -> t -> mix(a, b, t);
      case ROUND -> t -> JsMath.round(mix(a, b, t));
      case HUE -> hue(Channel.shortWay(a, b));
    };
  }

  private static NumberInterpolator hue(Channel channel) {
    return t -> {
      double degrees = channel.at(t);
      return degrees - 360 * Math.floor(degrees / 360);
    };
  }

  /** Weighted, so that 0 and 1 give the ends exactly. */
  static double mix(double a, double b, double t) {
    return a * (1 - t) + b * t;
  }

  static double of(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    if (value instanceof CharSequence text) {
      return NumberParser.parse(text.toString());
    }
    return Dates.millis(value);
  }

  static double[] arrayOf(@Nullable Object values) {
    if (values instanceof double[] numbers) {
      return numbers;
    }
    List<?> items = Values.items(values);
    double[] numbers = new double[items.size()];
    Arrays.setAll(numbers, i -> of(items.get(i)));
    return numbers;
  }

  static List<Double> listOf(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
