package io.d3j.interpolate;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.color.Color;
import io.d3j.format.internal.ValueText;
import java.time.Instant;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The interpolators of d3-interpolate. Those that take two values are both a method, to call, and a
 * field, to pass.
 */
public final class Interpolators {
  /** {@code interpolate(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, Object> interpolate =
      new ValueFactory<>(ValueFactory.Kind.ANY);

  /** {@code interpolateNumber(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final NumberInterpolatorFactory interpolateNumber = Numbers.LINEAR;

  /** {@code interpolateRound(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final NumberInterpolatorFactory interpolateRound = Numbers.ROUND;

  /** {@code interpolateHue(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final NumberInterpolatorFactory interpolateHue = Numbers.HUE;

  /** {@code interpolateString(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, String> interpolateString =
      new ValueFactory<>(ValueFactory.Kind.STRING);

  /** {@code interpolateDate(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<Object, Instant> interpolateDate =
      new ValueFactory<>(ValueFactory.Kind.DATE);

  /** {@code interpolateArray(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, Object> interpolateArray = interpolate;

  /**
   * {@code interpolateNumberArray(a, b)} as a value, to pass to a scale or to {@code piecewise}.
   */
  public static final InterpolatorFactory<double[], double[]> interpolateNumberArray =
      new ValueFactory<>(ValueFactory.Kind.NUMBER_ARRAY);

  /** {@code interpolateObject(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, Object> interpolateObject = interpolate;

  /** {@code interpolateRgb(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final GammaInterpolatorFactory interpolateRgb =
      new GammaInterpolatorFactory(ColorBlend.RGB, 1);

  /** {@code interpolateHsl(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, String> interpolateHsl = ColorBlend.HSL;

  /** {@code interpolateHslLong(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, String> interpolateHslLong =
      ColorBlend.HSL_LONG;

  /** {@code interpolateLab(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, String> interpolateLab = ColorBlend.LAB;

  /** {@code interpolateHcl(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, String> interpolateHcl = ColorBlend.HCL;

  /** {@code interpolateHclLong(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, String> interpolateHclLong =
      ColorBlend.HCL_LONG;

  /** {@code interpolateCubehelix(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final GammaInterpolatorFactory interpolateCubehelix =
      new GammaInterpolatorFactory(ColorBlend.CUBEHELIX, 1);

  /**
   * {@code interpolateCubehelixLong(a, b)} as a value, to pass to a scale or to {@code piecewise}.
   */
  public static final GammaInterpolatorFactory interpolateCubehelixLong =
      new GammaInterpolatorFactory(ColorBlend.CUBEHELIX_LONG, 1);

  /** {@code interpolateOklab(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, String> interpolateOklab =
      ColorBlend.OKLAB;

  /** {@code interpolateOklch(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, String> interpolateOklch =
      ColorBlend.OKLCH;

  /** {@code interpolateOklchLong(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable Object, String> interpolateOklchLong =
      ColorBlend.OKLCH_LONG;

  /**
   * {@code interpolateTransformSvg(a, b)} as a value, to pass to a scale or to {@code piecewise}.
   */
  public static final InterpolatorFactory<@Nullable String, String> interpolateTransformSvg =
      new ValueFactory<>(ValueFactory.Kind.TRANSFORM_SVG);

  /**
   * {@code interpolateTransformCss(a, b)} as a value, to pass to a scale or to {@code piecewise}.
   */
  public static final InterpolatorFactory<@Nullable String, String> interpolateTransformCss =
      new ValueFactory<>(ValueFactory.Kind.TRANSFORM_CSS);

  /** {@code interpolatePath(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final InterpolatorFactory<@Nullable String, String> interpolatePath =
      new ValueFactory<>(ValueFactory.Kind.PATH);

  /** {@code interpolateZoom(a, b)} as a value, to pass to a scale or to {@code piecewise}. */
  public static final ZoomInterpolatorFactory interpolateZoom = new ZoomInterpolatorFactory();

  private Interpolators() {}

