package io.d3j.scale;

import io.d3j.color.Color;
import io.d3j.format.Formats;
import io.d3j.interpolate.Interpolator;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The functions of d3-scale and d3-scale-chromatic. As in D3, a scale's factory takes nothing, a
 * range, or a domain and a range. Schemes are unmodifiable lists; a sized one holds null below its
 * smallest size.
 */
public final class Scales {
  /** As an ordinal scale's unknown value, which it is by default, makes it add new keys. */
  public static final Implicit scaleImplicit = Implicit.IMPLICIT;

  /** The sequential ColorBrewer scheme Blues as a ramp. */
  public static final Interpolator<String> interpolateBlues = new ColorRamp("Blues");

  /** The diverging ColorBrewer scheme BrBG as a ramp. */
  public static final Interpolator<String> interpolateBrBG = new ColorRamp("BrBG");

  /** The sequential ColorBrewer scheme BuGn as a ramp. */
  public static final Interpolator<String> interpolateBuGn = new ColorRamp("BuGn");

  /** The sequential ColorBrewer scheme BuPu as a ramp. */
  public static final Interpolator<String> interpolateBuPu = new ColorRamp("BuPu");

  /** A ramp for colour-vision deficiency by Nuñez, Anderton and Renslow. */
  public static final Interpolator<String> interpolateCividis = new ColorRamp("Cividis");

  /** Half a turn of hue, from purple through blue to green. */
  public static final Interpolator<String> interpolateCool = new ColorRamp("Cool");

  /** Dave Green's cubehelix, from black to white. */
  public static final Interpolator<String> interpolateCubehelixDefault =
      new ColorRamp("CubehelixDefault");

  /** The sequential ColorBrewer scheme GnBu as a ramp. */
  public static final Interpolator<String> interpolateGnBu = new ColorRamp("GnBu");

  /** The sequential ColorBrewer scheme Greens as a ramp. */
  public static final Interpolator<String> interpolateGreens = new ColorRamp("Greens");

  /** The sequential ColorBrewer scheme Greys as a ramp. */
  public static final Interpolator<String> interpolateGreys = new ColorRamp("Greys");

  /** A perceptually uniform ramp by van der Walt, Smith and Firing; null for {@code NaN}. */
  public static final Interpolator<String> interpolateInferno = new ColorRamp("Inferno");

  /** A perceptually uniform ramp by van der Walt, Smith and Firing; null for {@code NaN}. */
  public static final Interpolator<String> interpolateMagma = new ColorRamp("Magma");

  /** The sequential ColorBrewer scheme OrRd as a ramp. */
  public static final Interpolator<String> interpolateOrRd = new ColorRamp("OrRd");

  /** The sequential ColorBrewer scheme Oranges as a ramp. */
  public static final Interpolator<String> interpolateOranges = new ColorRamp("Oranges");

  /** The diverging ColorBrewer scheme PRGn as a ramp. */
  public static final Interpolator<String> interpolatePRGn = new ColorRamp("PRGn");

  /** The diverging ColorBrewer scheme PiYG as a ramp. */
  public static final Interpolator<String> interpolatePiYG = new ColorRamp("PiYG");

  /** A perceptually uniform ramp by van der Walt, Smith and Firing; null for {@code NaN}. */
  public static final Interpolator<String> interpolatePlasma = new ColorRamp("Plasma");

  /** The sequential ColorBrewer scheme PuBu as a ramp. */
  public static final Interpolator<String> interpolatePuBu = new ColorRamp("PuBu");

  /** The sequential ColorBrewer scheme PuBuGn as a ramp. */
  public static final Interpolator<String> interpolatePuBuGn = new ColorRamp("PuBuGn");

  /** The diverging ColorBrewer scheme PuOr as a ramp. */
  public static final Interpolator<String> interpolatePuOr = new ColorRamp("PuOr");

  /** The sequential ColorBrewer scheme PuRd as a ramp. */
  public static final Interpolator<String> interpolatePuRd = new ColorRamp("PuRd");

  /** The sequential ColorBrewer scheme Purples as a ramp. */
  public static final Interpolator<String> interpolatePurples = new ColorRamp("Purples");

  /** A cyclical ramp: warm, then cool. */
  public static final Interpolator<String> interpolateRainbow = new ColorRamp("Rainbow");

  /** The diverging ColorBrewer scheme RdBu as a ramp. */
  public static final Interpolator<String> interpolateRdBu = new ColorRamp("RdBu");

  /** The diverging ColorBrewer scheme RdGy as a ramp. */
  public static final Interpolator<String> interpolateRdGy = new ColorRamp("RdGy");

  /** The sequential ColorBrewer scheme RdPu as a ramp. */
  public static final Interpolator<String> interpolateRdPu = new ColorRamp("RdPu");

  /** The diverging ColorBrewer scheme RdYlBu as a ramp. */
  public static final Interpolator<String> interpolateRdYlBu = new ColorRamp("RdYlBu");

  /** The diverging ColorBrewer scheme RdYlGn as a ramp. */
  public static final Interpolator<String> interpolateRdYlGn = new ColorRamp("RdYlGn");

  /** The sequential ColorBrewer scheme Reds as a ramp. */
  public static final Interpolator<String> interpolateReds = new ColorRamp("Reds");

  /** A cyclical ramp by Jim Bumgardner and Charlie Loyd. */
  public static final Interpolator<String> interpolateSinebow = new ColorRamp("Sinebow");

  /** The diverging ColorBrewer scheme Spectral as a ramp. */
  public static final Interpolator<String> interpolateSpectral = new ColorRamp("Spectral");

  /** Anton Mikhailov's improved rainbow. */
  public static final Interpolator<String> interpolateTurbo = new ColorRamp("Turbo");

  /** A perceptually uniform ramp by van der Walt, Smith and Firing; null for {@code NaN}. */
  public static final Interpolator<String> interpolateViridis = new ColorRamp("Viridis");

  /** Half a turn of hue, from purple through red to green. */
  public static final Interpolator<String> interpolateWarm = new ColorRamp("Warm");

  /** The sequential ColorBrewer scheme YlGn as a ramp. */
  public static final Interpolator<String> interpolateYlGn = new ColorRamp("YlGn");

  /** The sequential ColorBrewer scheme YlGnBu as a ramp. */
  public static final Interpolator<String> interpolateYlGnBu = new ColorRamp("YlGnBu");

  /** The sequential ColorBrewer scheme YlOrBr as a ramp. */
  public static final Interpolator<String> interpolateYlOrBr = new ColorRamp("YlOrBr");

  /** The sequential ColorBrewer scheme YlOrRd as a ramp. */
  public static final Interpolator<String> interpolateYlOrRd = new ColorRamp("YlOrRd");

  /** The categorical ColorBrewer scheme Accent. */
  public static final List<String> schemeAccent = Scheme.categorical("Accent");

  /** The sequential ColorBrewer scheme Blues by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeBlues = Scheme.sized("Blues");

  /** The diverging ColorBrewer scheme BrBG by size: {@code get(3)} to {@code get(11)}. */
  public static final List<@Nullable List<String>> schemeBrBG = Scheme.sized("BrBG");

  /** The sequential ColorBrewer scheme BuGn by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeBuGn = Scheme.sized("BuGn");

  /** The sequential ColorBrewer scheme BuPu by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeBuPu = Scheme.sized("BuPu");

  /** Tableau's classic ten categorical colours. */
  public static final List<String> schemeCategory10 = Scheme.categorical("Category10");

  /** The categorical ColorBrewer scheme Dark2. */
  public static final List<String> schemeDark2 = Scheme.categorical("Dark2");

  /** The sequential ColorBrewer scheme GnBu by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeGnBu = Scheme.sized("GnBu");

  /** The sequential ColorBrewer scheme Greens by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeGreens = Scheme.sized("Greens");

  /** The sequential ColorBrewer scheme Greys by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeGreys = Scheme.sized("Greys");

  /** Observable's ten categorical colours. */
  public static final List<String> schemeObservable10 = Scheme.categorical("Observable10");

  /** The sequential ColorBrewer scheme OrRd by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeOrRd = Scheme.sized("OrRd");

  /** The sequential ColorBrewer scheme Oranges by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeOranges = Scheme.sized("Oranges");

  /** The diverging ColorBrewer scheme PRGn by size: {@code get(3)} to {@code get(11)}. */
  public static final List<@Nullable List<String>> schemePRGn = Scheme.sized("PRGn");

  /** The categorical ColorBrewer scheme Paired. */
  public static final List<String> schemePaired = Scheme.categorical("Paired");

  /** The categorical ColorBrewer scheme Pastel1. */
  public static final List<String> schemePastel1 = Scheme.categorical("Pastel1");

  /** The categorical ColorBrewer scheme Pastel2. */
  public static final List<String> schemePastel2 = Scheme.categorical("Pastel2");

  /** The diverging ColorBrewer scheme PiYG by size: {@code get(3)} to {@code get(11)}. */
  public static final List<@Nullable List<String>> schemePiYG = Scheme.sized("PiYG");

  /** The sequential ColorBrewer scheme PuBu by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemePuBu = Scheme.sized("PuBu");

  /** The sequential ColorBrewer scheme PuBuGn by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemePuBuGn = Scheme.sized("PuBuGn");

  /** The diverging ColorBrewer scheme PuOr by size: {@code get(3)} to {@code get(11)}. */
  public static final List<@Nullable List<String>> schemePuOr = Scheme.sized("PuOr");

