package io.d3j.interpolate;

import io.d3j.array.Limits;
import io.d3j.color.Color;
import org.jspecify.annotations.Nullable;

/**
 * Methods of {@link Interpolators} as values. One class rather than a method reference each, which
 * would slow every start-up.
 */
record ValueFactory<A extends @Nullable Object, T>(Kind kind) implements InterpolatorFactory<A, T> {
  enum Kind {
    ANY,
    STRING,
    DATE,
    NUMBER_ARRAY,
    TRANSFORM_SVG,
    TRANSFORM_CSS,
    PATH
  }

  @Override
  @SuppressWarnings("unchecked") // Each field that holds one declares the types of its kind.
  public Interpolator<T> apply(A a, A b) {
    return (Interpolator<T>) between(a, b);
  }

  private Interpolator<?> between(@Nullable Object a, @Nullable Object b) {
    return switch (kind) {
      case ANY ->
          b instanceof Color
              ? ColorBlend.RGB.apply(a, b)
              : new Values(Limits.DEFAULT).between(a, b);
      case STRING -> Interpolators.interpolateString(a, b);
      case DATE -> Dates.between(a, b);
      case NUMBER_ARRAY -> new NumberArrayInterpolator(Numbers.arrayOf(a), Numbers.arrayOf(b));
      case TRANSFORM_SVG -> Transforms.svg((String) a, (String) b);
      case TRANSFORM_CSS -> Transforms.css((String) a, (String) b);
      case PATH -> PathMorph.between((String) a, (String) b);
    };
  }
}
