package io.d3j.plot;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.path.Path;
import io.d3j.selection.Selection;
import io.d3j.shape.Curve;
import io.d3j.shape.Shapes;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * The least-squares line of each series, with the confidence band of its mean. It is fitted on the
 * screen, so on a log scale it fits the logarithms.
 *
 * @param <D> the type of the data
 */
public final class RegressionMark<D> extends DataMark<D, RegressionMark<D>> {
  private final String dependent;
  private double confidence = 0.95;
  private double precision = 4;

  RegressionMark(@Nullable Iterable<D> data, String dependent) {
    super(data);
    this.dependent = dependent;
  }

  /** Sets the confidence level; 0.95 by default, and 0 for no band. */
  public RegressionMark<D> ci(double level) {
    if (!(level >= 0 && level < 1)) {
      throw Checks.invalid("confidence level", level, "a number from 0 up to 1");
    }
    confidence = level;
    return this;
  }

  /** Sets the distance between the points of the band; 4 by default. */
  public RegressionMark<D> precision(double pixels) {
    precision = Checks.positive("precision", pixels);
    return this;
  }

  @Override
  String kind() {
    return "linear-regression";
  }

  @Override
  Set<String> positions() {
    return Set.of("x", "y");
  }

  @Override
  boolean isSeries() {
    return true;
  }

  @Override
  void supplyDefaults(Dataset<D> source, Sheet sheet) {
    supplyValues(source, sheet, dependent, true);
  }

  @Override
  void finish(Sheet sheet, Scene scene) {
    if (!constants.containsKey("fill")) {
      sheet.fallBack("fill", "stroke");
    }
  }

  @Override
  Map<String, Object> defaultStyle(Layer layer) {
    return Map.of(
        "fill",
        constants.getOrDefault("stroke", "currentColor"),
        "fillOpacity",
        0.1,
        "stroke",
        "currentColor",
        "strokeWidth",
        1.5,
        "strokeLinejoin",
        "round",
        "strokeLinecap",
        "round");
  }

  @Override
  void drawRows(Selection<Object> group, int[] rows, IntPredicate shown, Layer layer, Scene scene) {
    if (layer.sheet.size == 0) {
      return;
    }
    double[] u = layer.requireCenters(SpanMark.other(dependent), "A regression");
    double[] v = layer.requireCenters(dependent, "A regression");
    for (int[] series : Rows.split(Rows.filter(rows, shown), layer.sheet.z())) {
      var fit = new SimpleRegression();
      for (int row : series) {
        fit.addData(u[row], v[row]);
      }
      if (!Double.isFinite(fit.getSlope())) {
        continue;
      }
      var inputs = Arrays.stream(series).mapToDouble(row -> u[row]).summaryStatistics();
      int[] first = {series[0]};
      if (confidence > 0 && series.length > 2) {
        Selection<Integer> band =
            append(group, "path", first).attr("d", band(fit, inputs, scene.figure.limits));
        applyChannels(band, layer, scene);
        band.attr("stroke", "none");
      }
      double[] ends = {inputs.getMin(), inputs.getMax()};
      var path = new Path();
      trace(Shapes.curveLinear.apply(path), Rows.all(2), ends, fit::predict);
      Selection<Integer> line = append(group, "path", first).attr("d", path.toString());
      applyChannels(line, layer, scene);
      line.attr("fill", "none");
    }
  }

  private String band(SimpleRegression fit, DoubleSummaryStatistics inputs, Limits limits) {
    double t =
        new TDistribution(null, fit.getN() - 2.0)
            .inverseCumulativeProbability((1 + confidence) / 2);
    DoubleUnaryOperator error =
        at ->
            t
                * Math.sqrt(
                    fit.getMeanSquareError()
                        * (1.0 / fit.getN()
                            + (at - inputs.getAverage())
                                * (at - inputs.getAverage())
                                / fit.getXSumSquares()));
    double steps = Math.max(1, Math.ceil((inputs.getMax() - inputs.getMin()) / precision - 0.5));
    limits.check(Limit.TICKS, steps, "The number of points in a confidence band");
    double[] samples = new double[(int) steps + 1];
    Arrays.setAll(samples, i -> i == steps ? inputs.getMax() : inputs.getMin() + i * precision);
    var path = new Path(3);
    Curve outline = Shapes.curveLinear.apply(path);
    outline.areaStart();
    trace(
        outline,
        Rows.all(samples.length),
        samples,
        at -> fit.predict(at) - error.applyAsDouble(at));
    trace(
        outline,
        Rows.reverse(Rows.all(samples.length)),
        samples,
        at -> fit.predict(at) + error.applyAsDouble(at));
    outline.areaEnd();
    return path.toString();
  }

  private void trace(Curve curve, int[] order, double[] inputs, DoubleUnaryOperator function) {
    IntToDoubleFunction input = i -> inputs[i];
    IntToDoubleFunction output = i -> function.applyAsDouble(inputs[i]);
    SeriesPaths.line(
        curve,
        order,
        dependent.equals("y") ? input : output,
        dependent.equals("y") ? output : input);
  }
}