  /** The sequential ColorBrewer scheme PuRd by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemePuRd = Scheme.sized("PuRd");

  /** The sequential ColorBrewer scheme Purples by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemePurples = Scheme.sized("Purples");

  /** The diverging ColorBrewer scheme RdBu by size: {@code get(3)} to {@code get(11)}. */
  public static final List<@Nullable List<String>> schemeRdBu = Scheme.sized("RdBu");

  /** The diverging ColorBrewer scheme RdGy by size: {@code get(3)} to {@code get(11)}. */
  public static final List<@Nullable List<String>> schemeRdGy = Scheme.sized("RdGy");

  /** The sequential ColorBrewer scheme RdPu by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeRdPu = Scheme.sized("RdPu");

  /** The diverging ColorBrewer scheme RdYlBu by size: {@code get(3)} to {@code get(11)}. */
  public static final List<@Nullable List<String>> schemeRdYlBu = Scheme.sized("RdYlBu");

  /** The diverging ColorBrewer scheme RdYlGn by size: {@code get(3)} to {@code get(11)}. */
  public static final List<@Nullable List<String>> schemeRdYlGn = Scheme.sized("RdYlGn");

  /** The sequential ColorBrewer scheme Reds by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeReds = Scheme.sized("Reds");

  /** The categorical ColorBrewer scheme Set1. */
  public static final List<String> schemeSet1 = Scheme.categorical("Set1");

  /** The categorical ColorBrewer scheme Set2. */
  public static final List<String> schemeSet2 = Scheme.categorical("Set2");

  /** The categorical ColorBrewer scheme Set3. */
  public static final List<String> schemeSet3 = Scheme.categorical("Set3");

  /** The diverging ColorBrewer scheme Spectral by size: {@code get(3)} to {@code get(11)}. */
  public static final List<@Nullable List<String>> schemeSpectral = Scheme.sized("Spectral");

  /** Tableau's ten categorical colours. */
  public static final List<String> schemeTableau10 = Scheme.categorical("Tableau10");

  /** The sequential ColorBrewer scheme YlGn by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeYlGn = Scheme.sized("YlGn");

  /** The sequential ColorBrewer scheme YlGnBu by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeYlGnBu = Scheme.sized("YlGnBu");

  /** The sequential ColorBrewer scheme YlOrBr by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeYlOrBr = Scheme.sized("YlOrBr");

  /** The sequential ColorBrewer scheme YlOrRd by size: {@code get(3)} to {@code get(9)}. */
  public static final List<@Nullable List<String>> schemeYlOrRd = Scheme.sized("YlOrRd");

  private Scales() {}

  /** Returns a linear scale from [0, 1] to [0, 1]. */
  public static LinearScale scaleLinear() {
    return new LinearScale(new Mapping(new Settings(Transform.Power.LINEAR, 0, 1)));
  }

  /** Returns {@link #scaleLinear()} with a range. */
  public static LinearScale scaleLinear(double... range) {
    return scaleLinear().range(range);
  }

  /** Returns {@link #scaleLinear()} with a range. */
  public static LinearScale scaleLinear(Collection<? extends Number> range) {
    return scaleLinear().range(range);
  }

  /** Returns {@link #scaleLinear()} with a range. */
  public static LinearScale.Of<String> scaleLinear(String... range) {
    return scaleLinear().range(range);
  }

  /** Returns {@link #scaleLinear()} with a range. */
  public static <R> LinearScale.Of<R> scaleLinear(Iterable<? extends R> range) {
    return scaleLinear().range(range);
  }

  /** Returns {@link #scaleLinear()} with a domain and a range. */
  public static LinearScale scaleLinear(double[] domain, double... range) {
    return scaleLinear().domain(domain).range(range);
  }

  /** Returns {@link #scaleLinear()} with a domain and a range. */
  public static LinearScale scaleLinear(double[] domain, Collection<? extends Number> range) {
    return scaleLinear().domain(domain).range(range);
  }

  /** Returns {@link #scaleLinear()} with a domain and a range. */
  public static LinearScale.Of<String> scaleLinear(double[] domain, String... range) {
    return scaleLinear().domain(domain).range(range);
  }

  /** Returns {@link #scaleLinear()} with a domain and a range. */
  public static LinearScale.Of<String> scaleLinear(double[] domain, List<? extends Color> range) {
    return scaleLinear().domain(domain).range(range);
  }

  /** Returns {@link #scaleLinear()} with a domain and a range. */
  public static <R> LinearScale.Of<R> scaleLinear(double[] domain, Iterable<? extends R> range) {
    return scaleLinear().domain(domain).range(range);
  }

  /** Returns {@link #scaleLinear()} with a domain and a range. */
  public static LinearScale scaleLinear(
      Iterable<? extends @Nullable Object> domain, double... range) {
    return scaleLinear().domain(domain).range(range);
  }

  /** Returns {@link #scaleLinear()} with a domain and a range. */
  public static LinearScale scaleLinear(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleLinear().domain(domain).range(range);
  }

  /** Returns {@link #scaleLinear()} with a domain and a range. */
  public static LinearScale.Of<String> scaleLinear(
      Iterable<? extends @Nullable Object> domain, String... range) {
    return scaleLinear().domain(domain).range(range);
  }

  /** Returns {@link #scaleLinear()} with a domain and a range. */
  public static LinearScale.Of<String> scaleLinear(
      Iterable<? extends @Nullable Object> domain, List<? extends Color> range) {
    return scaleLinear().domain(domain).range(range);
  }

  /** Returns {@link #scaleLinear()} with a domain and a range. */
  public static <R> LinearScale.Of<R> scaleLinear(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleLinear().domain(domain).range(range);
  }

  /** Returns a power scale from [0, 1] to [0, 1]. */
  public static PowScale scalePow() {
    return new PowScale(new Mapping(new Settings(Transform.Power.LINEAR, 0, 1)));
  }

  /** Returns {@link #scalePow()} with a range. */
  public static PowScale scalePow(double... range) {
    return scalePow().range(range);
  }

  /** Returns {@link #scalePow()} with a range. */
  public static PowScale scalePow(Collection<? extends Number> range) {
    return scalePow().range(range);
  }

  /** Returns {@link #scalePow()} with a range. */
  public static PowScale.Of<String> scalePow(String... range) {
    return scalePow().range(range);
  }

  /** Returns {@link #scalePow()} with a range. */
  public static <R> PowScale.Of<R> scalePow(Iterable<? extends R> range) {
    return scalePow().range(range);
  }

  /** Returns {@link #scalePow()} with a domain and a range. */
  public static PowScale scalePow(double[] domain, double... range) {
    return scalePow().domain(domain).range(range);
  }

  /** Returns {@link #scalePow()} with a domain and a range. */
  public static PowScale scalePow(double[] domain, Collection<? extends Number> range) {
    return scalePow().domain(domain).range(range);
  }

  /** Returns {@link #scalePow()} with a domain and a range. */
  public static PowScale.Of<String> scalePow(double[] domain, String... range) {
    return scalePow().domain(domain).range(range);
  }

  /** Returns {@link #scalePow()} with a domain and a range. */
  public static PowScale.Of<String> scalePow(double[] domain, List<? extends Color> range) {
    return scalePow().domain(domain).range(range);
  }

  /** Returns {@link #scalePow()} with a domain and a range. */
  public static <R> PowScale.Of<R> scalePow(double[] domain, Iterable<? extends R> range) {
    return scalePow().domain(domain).range(range);
  }

  /** Returns {@link #scalePow()} with a domain and a range. */
  public static PowScale scalePow(Iterable<? extends @Nullable Object> domain, double... range) {
    return scalePow().domain(domain).range(range);
  }

  /** Returns {@link #scalePow()} with a domain and a range. */
  public static PowScale scalePow(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scalePow().domain(domain).range(range);
  }

  /** Returns {@link #scalePow()} with a domain and a range. */
  public static PowScale.Of<String> scalePow(
      Iterable<? extends @Nullable Object> domain, String... range) {
    return scalePow().domain(domain).range(range);
  }

  /** Returns {@link #scalePow()} with a domain and a range. */
  public static PowScale.Of<String> scalePow(
      Iterable<? extends @Nullable Object> domain, List<? extends Color> range) {
    return scalePow().domain(domain).range(range);
  }

  /** Returns {@link #scalePow()} with a domain and a range. */
  public static <R> PowScale.Of<R> scalePow(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scalePow().domain(domain).range(range);
  }

  /** Returns a square-root scale from [0, 1] to [0, 1]. */
  public static PowScale scaleSqrt() {
    return new PowScale(new Mapping(new Settings(new Transform.Power(0.5), 0, 1)));
  }

  /** Returns {@link #scaleSqrt()} with a range. */
  public static PowScale scaleSqrt(double... range) {
    return scaleSqrt().range(range);
  }

  /** Returns {@link #scaleSqrt()} with a range. */
  public static PowScale scaleSqrt(Collection<? extends Number> range) {
    return scaleSqrt().range(range);
  }

