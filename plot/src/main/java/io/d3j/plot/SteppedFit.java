package io.d3j.plot;

import io.d3j.array.ArrayOps;
import io.d3j.scale.Scales;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scale that cuts numbers into classes at thresholds. */
final class SteppedFit extends FittedScale {
  final List<Object> outputs;
  private final double[] thresholds;

  SteppedFit(ScaleOptions options, ScaleType type, List<Column> inputs) {
    super(options);
    double[] given = options.domain == null ? null : options.domain.numbers();
    List<?> listed = options.range != null ? options.range : options.scheme;
    int classes = options.classes > 0 ? options.classes : listed != null ? listed.size() : 5;
    if (type == ScaleType.THRESHOLD) {
      thresholds = given != null ? given : new double[] {0};
    } else {
      double[] values =
          given != null
              ? given
              : inputs.stream()
                  .flatMapToDouble(input -> Arrays.stream(input.numbers()))
                  .filter(Double::isFinite)
                  .toArray();
      thresholds = values.length == 0 ? values : cut(values, type, classes, listed != null);
    }
    for (int i = 1; i < thresholds.length; i++) {
      if (!(thresholds[i - 1] <= thresholds[i])) {
        throw new IllegalArgumentException(
            "The thresholds "
                + Arrays.toString(thresholds)
                + " are out of order: give them ascending");
      }
    }
    int count = thresholds.length + 1;
    boolean brewer = listed == null && options.ramp == null && count >= 3 && count <= 11;
    outputs =
        new ArrayList<>(
            brewer
                ? Scales.schemeRdYlBu.get(count)
                : options.swatches(count, Scales.interpolateRdYlBu));
    if (outputs.size() < count) {
      throw new IllegalArgumentException(
          "The "
              + options.name.key()
              + " scale has "
              + count
              + " classes but "
              + outputs.size()
              + " outputs: give one for each");
    }
    if (options.reverse) {
      Collections.reverse(outputs);
    }
  }

  private static double[] cut(double[] values, ScaleType type, int classes, boolean exactCount) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double min = sorted[0];
    double max = sorted[sorted.length - 1];
    if (type == ScaleType.QUANTIZE && !exactCount) {
      return Arrays.stream(ArrayOps.ticks(min, max, classes))
          .filter(t -> t > min && t < max)
          .toArray();
    }
    return IntStream.range(1, classes)
        .mapToDouble(i -> (double) i / classes)
        .map(
            p ->
                type == ScaleType.QUANTILE
                    ? ArrayOps.quantileSorted(sorted, p)
                    : min + (max - min) * p)
        .toArray();
  }

  @Override
  List<@Nullable Object> domain() {
    return new ArrayList<>(Arrays.stream(thresholds).boxed().toList());
  }

  @Override
  @Nullable Object output(Column input, int row) {
    double value = input.number(row);
    return Double.isNaN(value)
        ? options.unknown
        : outputs.get(ArrayOps.bisectRight(thresholds, value));
  }

  @Override
  List<Tick> ticks(TickOptions ticks, double count) {
    List<String> labels =
        ticks.plainLabels(
            Column.of(thresholds, options.domain != null && options.domain.isTemporal()),
            options.zone);
    return IntStream.range(0, thresholds.length)
        .mapToObj(i -> new Tick(thresholds[i], (i + 1.0) / (thresholds.length + 1), labels.get(i)))
        .toList();
  }
}