  /**
   * Interpolates as the type of {@code b} suggests: numbers, colours, text, dates, lists, arrays,
   * maps and records, to any depth. Anything else is constant. Each result is new and has the type
   * of {@code b}, except that numbers in lists and maps become {@code Double}s.
   */
  public static <T extends @Nullable Object> Interpolator<T> interpolate(@Nullable Object a, T b) {
    return interpolate(a, b, Limits.DEFAULT);
  }

  /** As {@code interpolate(a, b)}, with another limit on the {@link Limit#NESTING} of values. */
  @SuppressWarnings("unchecked") // The result has the type of b.
  public static <T extends @Nullable Object> Interpolator<T> interpolate(
      @Nullable Object a, T b, Limits limits) {
    return (Interpolator<T>) new Values(limits).between(a, b);
  }

  /** Interpolates numbers. */
  public static NumberInterpolator interpolate(double a, double b) {
    return interpolateNumber(a, b);
  }

  /** Interpolates numbers. */
  public static NumberInterpolator interpolate(double a, Number b) {
    return interpolateNumber(a, b.doubleValue());
  }

  /** Interpolates numbers. As in JavaScript, {@code a} may be numeric text, and null is 0. */
  public static NumberInterpolator interpolate(@Nullable Object a, double b) {
    return interpolateNumber(Numbers.of(a), b);
  }

  /** Interpolates numbers. As in JavaScript, {@code a} may be numeric text, and null is 0. */
  public static NumberInterpolator interpolate(@Nullable Object a, Number b) {
    return interpolateNumber(Numbers.of(a), b.doubleValue());
  }

  /** Interpolates in RGB if {@code b} is a colour, and otherwise the numbers in the text. */
  public static Interpolator<String> interpolate(@Nullable Object a, String b) {
    return Values.text(a, b);
  }

  /** Interpolates colours in RGB. */
  public static Interpolator<String> interpolate(@Nullable Object a, Color b) {
    return interpolateRgb(a, b);
  }

  /** Interpolates numbers by position. */
  @SuppressWarnings("unchecked") // Numbers become doubles.
  public static Interpolator<List<Double>> interpolate(
      @Nullable Object a, List<? extends Number> b) {
    return (Interpolator<List<Double>>) new Values(Limits.DEFAULT).between(a, b);
  }

  /** Interpolates numbers by key. */
  @SuppressWarnings("unchecked") // Numbers become doubles.
  public static <K> Interpolator<Map<K, Double>> interpolate(
      @Nullable Object a, Map<K, ? extends Number> b) {
    return (Interpolator<Map<K, Double>>) new Values(Limits.DEFAULT).between(a, b);
  }

  /** Interpolates numbers linearly. */
  public static NumberInterpolator interpolateNumber(double a, double b) {
    return Numbers.LINEAR.apply(a, b);
  }

  /** Interpolates numbers linearly and rounds to the nearest whole one. */
  public static NumberInterpolator interpolateRound(double a, double b) {
    return Numbers.ROUND.apply(a, b);
  }

  /**
   * Interpolates degrees the short way round, from 0 up to 360. An end that is NaN takes the
   * other's value.
   */
  public static NumberInterpolator interpolateHue(double a, double b) {
    return Numbers.HUE.apply(a, b);
  }

  /**
   * Interpolates the numbers in the text of {@code b} from those in the text of {@code a}, in
   * order; the rest is {@code b}'s.
   */
  public static Interpolator<String> interpolateString(@Nullable Object a, @Nullable Object b) {
    return NumbersInText.between(ValueText.of(a), ValueText.of(b));
  }

  /** Interpolates dates to the millisecond. Local dates and times are read as UTC. */
  public static Interpolator<Instant> interpolateDate(Temporal a, Temporal b) {
    return Dates.between(a, b);
  }

  /** Interpolates dates to the millisecond. */
  public static Interpolator<Instant> interpolateDate(Date a, Date b) {
    return Dates.between(a, b);
  }

  /**
   * Interpolates the items of lists by position. Where {@code a} has run out, the items of {@code
   * b} are constant.
   */
  public static <T extends @Nullable Object> Interpolator<List<T>> interpolateArray(
      @Nullable Object a, Iterable<T> b) {
    return interpolate(a, Values.<T>listOf(b));
  }