  /** Returns {@link #scaleSqrt()} with a range. */
  public static PowScale.Of<String> scaleSqrt(String... range) {
    return scaleSqrt().range(range);
  }

  /** Returns {@link #scaleSqrt()} with a range. */
  public static <R> PowScale.Of<R> scaleSqrt(Iterable<? extends R> range) {
    return scaleSqrt().range(range);
  }

  /** Returns {@link #scaleSqrt()} with a domain and a range. */
  public static PowScale scaleSqrt(double[] domain, double... range) {
    return scaleSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSqrt()} with a domain and a range. */
  public static PowScale scaleSqrt(double[] domain, Collection<? extends Number> range) {
    return scaleSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSqrt()} with a domain and a range. */
  public static PowScale.Of<String> scaleSqrt(double[] domain, String... range) {
    return scaleSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSqrt()} with a domain and a range. */
  public static PowScale.Of<String> scaleSqrt(double[] domain, List<? extends Color> range) {
    return scaleSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSqrt()} with a domain and a range. */
  public static <R> PowScale.Of<R> scaleSqrt(double[] domain, Iterable<? extends R> range) {
    return scaleSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSqrt()} with a domain and a range. */
  public static PowScale scaleSqrt(Iterable<? extends @Nullable Object> domain, double... range) {
    return scaleSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSqrt()} with a domain and a range. */
  public static PowScale scaleSqrt(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSqrt()} with a domain and a range. */
  public static PowScale.Of<String> scaleSqrt(
      Iterable<? extends @Nullable Object> domain, String... range) {
    return scaleSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSqrt()} with a domain and a range. */
  public static PowScale.Of<String> scaleSqrt(
      Iterable<? extends @Nullable Object> domain, List<? extends Color> range) {
    return scaleSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSqrt()} with a domain and a range. */
  public static <R> PowScale.Of<R> scaleSqrt(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleSqrt().domain(domain).range(range);
  }

  /** Returns a logarithmic scale from [1, 10] to [0, 1]. */
  public static LogScale scaleLog() {
    return new LogScale(new Mapping(new Settings(new Transform.Log(10, false), 1, 10)));
  }

  /** Returns {@link #scaleLog()} with a range. */
  public static LogScale scaleLog(double... range) {
    return scaleLog().range(range);
  }

  /** Returns {@link #scaleLog()} with a range. */
  public static LogScale scaleLog(Collection<? extends Number> range) {
    return scaleLog().range(range);
  }

  /** Returns {@link #scaleLog()} with a range. */
  public static LogScale.Of<String> scaleLog(String... range) {
    return scaleLog().range(range);
  }

  /** Returns {@link #scaleLog()} with a range. */
  public static <R> LogScale.Of<R> scaleLog(Iterable<? extends R> range) {
    return scaleLog().range(range);
  }

  /** Returns {@link #scaleLog()} with a domain and a range. */
  public static LogScale scaleLog(double[] domain, double... range) {
    return scaleLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleLog()} with a domain and a range. */
  public static LogScale scaleLog(double[] domain, Collection<? extends Number> range) {
    return scaleLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleLog()} with a domain and a range. */
  public static LogScale.Of<String> scaleLog(double[] domain, String... range) {
    return scaleLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleLog()} with a domain and a range. */
  public static LogScale.Of<String> scaleLog(double[] domain, List<? extends Color> range) {
    return scaleLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleLog()} with a domain and a range. */
  public static <R> LogScale.Of<R> scaleLog(double[] domain, Iterable<? extends R> range) {
    return scaleLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleLog()} with a domain and a range. */
  public static LogScale scaleLog(Iterable<? extends @Nullable Object> domain, double... range) {
    return scaleLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleLog()} with a domain and a range. */
  public static LogScale scaleLog(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleLog()} with a domain and a range. */
  public static LogScale.Of<String> scaleLog(
      Iterable<? extends @Nullable Object> domain, String... range) {
    return scaleLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleLog()} with a domain and a range. */
  public static LogScale.Of<String> scaleLog(
      Iterable<? extends @Nullable Object> domain, List<? extends Color> range) {
    return scaleLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleLog()} with a domain and a range. */
  public static <R> LogScale.Of<R> scaleLog(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleLog().domain(domain).range(range);
  }

  /** Returns a symmetric logarithmic scale from [0, 1] to [0, 1]. */
  public static SymlogScale scaleSymlog() {
    return new SymlogScale(new Mapping(new Settings(new Transform.Symlog(1, false), 0, 1)));
  }

  /** Returns {@link #scaleSymlog()} with a range. */
  public static SymlogScale scaleSymlog(double... range) {
    return scaleSymlog().range(range);
  }

  /** Returns {@link #scaleSymlog()} with a range. */
  public static SymlogScale scaleSymlog(Collection<? extends Number> range) {
    return scaleSymlog().range(range);
  }

  /** Returns {@link #scaleSymlog()} with a range. */
  public static SymlogScale.Of<String> scaleSymlog(String... range) {
    return scaleSymlog().range(range);
  }

  /** Returns {@link #scaleSymlog()} with a range. */
  public static <R> SymlogScale.Of<R> scaleSymlog(Iterable<? extends R> range) {
    return scaleSymlog().range(range);
  }

  /** Returns {@link #scaleSymlog()} with a domain and a range. */
  public static SymlogScale scaleSymlog(double[] domain, double... range) {
    return scaleSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSymlog()} with a domain and a range. */
  public static SymlogScale scaleSymlog(double[] domain, Collection<? extends Number> range) {
    return scaleSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSymlog()} with a domain and a range. */
  public static SymlogScale.Of<String> scaleSymlog(double[] domain, String... range) {
    return scaleSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSymlog()} with a domain and a range. */
  public static SymlogScale.Of<String> scaleSymlog(double[] domain, List<? extends Color> range) {
    return scaleSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSymlog()} with a domain and a range. */
  public static <R> SymlogScale.Of<R> scaleSymlog(double[] domain, Iterable<? extends R> range) {
    return scaleSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSymlog()} with a domain and a range. */
  public static SymlogScale scaleSymlog(
      Iterable<? extends @Nullable Object> domain, double... range) {
    return scaleSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSymlog()} with a domain and a range. */
  public static SymlogScale scaleSymlog(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSymlog()} with a domain and a range. */
  public static SymlogScale.Of<String> scaleSymlog(
      Iterable<? extends @Nullable Object> domain, String... range) {
    return scaleSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSymlog()} with a domain and a range. */
  public static SymlogScale.Of<String> scaleSymlog(
      Iterable<? extends @Nullable Object> domain, List<? extends Color> range) {
    return scaleSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSymlog()} with a domain and a range. */
  public static <R> SymlogScale.Of<R> scaleSymlog(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleSymlog().domain(domain).range(range);
  }

  /** Returns a radial scale from [0, 1] to [0, 1]. */
  public static RadialScale scaleRadial() {
    return new RadialScale(new Mapping(new Settings(Transform.Power.LINEAR, 0, 1)));
  }

  /** Returns {@link #scaleRadial()} with a range. */
  public static RadialScale scaleRadial(double... range) {
    return scaleRadial().range(range);
  }

  /** Returns {@link #scaleRadial()} with a range. */
  public static RadialScale scaleRadial(Iterable<? extends Number> range) {
    return scaleRadial().range(range);
  }

  /** Returns {@link #scaleRadial()} with a domain and a range. */
  public static RadialScale scaleRadial(double[] domain, double... range) {
    return scaleRadial().domain(domain).range(range);
  }

  /** Returns {@link #scaleRadial()} with a domain and a range. */
  public static RadialScale scaleRadial(double[] domain, Iterable<? extends Number> range) {
    return scaleRadial().domain(domain).range(range);
  }

  /** Returns {@link #scaleRadial()} with a domain and a range. */
  public static RadialScale scaleRadial(
      Iterable<? extends @Nullable Object> domain, double... range) {
    return scaleRadial().domain(domain).range(range);
  }

  /** Returns {@link #scaleRadial()} with a domain and a range. */
  public static RadialScale scaleRadial(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends Number> range) {
    return scaleRadial().domain(domain).range(range);
  }

  /** Returns an identity scale over [0, 1]. */
  public static IdentityScale scaleIdentity() {
    return new IdentityScale(new Settings(Transform.Power.LINEAR, 0, 1));
  }

  /** Returns {@link #scaleIdentity()} with a range. */
  public static IdentityScale scaleIdentity(double... range) {
    return scaleIdentity().range(range);
  }

  /** Returns {@link #scaleIdentity()} with a range. */
  public static IdentityScale scaleIdentity(Iterable<? extends Number> range) {
    return scaleIdentity().range(range);
  }

  /** Returns a time scale in the system's zone, from 1 January 2000 to [0, 1]. */
  public static TimeScale scaleTime() {
    return TimeScale.create(false);
  }

  /** Returns {@link #scaleTime()} with a range. */
  public static TimeScale scaleTime(double... range) {
    return scaleTime().range(range);
  }

  /** Returns {@link #scaleTime()} with a range. */
  public static TimeScale scaleTime(Collection<? extends Number> range) {
    return scaleTime().range(range);
  }

  /** Returns {@link #scaleTime()} with a range. */
  public static TimeScale.Of<String> scaleTime(String... range) {
    return scaleTime().range(range);
  }