  /** Interpolates numbers by position. */
  @SuppressWarnings("unchecked") // Numbers become doubles.
  public static <N extends Number> Interpolator<List<Double>> interpolateArray(
      @Nullable Object a, List<N> b) {
    return (Interpolator<List<Double>>) new Values(Limits.DEFAULT).between(a, b);
  }

  /**
   * Interpolates the items of arrays by position. Where {@code a} has run out, the items of {@code
   * b} are constant.
   */
  public static <T> Interpolator<T[]> interpolateArray(@Nullable Object a, T[] b) {
    return interpolate(a, b);
  }

  /**
   * Interpolates arrays of numbers by position. Where {@code a} has run out, the items of {@code b}
   * are constant.
   */
  public static NumberArrayInterpolator interpolateArray(double[] a, double[] b) {
    return interpolateNumberArray(a, b);
  }

  /**
   * Interpolates arrays of numbers by position. Where {@code a} has run out, the items of {@code b}
   * are constant.
   */
  public static NumberArrayInterpolator interpolateNumberArray(double[] a, double[] b) {
    return new NumberArrayInterpolator(a, b);
  }

  /**
   * Interpolates lists of numbers by position. Where {@code a} has run out, the items of {@code b}
   * are constant.
   */
  public static Interpolator<List<Double>> interpolateNumberArray(
      List<? extends Number> a, List<? extends Number> b) {
    return interpolate(a, b);
  }

  /**
   * Interpolates a record's components by name, or a map's values by key. Those that {@code a}
   * lacks are constant.
   *
   * @throws IllegalArgumentException if {@code b} is neither a record nor a map
   */
  public static <T> Interpolator<T> interpolateObject(@Nullable Object a, T b) {
    if (!(b instanceof Record || b instanceof Map)) {
      throw new IllegalArgumentException(
          "Cannot interpolate the fields of a "
              + b.getClass().getName()
              + ": use a record or a map");
    }
    return interpolate(a, b);
  }

  /** Interpolates numbers by key. */
  @SuppressWarnings("unchecked") // Numbers become doubles.
  public static <K> Interpolator<Map<K, Double>> interpolateObject(
      @Nullable Object a, Map<K, ? extends Number> b) {
    return (Interpolator<Map<K, Double>>) new Values(Limits.DEFAULT).between(a, b);
  }

  /**
   * Interpolates in sRGB. Each end is a {@link Color} or CSS text; what one lacks is taken from the
   * other.
   */
  public static Interpolator<String> interpolateRgb(@Nullable Object a, @Nullable Object b) {
    return ColorBlend.RGB.apply(a, b);
  }

  /**
   * Interpolates in HSL, the short way round the hues. Each end is a {@link Color} or CSS text;
   * what one lacks is taken from the other.
   */
  public static Interpolator<String> interpolateHsl(@Nullable Object a, @Nullable Object b) {
    return ColorBlend.HSL.apply(a, b);
  }

  /**
   * Interpolates in HSL, without wrapping the hue. Each end is a {@link Color} or CSS text; what
   * one lacks is taken from the other.
   */
  public static Interpolator<String> interpolateHslLong(@Nullable Object a, @Nullable Object b) {
    return ColorBlend.HSL_LONG.apply(a, b);
  }

  /**
   * Interpolates in CIELAB. Each end is a {@link Color} or CSS text; what one lacks is taken from
   * the other.
   */
  public static Interpolator<String> interpolateLab(@Nullable Object a, @Nullable Object b) {
    return ColorBlend.LAB.apply(a, b);
  }

  /**
   * Interpolates in CIELCh, the short way round the hues. Each end is a {@link Color} or CSS text;
   * what one lacks is taken from the other.
   */
  public static Interpolator<String> interpolateHcl(@Nullable Object a, @Nullable Object b) {
    return ColorBlend.HCL.apply(a, b);
  }

  /**
   * Interpolates in CIELCh, without wrapping the hue. Each end is a {@link Color} or CSS text; what
   * one lacks is taken from the other.
   */
  public static Interpolator<String> interpolateHclLong(@Nullable Object a, @Nullable Object b) {
    return ColorBlend.HCL_LONG.apply(a, b);
  }