  /** Returns {@link #scaleTime()} with a range. */
  public static <R> TimeScale.Of<R> scaleTime(Iterable<? extends R> range) {
    return scaleTime().range(range);
  }

  /** Returns {@link #scaleTime()} with a domain and a range. */
  public static TimeScale scaleTime(Iterable<? extends @Nullable Object> domain, double... range) {
    return scaleTime().domain(domain).range(range);
  }

  /** Returns {@link #scaleTime()} with a domain and a range. */
  public static TimeScale scaleTime(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleTime().domain(domain).range(range);
  }

  /** Returns {@link #scaleTime()} with a domain and a range. */
  public static TimeScale.Of<String> scaleTime(
      Iterable<? extends @Nullable Object> domain, String... range) {
    return scaleTime().domain(domain).range(range);
  }

  /** Returns {@link #scaleTime()} with a domain and a range. */
  public static TimeScale.Of<String> scaleTime(
      Iterable<? extends @Nullable Object> domain, List<? extends Color> range) {
    return scaleTime().domain(domain).range(range);
  }

  /** Returns {@link #scaleTime()} with a domain and a range. */
  public static <R> TimeScale.Of<R> scaleTime(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleTime().domain(domain).range(range);
  }

  /** Returns {@link #scaleTime()} with a domain and a range. */
  public static TimeScale scaleTime(Temporal[] domain, double... range) {
    return scaleTime().domain(domain).range(range);
  }

  /** Returns {@link #scaleTime()} with a domain and a range. */
  public static TimeScale scaleTime(Temporal[] domain, Collection<? extends Number> range) {
    return scaleTime().domain(domain).range(range);
  }

  /** Returns {@link #scaleTime()} with a domain and a range. */
  public static TimeScale.Of<String> scaleTime(Temporal[] domain, String... range) {
    return scaleTime().domain(domain).range(range);
  }

  /** Returns {@link #scaleTime()} with a domain and a range. */
  public static TimeScale.Of<String> scaleTime(Temporal[] domain, List<? extends Color> range) {
    return scaleTime().domain(domain).range(range);
  }

  /** Returns {@link #scaleTime()} with a domain and a range. */
  public static <R> TimeScale.Of<R> scaleTime(Temporal[] domain, Iterable<? extends R> range) {
    return scaleTime().domain(domain).range(range);
  }

  /** Returns a time scale in UTC, from 1 January 2000 to [0, 1]. */
  public static TimeScale scaleUtc() {
    return TimeScale.create(true);
  }

  /** Returns {@link #scaleUtc()} with a range. */
  public static TimeScale scaleUtc(double... range) {
    return scaleUtc().range(range);
  }

  /** Returns {@link #scaleUtc()} with a range. */
  public static TimeScale scaleUtc(Collection<? extends Number> range) {
    return scaleUtc().range(range);
  }

  /** Returns {@link #scaleUtc()} with a range. */
  public static TimeScale.Of<String> scaleUtc(String... range) {
    return scaleUtc().range(range);
  }

  /** Returns {@link #scaleUtc()} with a range. */
  public static <R> TimeScale.Of<R> scaleUtc(Iterable<? extends R> range) {
    return scaleUtc().range(range);
  }

  /** Returns {@link #scaleUtc()} with a domain and a range. */
  public static TimeScale scaleUtc(Iterable<? extends @Nullable Object> domain, double... range) {
    return scaleUtc().domain(domain).range(range);
  }

  /** Returns {@link #scaleUtc()} with a domain and a range. */
  public static TimeScale scaleUtc(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleUtc().domain(domain).range(range);
  }

  /** Returns {@link #scaleUtc()} with a domain and a range. */
  public static TimeScale.Of<String> scaleUtc(
      Iterable<? extends @Nullable Object> domain, String... range) {
    return scaleUtc().domain(domain).range(range);
  }

  /** Returns {@link #scaleUtc()} with a domain and a range. */
  public static TimeScale.Of<String> scaleUtc(
      Iterable<? extends @Nullable Object> domain, List<? extends Color> range) {
    return scaleUtc().domain(domain).range(range);
  }

  /** Returns {@link #scaleUtc()} with a domain and a range. */
  public static <R> TimeScale.Of<R> scaleUtc(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleUtc().domain(domain).range(range);
  }

  /** Returns {@link #scaleUtc()} with a domain and a range. */
  public static TimeScale scaleUtc(Temporal[] domain, double... range) {
    return scaleUtc().domain(domain).range(range);
  }

  /** Returns {@link #scaleUtc()} with a domain and a range. */
  public static TimeScale scaleUtc(Temporal[] domain, Collection<? extends Number> range) {
    return scaleUtc().domain(domain).range(range);
  }

  /** Returns {@link #scaleUtc()} with a domain and a range. */
  public static TimeScale.Of<String> scaleUtc(Temporal[] domain, String... range) {
    return scaleUtc().domain(domain).range(range);
  }

  /** Returns {@link #scaleUtc()} with a domain and a range. */
  public static TimeScale.Of<String> scaleUtc(Temporal[] domain, List<? extends Color> range) {
    return scaleUtc().domain(domain).range(range);
  }

  /** Returns {@link #scaleUtc()} with a domain and a range. */
  public static <R> TimeScale.Of<R> scaleUtc(Temporal[] domain, Iterable<? extends R> range) {
    return scaleUtc().domain(domain).range(range);
  }

  /** Returns a linear sequential scale over [0, 1], whose interpolator gives back the fraction. */
  public static <R> SequentialScale<R> scaleSequential() {
    return new SequentialScale<>(new Settings(Transform.Power.LINEAR, 0, 1));
  }

  /** Returns {@link #scaleSequential()} with an interpolator. */
  public static <R> SequentialScale<R> scaleSequential(DoubleFunction<? extends R> interpolator) {
    return scaleSequential().interpolator(interpolator);
  }

  /** Returns {@link #scaleSequential()} with a range. */
  public static <R> SequentialScale<R> scaleSequential(Iterable<? extends R> range) {
    return scaleSequential().range(range);
  }

  /** Returns {@link #scaleSequential()} with a range. */
  public static SequentialScale<Double> scaleSequential(Collection<? extends Number> range) {
    return scaleSequential().range(range);
  }

  /** Returns {@link #scaleSequential()} with a range. */
  public static SequentialScale<Double> scaleSequential(double... range) {
    return scaleSequential().range(range);
  }

  /** Returns {@link #scaleSequential()} with a range. */
  public static SequentialScale<String> scaleSequential(String... range) {
    return scaleSequential().range(range);
  }