  /**
   * Interpolates in Cubehelix, the short way round the hues. Each end is a {@link Color} or CSS
   * text; what one lacks is taken from the other.
   */
  public static Interpolator<String> interpolateCubehelix(@Nullable Object a, @Nullable Object b) {
    return ColorBlend.CUBEHELIX.apply(a, b);
  }

  /**
   * Interpolates in Cubehelix, without wrapping the hue. Each end is a {@link Color} or CSS text;
   * what one lacks is taken from the other.
   */
  public static Interpolator<String> interpolateCubehelixLong(
      @Nullable Object a, @Nullable Object b) {
    return ColorBlend.CUBEHELIX_LONG.apply(a, b);
  }

  /**
   * Interpolates in OKLab. Each end is a {@link Color} or CSS text; what one lacks is taken from
   * the other.
   */
  public static Interpolator<String> interpolateOklab(@Nullable Object a, @Nullable Object b) {
    return ColorBlend.OKLAB.apply(a, b);
  }

  /**
   * Interpolates in OKLCH, the short way round the hues. Each end is a {@link Color} or CSS text;
   * what one lacks is taken from the other.
   */
  public static Interpolator<String> interpolateOklch(@Nullable Object a, @Nullable Object b) {
    return ColorBlend.OKLCH.apply(a, b);
  }

  /**
   * Interpolates in OKLCH, without wrapping the hue. Each end is a {@link Color} or CSS text; what
   * one lacks is taken from the other.
   */
  public static Interpolator<String> interpolateOklchLong(@Nullable Object a, @Nullable Object b) {
    return ColorBlend.OKLCH_LONG.apply(a, b);
  }

  /** Returns a uniform B-spline, with opaque colours as control points in RGB. */
  public static Interpolator<String> interpolateRgbBasis(Iterable<?> colors) {
    return Spline.ofColors(colors, false);
  }

  /** As {@link #interpolateRgbBasis(Iterable)}. */
  public static Interpolator<String> interpolateRgbBasis(String... colors) {
    return Spline.ofColors(Arrays.asList(colors), false);
  }

  /** As {@link #interpolateRgbBasis(Iterable)}. */
  public static Interpolator<String> interpolateRgbBasis(Color... colors) {
    return Spline.ofColors(Arrays.asList(colors), false);
  }

  /** Returns a uniform B-spline, with the values as control points. */
  public static NumberInterpolator interpolateBasis(double... values) {
    return new Spline(values, false);
  }

  /** As {@link #interpolateBasis(double...)}. */
  public static NumberInterpolator interpolateBasis(Iterable<? extends Number> values) {
    return new Spline(Numbers.arrayOf(values), false);
  }

  /**
   * Returns a uniform B-spline that closes on itself, with opaque colours as control points in RGB.
   */
  public static Interpolator<String> interpolateRgbBasisClosed(Iterable<?> colors) {
    return Spline.ofColors(colors, true);
  }

  /** As {@link #interpolateRgbBasisClosed(Iterable)}. */
  public static Interpolator<String> interpolateRgbBasisClosed(String... colors) {
    return Spline.ofColors(Arrays.asList(colors), true);
  }

  /** As {@link #interpolateRgbBasisClosed(Iterable)}. */
  public static Interpolator<String> interpolateRgbBasisClosed(Color... colors) {
    return Spline.ofColors(Arrays.asList(colors), true);
  }

  /** Returns a uniform B-spline that closes on itself, with the values as control points. */
  public static NumberInterpolator interpolateBasisClosed(double... values) {
    return new Spline(values, true);
  }

  /** As {@link #interpolateBasisClosed(double...)}. */
  public static NumberInterpolator interpolateBasisClosed(Iterable<? extends Number> values) {
    return new Spline(Numbers.arrayOf(values), true);
  }

  /**
   * Interpolates SVG transforms as a translation, rotation, skew and scale. As in a browser, null
   * or invalid text is no transform.
   */
  public static Interpolator<String> interpolateTransformSvg(
      @Nullable String a, @Nullable String b) {
    return Transforms.svg(a, b);
  }

  /**
   * Interpolates CSS transforms as a translation, rotation, skew and scale in the plane.
   *
   * @throws IllegalArgumentException if either is invalid or has a relative length
   */
  public static Interpolator<String> interpolateTransformCss(
      @Nullable String a, @Nullable String b) {
    return Transforms.css(a, b);
  }

  /**
   * Morphs between SVG paths of any commands, giving the very texts at 0 and 1. Null is the empty
   * path.
   *
   * @throws IllegalArgumentException if either is invalid
   */
  public static Interpolator<String> interpolatePath(@Nullable String a, @Nullable String b) {
    return PathMorph.between(a, b);
  }

  /** Pans and zooms smoothly between two views, each {@code {centerX, centerY, width}}. */
  public static ZoomInterpolator interpolateZoom(double[] a, double[] b) {
    return interpolateZoom.apply(a, b);
  }

  /** As {@link #interpolateZoom(double[], double[])}. */
  public static ZoomInterpolator interpolateZoom(
      List<? extends Number> a, List<? extends Number> b) {
    return interpolateZoom(Numbers.arrayOf(a), Numbers.arrayOf(b));
  }

  /** Steps through the values, giving each an equal share of 0 to 1. */
  public static <T> Interpolator<T> interpolateDiscrete(Iterable<? extends T> values) {
    return Sequences.discrete(values);
  }

  /** As {@link #interpolateDiscrete(Iterable)}. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <T> Interpolator<T> interpolateDiscrete(T... values) {
    return Sequences.discrete(Arrays.asList(values));
  }

  /** As {@link #interpolateDiscrete(Iterable)}. */
  public static Interpolator<Double> interpolateDiscrete(double[] values) {
    return Sequences.discrete(Numbers.listOf(values));
  }

  /** Interpolates between each value and the next, giving each pair an equal share of 0 to 1. */
  public static <A, T> Interpolator<T> piecewise(
      InterpolatorFactory<? super A, T> factory, Iterable<A> values) {
    return Sequences.piecewise(factory, values);
  }

  /** As {@link #piecewise(InterpolatorFactory, Iterable)}. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <A, T> Interpolator<T> piecewise(
      InterpolatorFactory<? super A, T> factory, A... values) {
    return Sequences.piecewise(factory, Arrays.asList(values));
  }

  /** As {@link #piecewise(InterpolatorFactory, Iterable)}. */
  public static <T> Interpolator<T> piecewise(
      InterpolatorFactory<? super Double, T> factory, double[] values) {
    return Sequences.piecewise(factory, Numbers.listOf(values));
  }

  /** As {@link #piecewise(InterpolatorFactory, Iterable)}, with {@code interpolate}. */
  public static <T> Interpolator<T> piecewise(Iterable<T> values) {
    return Sequences.piecewise((T a, T b) -> interpolate(a, b), values);
  }

  /** As {@link #piecewise(InterpolatorFactory, Iterable)}, with {@code interpolate}. */
  public static Interpolator<String> piecewise(String... values) {
    return piecewise(Arrays.asList(values));
  }

  /** As {@link #piecewise(InterpolatorFactory, Iterable)}, with {@code interpolate}. */
  public static NumberInterpolator piecewise(double... values) {
    return Sequences.polyline(values);
  }

  /** As {@link #piecewise(InterpolatorFactory, Iterable)}, with {@code interpolate}. */
  public static <N extends Number> NumberInterpolator piecewise(Collection<N> values) {
    return Sequences.polyline(Numbers.arrayOf(values));
  }

  /**
   * Returns {@code n} evenly spaced samples, from 0 to 1 inclusive. A single sample is taken at 0.
   */
  public static <T> List<T> quantize(DoubleFunction<? extends T> interpolator, int n) {
    return quantize(interpolator, n, Limits.DEFAULT);
  }

  /**
   * As {@link #quantize(DoubleFunction, int)}, with another limit on the {@link Limit#RANGE} of
   * samples.
   */
  public static <T> List<T> quantize(
      DoubleFunction<? extends T> interpolator, int n, Limits limits) {
    return Sequences.samples(interpolator, n, limits);
  }
}