  /** Returns {@link #scaleSequential()} with a domain and an interpolator. */
  public static <R> SequentialScale<R> scaleSequential(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequential().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequential()} with a domain and a range. */
  public static <R> SequentialScale<R> scaleSequential(
      double[] domain, Iterable<? extends R> range) {
    return scaleSequential().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequential()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequential(
      double[] domain, Collection<? extends Number> range) {
    return scaleSequential().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequential()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequential(double[] domain, double... range) {
    return scaleSequential().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequential()} with a domain and a range. */
  public static SequentialScale<String> scaleSequential(double[] domain, String... range) {
    return scaleSequential().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequential()} with a domain and an interpolator. */
  public static <R> SequentialScale<R> scaleSequential(
      Iterable<? extends @Nullable Object> domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequential().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequential()} with a domain and a range. */
  public static <R> SequentialScale<R> scaleSequential(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleSequential().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequential()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequential(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleSequential().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequential()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequential(
      Iterable<? extends @Nullable Object> domain, double... range) {
    return scaleSequential().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequential()} with a domain and a range. */
  public static SequentialScale<String> scaleSequential(
      Iterable<? extends @Nullable Object> domain, String... range) {
    return scaleSequential().domain(domain).range(range);
  }

  /** Returns a power sequential scale over [0, 1], whose interpolator gives back the fraction. */
  public static <R> SequentialScale<R> scaleSequentialPow() {
    return new SequentialScale<>(new Settings(Transform.Power.LINEAR, 0, 1));
  }

  /** Returns {@link #scaleSequentialPow()} with an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialPow(
      DoubleFunction<? extends R> interpolator) {
    return scaleSequentialPow().interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialPow()} with a range. */
  public static <R> SequentialScale<R> scaleSequentialPow(Iterable<? extends R> range) {
    return scaleSequentialPow().range(range);
  }

  /** Returns {@link #scaleSequentialPow()} with a range. */
  public static SequentialScale<Double> scaleSequentialPow(Collection<? extends Number> range) {
    return scaleSequentialPow().range(range);
  }

  /** Returns {@link #scaleSequentialPow()} with a domain and an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialPow(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequentialPow().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialPow()} with a domain and a range. */
  public static <R> SequentialScale<R> scaleSequentialPow(
      double[] domain, Iterable<? extends R> range) {
    return scaleSequentialPow().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialPow()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequentialPow(
      double[] domain, Collection<? extends Number> range) {
    return scaleSequentialPow().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialPow()} with a domain and an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialPow(
      Iterable<? extends @Nullable Object> domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequentialPow().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialPow()} with a domain and a range. */
  public static <R> SequentialScale<R> scaleSequentialPow(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleSequentialPow().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialPow()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequentialPow(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleSequentialPow().domain(domain).range(range);
  }

  /**
   * Returns a square-root sequential scale over [0, 1], whose interpolator gives back the fraction.
   */
  public static <R> SequentialScale<R> scaleSequentialSqrt() {
    return new SequentialScale<>(new Settings(new Transform.Power(0.5), 0, 1));
  }

  /** Returns {@link #scaleSequentialSqrt()} with an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialSqrt(
      DoubleFunction<? extends R> interpolator) {
    return scaleSequentialSqrt().interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialSqrt()} with a range. */
  public static <R> SequentialScale<R> scaleSequentialSqrt(Iterable<? extends R> range) {
    return scaleSequentialSqrt().range(range);
  }

  /** Returns {@link #scaleSequentialSqrt()} with a range. */
  public static SequentialScale<Double> scaleSequentialSqrt(Collection<? extends Number> range) {
    return scaleSequentialSqrt().range(range);
  }

  /** Returns {@link #scaleSequentialSqrt()} with a domain and an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialSqrt(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequentialSqrt().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialSqrt()} with a domain and a range. */
  public static <R> SequentialScale<R> scaleSequentialSqrt(
      double[] domain, Iterable<? extends R> range) {
    return scaleSequentialSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialSqrt()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequentialSqrt(
      double[] domain, Collection<? extends Number> range) {
    return scaleSequentialSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialSqrt()} with a domain and an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialSqrt(
      Iterable<? extends @Nullable Object> domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequentialSqrt().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialSqrt()} with a domain and a range. */
  public static <R> SequentialScale<R> scaleSequentialSqrt(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleSequentialSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialSqrt()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequentialSqrt(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleSequentialSqrt().domain(domain).range(range);
  }

  /**
   * Returns a logarithmic sequential scale over [1, 10], whose interpolator gives back the
   * fraction.
   */
  public static <R> SequentialScale<R> scaleSequentialLog() {
    return new SequentialScale<>(new Settings(new Transform.Log(10, false), 1, 10));
  }

  /** Returns {@link #scaleSequentialLog()} with an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialLog(
      DoubleFunction<? extends R> interpolator) {
    return scaleSequentialLog().interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialLog()} with a range. */
  public static <R> SequentialScale<R> scaleSequentialLog(Iterable<? extends R> range) {
    return scaleSequentialLog().range(range);
  }

  /** Returns {@link #scaleSequentialLog()} with a range. */
  public static SequentialScale<Double> scaleSequentialLog(Collection<? extends Number> range) {
    return scaleSequentialLog().range(range);
  }

  /** Returns {@link #scaleSequentialLog()} with a domain and an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialLog(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequentialLog().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialLog()} with a domain and a range. */
  public static <R> SequentialScale<R> scaleSequentialLog(
      double[] domain, Iterable<? extends R> range) {
    return scaleSequentialLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialLog()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequentialLog(
      double[] domain, Collection<? extends Number> range) {
    return scaleSequentialLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialLog()} with a domain and an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialLog(
      Iterable<? extends @Nullable Object> domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequentialLog().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialLog()} with a domain and a range. */
  public static <R> SequentialScale<R> scaleSequentialLog(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleSequentialLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialLog()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequentialLog(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleSequentialLog().domain(domain).range(range);
  }

  /**
   * Returns a symmetric logarithmic sequential scale over [0, 1], whose interpolator gives back the
   * fraction.
   */
  public static <R> SequentialScale<R> scaleSequentialSymlog() {
    return new SequentialScale<>(new Settings(new Transform.Symlog(1, false), 0, 1));
  }

  /** Returns {@link #scaleSequentialSymlog()} with an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialSymlog(
      DoubleFunction<? extends R> interpolator) {
    return scaleSequentialSymlog().interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialSymlog()} with a range. */
  public static <R> SequentialScale<R> scaleSequentialSymlog(Iterable<? extends R> range) {
    return scaleSequentialSymlog().range(range);
  }

  /** Returns {@link #scaleSequentialSymlog()} with a range. */
  public static SequentialScale<Double> scaleSequentialSymlog(Collection<? extends Number> range) {
    return scaleSequentialSymlog().range(range);
  }

  /** Returns {@link #scaleSequentialSymlog()} with a domain and an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialSymlog(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequentialSymlog().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialSymlog()} with a domain and a range. */
  public static <R> SequentialScale<R> scaleSequentialSymlog(
      double[] domain, Iterable<? extends R> range) {
    return scaleSequentialSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialSymlog()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequentialSymlog(
      double[] domain, Collection<? extends Number> range) {
    return scaleSequentialSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialSymlog()} with a domain and an interpolator. */
  public static <R> SequentialScale<R> scaleSequentialSymlog(
      Iterable<? extends @Nullable Object> domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequentialSymlog().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialSymlog()} with a domain and a range. */
  public static <R> SequentialScale<R> scaleSequentialSymlog(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleSequentialSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleSequentialSymlog()} with a domain and a range. */
  public static SequentialScale<Double> scaleSequentialSymlog(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleSequentialSymlog().domain(domain).range(range);
  }

  /**
   * Returns a linear diverging scale over [0, 0.5, 1], whose interpolator gives back the fraction.
   */
  public static <R> DivergingScale<R> scaleDiverging() {
    return new DivergingScale<>(new Settings(Transform.Power.LINEAR, 0, 0.5, 1));
  }

  /** Returns {@link #scaleDiverging()} with an interpolator. */
  public static <R> DivergingScale<R> scaleDiverging(DoubleFunction<? extends R> interpolator) {
    return scaleDiverging().interpolator(interpolator);
  }

  /** Returns {@link #scaleDiverging()} with a range. */
  public static <R> DivergingScale<R> scaleDiverging(Iterable<? extends R> range) {
    return scaleDiverging().range(range);
  }

  /** Returns {@link #scaleDiverging()} with a range. */
  public static DivergingScale<Double> scaleDiverging(Collection<? extends Number> range) {
    return scaleDiverging().range(range);
  }

  /** Returns {@link #scaleDiverging()} with a range. */
  public static DivergingScale<Double> scaleDiverging(double... range) {
    return scaleDiverging().range(range);
  }

  /** Returns {@link #scaleDiverging()} with a range. */
  public static DivergingScale<String> scaleDiverging(String... range) {
    return scaleDiverging().range(range);
  }

  /** Returns {@link #scaleDiverging()} with a domain and an interpolator. */
  public static <R> DivergingScale<R> scaleDiverging(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleDiverging().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleDiverging()} with a domain and a range. */
  public static <R> DivergingScale<R> scaleDiverging(double[] domain, Iterable<? extends R> range) {
    return scaleDiverging().domain(domain).range(range);
  }

  /** Returns {@link #scaleDiverging()} with a domain and a range. */
  public static DivergingScale<Double> scaleDiverging(
      double[] domain, Collection<? extends Number> range) {
    return scaleDiverging().domain(domain).range(range);
  }

  /** Returns {@link #scaleDiverging()} with a domain and a range. */
  public static DivergingScale<Double> scaleDiverging(double[] domain, double... range) {
    return scaleDiverging().domain(domain).range(range);
  }

  /** Returns {@link #scaleDiverging()} with a domain and a range. */
  public static DivergingScale<String> scaleDiverging(double[] domain, String... range) {
    return scaleDiverging().domain(domain).range(range);
  }

  /** Returns {@link #scaleDiverging()} with a domain and an interpolator. */
  public static <R> DivergingScale<R> scaleDiverging(
      Iterable<? extends @Nullable Object> domain, DoubleFunction<? extends R> interpolator) {
    return scaleDiverging().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleDiverging()} with a domain and a range. */
  public static <R> DivergingScale<R> scaleDiverging(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleDiverging().domain(domain).range(range);
  }

  /** Returns {@link #scaleDiverging()} with a domain and a range. */
  public static DivergingScale<Double> scaleDiverging(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleDiverging().domain(domain).range(range);
  }

  /** Returns {@link #scaleDiverging()} with a domain and a range. */
  public static DivergingScale<Double> scaleDiverging(
      Iterable<? extends @Nullable Object> domain, double... range) {
    return scaleDiverging().domain(domain).range(range);
  }

  /** Returns {@link #scaleDiverging()} with a domain and a range. */
  public static DivergingScale<String> scaleDiverging(
      Iterable<? extends @Nullable Object> domain, String... range) {
    return scaleDiverging().domain(domain).range(range);
  }

  /**
   * Returns a power diverging scale over [0, 0.5, 1], whose interpolator gives back the fraction.
   */
  public static <R> DivergingScale<R> scaleDivergingPow() {
    return new DivergingScale<>(new Settings(Transform.Power.LINEAR, 0, 0.5, 1));
  }

  /** Returns {@link #scaleDivergingPow()} with an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingPow(DoubleFunction<? extends R> interpolator) {
    return scaleDivergingPow().interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingPow()} with a range. */
  public static <R> DivergingScale<R> scaleDivergingPow(Iterable<? extends R> range) {
    return scaleDivergingPow().range(range);
  }

  /** Returns {@link #scaleDivergingPow()} with a range. */
  public static DivergingScale<Double> scaleDivergingPow(Collection<? extends Number> range) {
    return scaleDivergingPow().range(range);
  }

  /** Returns {@link #scaleDivergingPow()} with a domain and an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingPow(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleDivergingPow().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingPow()} with a domain and a range. */
  public static <R> DivergingScale<R> scaleDivergingPow(
      double[] domain, Iterable<? extends R> range) {
    return scaleDivergingPow().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingPow()} with a domain and a range. */
  public static DivergingScale<Double> scaleDivergingPow(
      double[] domain, Collection<? extends Number> range) {
    return scaleDivergingPow().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingPow()} with a domain and an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingPow(
      Iterable<? extends @Nullable Object> domain, DoubleFunction<? extends R> interpolator) {
    return scaleDivergingPow().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingPow()} with a domain and a range. */
  public static <R> DivergingScale<R> scaleDivergingPow(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleDivergingPow().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingPow()} with a domain and a range. */
  public static DivergingScale<Double> scaleDivergingPow(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleDivergingPow().domain(domain).range(range);
  }

  /**
   * Returns a square-root diverging scale over [0, 0.5, 1], whose interpolator gives back the
   * fraction.
   */
  public static <R> DivergingScale<R> scaleDivergingSqrt() {
    return new DivergingScale<>(new Settings(new Transform.Power(0.5), 0, 0.5, 1));
  }

  /** Returns {@link #scaleDivergingSqrt()} with an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingSqrt(DoubleFunction<? extends R> interpolator) {
    return scaleDivergingSqrt().interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingSqrt()} with a range. */
  public static <R> DivergingScale<R> scaleDivergingSqrt(Iterable<? extends R> range) {
    return scaleDivergingSqrt().range(range);
  }

  /** Returns {@link #scaleDivergingSqrt()} with a range. */
  public static DivergingScale<Double> scaleDivergingSqrt(Collection<? extends Number> range) {
    return scaleDivergingSqrt().range(range);
  }

  /** Returns {@link #scaleDivergingSqrt()} with a domain and an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingSqrt(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleDivergingSqrt().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingSqrt()} with a domain and a range. */
  public static <R> DivergingScale<R> scaleDivergingSqrt(
      double[] domain, Iterable<? extends R> range) {
    return scaleDivergingSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingSqrt()} with a domain and a range. */
  public static DivergingScale<Double> scaleDivergingSqrt(
      double[] domain, Collection<? extends Number> range) {
    return scaleDivergingSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingSqrt()} with a domain and an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingSqrt(
      Iterable<? extends @Nullable Object> domain, DoubleFunction<? extends R> interpolator) {
    return scaleDivergingSqrt().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingSqrt()} with a domain and a range. */
  public static <R> DivergingScale<R> scaleDivergingSqrt(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleDivergingSqrt().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingSqrt()} with a domain and a range. */
  public static DivergingScale<Double> scaleDivergingSqrt(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleDivergingSqrt().domain(domain).range(range);
  }

  /**
   * Returns a logarithmic diverging scale over [0.1, 1, 10], whose interpolator gives back the
   * fraction.
   */
  public static <R> DivergingScale<R> scaleDivergingLog() {
    return new DivergingScale<>(new Settings(new Transform.Log(10, false), 0.1, 1, 10));
  }

  /** Returns {@link #scaleDivergingLog()} with an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingLog(DoubleFunction<? extends R> interpolator) {
    return scaleDivergingLog().interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingLog()} with a range. */
  public static <R> DivergingScale<R> scaleDivergingLog(Iterable<? extends R> range) {
    return scaleDivergingLog().range(range);
  }

  /** Returns {@link #scaleDivergingLog()} with a range. */
  public static DivergingScale<Double> scaleDivergingLog(Collection<? extends Number> range) {
    return scaleDivergingLog().range(range);
  }

  /** Returns {@link #scaleDivergingLog()} with a domain and an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingLog(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleDivergingLog().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingLog()} with a domain and a range. */
  public static <R> DivergingScale<R> scaleDivergingLog(
      double[] domain, Iterable<? extends R> range) {
    return scaleDivergingLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingLog()} with a domain and a range. */
  public static DivergingScale<Double> scaleDivergingLog(
      double[] domain, Collection<? extends Number> range) {
    return scaleDivergingLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingLog()} with a domain and an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingLog(
      Iterable<? extends @Nullable Object> domain, DoubleFunction<? extends R> interpolator) {
    return scaleDivergingLog().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingLog()} with a domain and a range. */
  public static <R> DivergingScale<R> scaleDivergingLog(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleDivergingLog().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingLog()} with a domain and a range. */
  public static DivergingScale<Double> scaleDivergingLog(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleDivergingLog().domain(domain).range(range);
  }

  /**
   * Returns a symmetric logarithmic diverging scale over [0, 0.5, 1], whose interpolator gives back
   * the fraction.
   */
  public static <R> DivergingScale<R> scaleDivergingSymlog() {
    return new DivergingScale<>(new Settings(new Transform.Symlog(1, false), 0, 0.5, 1));
  }

  /** Returns {@link #scaleDivergingSymlog()} with an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingSymlog(
      DoubleFunction<? extends R> interpolator) {
    return scaleDivergingSymlog().interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingSymlog()} with a range. */
  public static <R> DivergingScale<R> scaleDivergingSymlog(Iterable<? extends R> range) {
    return scaleDivergingSymlog().range(range);
  }

  /** Returns {@link #scaleDivergingSymlog()} with a range. */
  public static DivergingScale<Double> scaleDivergingSymlog(Collection<? extends Number> range) {
    return scaleDivergingSymlog().range(range);
  }

  /** Returns {@link #scaleDivergingSymlog()} with a domain and an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingSymlog(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleDivergingSymlog().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingSymlog()} with a domain and a range. */
  public static <R> DivergingScale<R> scaleDivergingSymlog(
      double[] domain, Iterable<? extends R> range) {
    return scaleDivergingSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingSymlog()} with a domain and a range. */
  public static DivergingScale<Double> scaleDivergingSymlog(
      double[] domain, Collection<? extends Number> range) {
    return scaleDivergingSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingSymlog()} with a domain and an interpolator. */
  public static <R> DivergingScale<R> scaleDivergingSymlog(
      Iterable<? extends @Nullable Object> domain, DoubleFunction<? extends R> interpolator) {
    return scaleDivergingSymlog().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleDivergingSymlog()} with a domain and a range. */
  public static <R> DivergingScale<R> scaleDivergingSymlog(
      Iterable<? extends @Nullable Object> domain, Iterable<? extends R> range) {
    return scaleDivergingSymlog().domain(domain).range(range);
  }

  /** Returns {@link #scaleDivergingSymlog()} with a domain and a range. */
  public static DivergingScale<Double> scaleDivergingSymlog(
      Iterable<? extends @Nullable Object> domain, Collection<? extends Number> range) {
    return scaleDivergingSymlog().domain(domain).range(range);
  }

  /** Returns a sequential quantile scale with an empty sample. */
  public static <R> SequentialQuantileScale<R> scaleSequentialQuantile() {
    return new SequentialQuantileScale<>();
  }

  /** Returns {@link #scaleSequentialQuantile()} with an interpolator. */
  public static <R> SequentialQuantileScale<R> scaleSequentialQuantile(
      DoubleFunction<? extends R> interpolator) {
    return scaleSequentialQuantile().interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialQuantile()} with a domain and an interpolator. */
  public static <R> SequentialQuantileScale<R> scaleSequentialQuantile(
      double[] domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequentialQuantile().domain(domain).interpolator(interpolator);
  }

  /** Returns {@link #scaleSequentialQuantile()} with a domain and an interpolator. */
  public static <R> SequentialQuantileScale<R> scaleSequentialQuantile(
      Iterable<? extends @Nullable Number> domain, DoubleFunction<? extends R> interpolator) {
    return scaleSequentialQuantile().domain(domain).interpolator(interpolator);
  }

  /** Returns a quantize scale from [0, 1] to the values 0 and 1. */
  public static <R> QuantizeScale<R> scaleQuantize() {
    return new QuantizeScale<>(scaleLinear());
  }

  /** Returns {@link #scaleQuantize()} with a range. */
  public static <R> QuantizeScale<R> scaleQuantize(Iterable<? extends R> range) {
    return scaleQuantize().range(range);
  }

  /** Returns {@link #scaleQuantize()} with a range. */
  public static <R> QuantizeScale<R> scaleQuantize(R[] range) {
    return scaleQuantize().range(range);
  }

  /** Returns {@link #scaleQuantize()} with a range. */
  public static QuantizeScale<Double> scaleQuantize(double[] range) {
    return scaleQuantize().range(range);
  }

  /** Returns {@link #scaleQuantize()} with a domain and a range. */
  public static <R> QuantizeScale<R> scaleQuantize(double[] domain, Iterable<? extends R> range) {
    return scaleQuantize().domain(domain).range(range);
  }

  /** Returns {@link #scaleQuantize()} with a domain and a range. */
  public static <R> QuantizeScale<R> scaleQuantize(double[] domain, R[] range) {
    return scaleQuantize().domain(domain).range(range);
  }

  /** Returns {@link #scaleQuantize()} with a domain and a range. */
  public static QuantizeScale<Double> scaleQuantize(double[] domain, double[] range) {
    return scaleQuantize().domain(domain).range(range);
  }

  /** Returns {@link #scaleQuantize()} with a domain and a range. */
  public static <R> QuantizeScale<R> scaleQuantize(
      Iterable<? extends @Nullable Number> domain, Iterable<? extends R> range) {
    return scaleQuantize().domain(domain).range(range);
  }

  /** Returns {@link #scaleQuantize()} with a domain and a range. */
  public static <R> QuantizeScale<R> scaleQuantize(
      Iterable<? extends @Nullable Number> domain, R[] range) {
    return scaleQuantize().domain(domain).range(range);
  }

  /** Returns {@link #scaleQuantize()} with a domain and a range. */
  public static QuantizeScale<Double> scaleQuantize(
      Iterable<? extends @Nullable Number> domain, double[] range) {
    return scaleQuantize().domain(domain).range(range);
  }

  /** Returns a quantile scale with an empty sample and range. */
  public static <R> QuantileScale<R> scaleQuantile() {
    return new QuantileScale<>();
  }

  /** Returns {@link #scaleQuantile()} with a range. */
  public static <R> QuantileScale<R> scaleQuantile(Iterable<? extends R> range) {
    return scaleQuantile().range(range);
  }

  /** Returns {@link #scaleQuantile()} with a range. */
  public static <R> QuantileScale<R> scaleQuantile(R[] range) {
    return scaleQuantile().range(range);
  }

  /** Returns {@link #scaleQuantile()} with a range. */
  public static QuantileScale<Double> scaleQuantile(double[] range) {
    return scaleQuantile().range(range);
  }

  /** Returns {@link #scaleQuantile()} with a domain and a range. */
  public static <R> QuantileScale<R> scaleQuantile(double[] domain, Iterable<? extends R> range) {
    return scaleQuantile().domain(domain).range(range);
  }

  /** Returns {@link #scaleQuantile()} with a domain and a range. */
  public static <R> QuantileScale<R> scaleQuantile(double[] domain, R[] range) {
    return scaleQuantile().domain(domain).range(range);
  }

  /** Returns {@link #scaleQuantile()} with a domain and a range. */
  public static QuantileScale<Double> scaleQuantile(double[] domain, double[] range) {
    return scaleQuantile().domain(domain).range(range);
  }

  /** Returns {@link #scaleQuantile()} with a domain and a range. */
  public static <R> QuantileScale<R> scaleQuantile(
      Iterable<? extends @Nullable Number> domain, Iterable<? extends R> range) {
    return scaleQuantile().domain(domain).range(range);
  }

  /** Returns {@link #scaleQuantile()} with a domain and a range. */
  public static <R> QuantileScale<R> scaleQuantile(
      Iterable<? extends @Nullable Number> domain, R[] range) {
    return scaleQuantile().domain(domain).range(range);
  }

  /** Returns {@link #scaleQuantile()} with a domain and a range. */
  public static QuantileScale<Double> scaleQuantile(
      Iterable<? extends @Nullable Number> domain, double[] range) {
    return scaleQuantile().domain(domain).range(range);
  }

  /** Returns a threshold scale that gives 0 below 0.5, and else 1. */
  public static <K, R> ThresholdScale<K, R> scaleThreshold() {
    return new ThresholdScale<>();
  }

  /** Returns {@link #scaleThreshold()} with a range. */
  public static <K, R> ThresholdScale<K, R> scaleThreshold(Iterable<? extends R> range) {
    return Scales.<K, R>scaleThreshold().range(range);
  }

  /** Returns {@link #scaleThreshold()} with a range. */
  public static <K, R> ThresholdScale<K, R> scaleThreshold(R[] range) {
    return Scales.<K, R>scaleThreshold().range(range);
  }

  /** Returns {@link #scaleThreshold()} with a range. */
  public static <K> ThresholdScale<K, Double> scaleThreshold(double[] range) {
    return Scales.<K, Double>scaleThreshold().range(range);
  }

  /** Returns {@link #scaleThreshold()} with a domain and a range. */
  public static <K, R> ThresholdScale<K, R> scaleThreshold(
      Iterable<? extends K> domain, Iterable<? extends R> range) {
    return scaleThreshold().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleThreshold()} with a domain and a range. */
  public static <K, R> ThresholdScale<K, R> scaleThreshold(
      Iterable<? extends K> domain, R[] range) {
    return scaleThreshold().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleThreshold()} with a domain and a range. */
  public static <K> ThresholdScale<K, Double> scaleThreshold(
      Iterable<? extends K> domain, double[] range) {
    return scaleThreshold().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleThreshold()} with a domain and a range. */
  public static <K, R> ThresholdScale<K, R> scaleThreshold(
      K[] domain, Iterable<? extends R> range) {
    return scaleThreshold().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleThreshold()} with a domain and a range. */
  public static <K, R> ThresholdScale<K, R> scaleThreshold(K[] domain, R[] range) {
    return scaleThreshold().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleThreshold()} with a domain and a range. */
  public static <K> ThresholdScale<K, Double> scaleThreshold(K[] domain, double[] range) {
    return scaleThreshold().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleThreshold()} with a domain and a range. */
  public static <R> ThresholdScale<Double, R> scaleThreshold(
      double[] domain, Iterable<? extends R> range) {
    return scaleThreshold().domain(domain).range(range);
  }

  /** Returns {@link #scaleThreshold()} with a domain and a range. */
  public static <R> ThresholdScale<Double, R> scaleThreshold(double[] domain, R[] range) {
    return scaleThreshold().domain(domain).range(range);
  }

  /** Returns {@link #scaleThreshold()} with a domain and a range. */
  public static ThresholdScale<Double, Double> scaleThreshold(double[] domain, double[] range) {
    return scaleThreshold().domain(domain).range(range);
  }

  /** Returns an ordinal scale with an empty domain and range. */
  public static <K, R> OrdinalScale<K, R> scaleOrdinal() {
    return new OrdinalScale<>();
  }

  /** Returns {@link #scaleOrdinal()} with a range. */
  public static <K, R> OrdinalScale<K, R> scaleOrdinal(Iterable<? extends R> range) {
    return Scales.<K, R>scaleOrdinal().range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a range. */
  public static <K, R> OrdinalScale<K, R> scaleOrdinal(R[] range) {
    return Scales.<K, R>scaleOrdinal().range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a range. */
  public static <K> OrdinalScale<K, Double> scaleOrdinal(double[] range) {
    return Scales.<K, Double>scaleOrdinal().range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a domain and a range. */
  public static <K, R> OrdinalScale<K, R> scaleOrdinal(
      Iterable<? extends K> domain, Iterable<? extends R> range) {
    return scaleOrdinal().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a domain and a range. */
  public static <K, R> OrdinalScale<K, R> scaleOrdinal(Iterable<? extends K> domain, R[] range) {
    return scaleOrdinal().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a domain and a range. */
  public static <K> OrdinalScale<K, Double> scaleOrdinal(
      Iterable<? extends K> domain, double[] range) {
    return scaleOrdinal().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a domain and a range. */
  public static <K, R> OrdinalScale<K, R> scaleOrdinal(K[] domain, Iterable<? extends R> range) {
    return scaleOrdinal().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a domain and a range. */
  public static <K, R> OrdinalScale<K, R> scaleOrdinal(K[] domain, R[] range) {
    return scaleOrdinal().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a domain and a range. */
  public static <K> OrdinalScale<K, Double> scaleOrdinal(K[] domain, double[] range) {
    return scaleOrdinal().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a domain and a range. */
  public static <R> OrdinalScale<Double, R> scaleOrdinal(
      double[] domain, Iterable<? extends R> range) {
    return scaleOrdinal().domain(domain).range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a domain and a range. */
  public static <R> OrdinalScale<Double, R> scaleOrdinal(double[] domain, R[] range) {
    return scaleOrdinal().domain(domain).range(range);
  }

  /** Returns {@link #scaleOrdinal()} with a domain and a range. */
  public static OrdinalScale<Double, Double> scaleOrdinal(double[] domain, double[] range) {
    return scaleOrdinal().domain(domain).range(range);
  }

  /** Returns a band scale with no keys, over [0, 1]. */
  public static <K> BandScale<K> scaleBand() {
    return new BandScale<>();
  }

  /** Returns {@link #scaleBand()} with a range. */
  public static <K> BandScale<K> scaleBand(double... range) {
    return Scales.<K>scaleBand().range(range);
  }

  /** Returns {@link #scaleBand()} with a range. */
  public static <K> BandScale<K> scaleBand(Iterable<? extends Number> range) {
    return Scales.<K>scaleBand().range(range);
  }

  /** Returns {@link #scaleBand()} with a domain and a range. */
  public static <K> BandScale<K> scaleBand(Iterable<? extends K> domain, double... range) {
    return scaleBand().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleBand()} with a domain and a range. */
  public static <K> BandScale<K> scaleBand(
      Iterable<? extends K> domain, Iterable<? extends Number> range) {
    return scaleBand().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleBand()} with a domain and a range. */
  public static <K> BandScale<K> scaleBand(K[] domain, double... range) {
    return scaleBand().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleBand()} with a domain and a range. */
  public static <K> BandScale<K> scaleBand(K[] domain, Iterable<? extends Number> range) {
    return scaleBand().<K>domain(domain).range(range);
  }

  /** Returns {@link #scaleBand()} with a domain and a range. */
  public static BandScale<Double> scaleBand(double[] domain, double... range) {
    return scaleBand().domain(domain).range(range);
  }

  /** Returns {@link #scaleBand()} with a domain and a range. */
  public static BandScale<Double> scaleBand(double[] domain, Iterable<? extends Number> range) {
    return scaleBand().domain(domain).range(range);
  }

  /** Returns a point scale with no keys, over [0, 1]. */
  public static <K> PointScale<K> scalePoint() {
    return new PointScale<>();
  }

  /** Returns {@link #scalePoint()} with a range. */
  public static <K> PointScale<K> scalePoint(double... range) {
    return Scales.<K>scalePoint().range(range);
  }

  /** Returns {@link #scalePoint()} with a range. */
  public static <K> PointScale<K> scalePoint(Iterable<? extends Number> range) {
    return Scales.<K>scalePoint().range(range);
  }

  /** Returns {@link #scalePoint()} with a domain and a range. */
  public static <K> PointScale<K> scalePoint(Iterable<? extends K> domain, double... range) {
    return scalePoint().<K>domain(domain).range(range);
  }

  /** Returns {@link #scalePoint()} with a domain and a range. */
  public static <K> PointScale<K> scalePoint(
      Iterable<? extends K> domain, Iterable<? extends Number> range) {
    return scalePoint().<K>domain(domain).range(range);
  }

  /** Returns {@link #scalePoint()} with a domain and a range. */
  public static <K> PointScale<K> scalePoint(K[] domain, double... range) {
    return scalePoint().<K>domain(domain).range(range);
  }

  /** Returns {@link #scalePoint()} with a domain and a range. */
  public static <K> PointScale<K> scalePoint(K[] domain, Iterable<? extends Number> range) {
    return scalePoint().<K>domain(domain).range(range);
  }

  /** Returns {@link #scalePoint()} with a domain and a range. */
  public static PointScale<Double> scalePoint(double[] domain, double... range) {
    return scalePoint().domain(domain).range(range);
  }

  /** Returns {@link #scalePoint()} with a domain and a range. */
  public static PointScale<Double> scalePoint(double[] domain, Iterable<? extends Number> range) {
    return scalePoint().domain(domain).range(range);
  }

  /** Returns a format that suits the ticks of a linear scale. */
  public static TickFormat tickFormat(double start, double stop, double count) {
    return tickFormat(start, stop, count, null);
  }

  /** Returns the format of a specifier; unless that has a precision, it gets the ticks' own. */
  public static TickFormat tickFormat(
      double start, double stop, double count, @Nullable String specifier) {
    return LinearTicker.INSTANCE.format(
        start, stop, count, specifier, Formats.formatDefaultLocale());
  }

  /** Returns the colour of {@link #interpolateBlues} at a fraction. */
  public static String interpolateBlues(double t) {
    return interpolateBlues.apply(t);
  }

  /** Returns the colour of {@link #interpolateBrBG} at a fraction. */
  public static String interpolateBrBG(double t) {
    return interpolateBrBG.apply(t);
  }

  /** Returns the colour of {@link #interpolateBuGn} at a fraction. */
  public static String interpolateBuGn(double t) {
    return interpolateBuGn.apply(t);
  }

  /** Returns the colour of {@link #interpolateBuPu} at a fraction. */
  public static String interpolateBuPu(double t) {
    return interpolateBuPu.apply(t);
  }

  /** Returns the colour of {@link #interpolateCividis} at a fraction. */
  public static String interpolateCividis(double t) {
    return interpolateCividis.apply(t);
  }

  /** Returns the colour of {@link #interpolateCool} at a fraction. */
  public static String interpolateCool(double t) {
    return interpolateCool.apply(t);
  }

  /** Returns the colour of {@link #interpolateCubehelixDefault} at a fraction. */
  public static String interpolateCubehelixDefault(double t) {
    return interpolateCubehelixDefault.apply(t);
  }

  /** Returns the colour of {@link #interpolateGnBu} at a fraction. */
  public static String interpolateGnBu(double t) {
    return interpolateGnBu.apply(t);
  }

  /** Returns the colour of {@link #interpolateGreens} at a fraction. */
  public static String interpolateGreens(double t) {
    return interpolateGreens.apply(t);
  }

  /** Returns the colour of {@link #interpolateGreys} at a fraction. */
  public static String interpolateGreys(double t) {
    return interpolateGreys.apply(t);
  }

  /** Returns the colour of {@link #interpolateInferno} at a fraction. */
  public static String interpolateInferno(double t) {
    return interpolateInferno.apply(t);
  }

  /** Returns the colour of {@link #interpolateMagma} at a fraction. */
  public static String interpolateMagma(double t) {
    return interpolateMagma.apply(t);
  }

  /** Returns the colour of {@link #interpolateOrRd} at a fraction. */
  public static String interpolateOrRd(double t) {
    return interpolateOrRd.apply(t);
  }

  /** Returns the colour of {@link #interpolateOranges} at a fraction. */
  public static String interpolateOranges(double t) {
    return interpolateOranges.apply(t);
  }

  /** Returns the colour of {@link #interpolatePRGn} at a fraction. */
  public static String interpolatePRGn(double t) {
    return interpolatePRGn.apply(t);
  }

  /** Returns the colour of {@link #interpolatePiYG} at a fraction. */
  public static String interpolatePiYG(double t) {
    return interpolatePiYG.apply(t);
  }

  /** Returns the colour of {@link #interpolatePlasma} at a fraction. */
  public static String interpolatePlasma(double t) {
    return interpolatePlasma.apply(t);
  }

  /** Returns the colour of {@link #interpolatePuBu} at a fraction. */
  public static String interpolatePuBu(double t) {
    return interpolatePuBu.apply(t);
  }

  /** Returns the colour of {@link #interpolatePuBuGn} at a fraction. */
  public static String interpolatePuBuGn(double t) {
    return interpolatePuBuGn.apply(t);
  }

  /** Returns the colour of {@link #interpolatePuOr} at a fraction. */
  public static String interpolatePuOr(double t) {
    return interpolatePuOr.apply(t);
  }

  /** Returns the colour of {@link #interpolatePuRd} at a fraction. */
  public static String interpolatePuRd(double t) {
    return interpolatePuRd.apply(t);
  }

  /** Returns the colour of {@link #interpolatePurples} at a fraction. */
  public static String interpolatePurples(double t) {
    return interpolatePurples.apply(t);
  }

  /** Returns the colour of {@link #interpolateRainbow} at a fraction. */
  public static String interpolateRainbow(double t) {
    return interpolateRainbow.apply(t);
  }

  /** Returns the colour of {@link #interpolateRdBu} at a fraction. */
  public static String interpolateRdBu(double t) {
    return interpolateRdBu.apply(t);
  }

  /** Returns the colour of {@link #interpolateRdGy} at a fraction. */
  public static String interpolateRdGy(double t) {
    return interpolateRdGy.apply(t);
  }

  /** Returns the colour of {@link #interpolateRdPu} at a fraction. */
  public static String interpolateRdPu(double t) {
    return interpolateRdPu.apply(t);
  }

  /** Returns the colour of {@link #interpolateRdYlBu} at a fraction. */
  public static String interpolateRdYlBu(double t) {
    return interpolateRdYlBu.apply(t);
  }

  /** Returns the colour of {@link #interpolateRdYlGn} at a fraction. */
  public static String interpolateRdYlGn(double t) {
    return interpolateRdYlGn.apply(t);
  }

  /** Returns the colour of {@link #interpolateReds} at a fraction. */
  public static String interpolateReds(double t) {
    return interpolateReds.apply(t);
  }

  /** Returns the colour of {@link #interpolateSinebow} at a fraction. */
  public static String interpolateSinebow(double t) {
    return interpolateSinebow.apply(t);
  }

  /** Returns the colour of {@link #interpolateSpectral} at a fraction. */
  public static String interpolateSpectral(double t) {
    return interpolateSpectral.apply(t);
  }

  /** Returns the colour of {@link #interpolateTurbo} at a fraction. */
  public static String interpolateTurbo(double t) {
    return interpolateTurbo.apply(t);
  }

  /** Returns the colour of {@link #interpolateViridis} at a fraction. */
  public static String interpolateViridis(double t) {
    return interpolateViridis.apply(t);
  }

  /** Returns the colour of {@link #interpolateWarm} at a fraction. */
  public static String interpolateWarm(double t) {
    return interpolateWarm.apply(t);
  }

  /** Returns the colour of {@link #interpolateYlGn} at a fraction. */
  public static String interpolateYlGn(double t) {
    return interpolateYlGn.apply(t);
  }

  /** Returns the colour of {@link #interpolateYlGnBu} at a fraction. */
  public static String interpolateYlGnBu(double t) {
    return interpolateYlGnBu.apply(t);
  }

  /** Returns the colour of {@link #interpolateYlOrBr} at a fraction. */
  public static String interpolateYlOrBr(double t) {
    return interpolateYlOrBr.apply(t);
  }

  /** Returns the colour of {@link #interpolateYlOrRd} at a fraction. */
  public static String interpolateYlOrRd(double t) {
    return interpolateYlOrRd.apply(t);
  }
}
