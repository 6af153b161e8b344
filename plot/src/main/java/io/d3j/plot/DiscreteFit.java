package io.d3j.plot;

import io.d3j.array.Limits;
import io.d3j.scale.BandScale;
import io.d3j.scale.Scales;
import io.d3j.shape.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scale of categories: bands, points, or a list of outputs. */
final class DiscreteFit extends FittedScale {
  /** Rounding bands to whole pixels may leave this many unused. */
  private static final double MOST_WASTED_PIXELS = 30;

  private final ScaleType type;
  private final List<@Nullable Object> domain;
  private final Map<@Nullable Object, Integer> places = new HashMap<>();
  private List<?> outputs = List.of();
  private double bandwidth;

  DiscreteFit(
      ScaleOptions options, ScaleType type, List<@Nullable Object> domain, boolean filledSymbols) {
    super(options);
    this.type = type;
    this.domain = new ArrayList<>(new LinkedHashSet<>(domain));
    if (options.reverse) {
      Collections.reverse(this.domain);
    }
    this.domain.forEach(key -> places.put(key, places.size()));
    if (options.name == ScaleName.SYMBOL) {
      outputs =
          options.range != null
              ? options.range
              : filledSymbols ? Shapes.symbolsFill : Shapes.symbolsStroke;
    } else if (options.name == ScaleName.COLOR) {
      boolean categorical =
          type != ScaleType.ORDINAL
              && options.range == null
              && options.scheme == null
              && options.ramp == null;
      outputs =
          categorical
              ? Scales.schemeObservable10
              : options.swatches(places.size(), Scales.interpolateTurbo);
    } else if (!options.name.isPosition()) {
      double top = options.name == ScaleName.R ? 9 : 1;
      outputs =
          options.range != null
              ? options.range
              : IntStream.rangeClosed(1, places.size())
                  .mapToObj(i -> top * i / places.size())
                  .toList();
    }
  }

  @Override
  void fit(double start, double end) {
    double[] given = options.numericRange();
    double[] range = given != null ? given : new double[] {start, end};
    boolean band = type == ScaleType.BAND;
    double inner = !band ? 1 : Double.isNaN(options.paddingInner) ? 0.1 : options.paddingInner;
    double outer =
        !Double.isNaN(options.paddingOuter)
            ? options.paddingOuter
            : options.name.isFacet() ? 0 : band ? 0.1 : 0.5;
    List<Integer> indices = IntStream.range(0, domain.size()).boxed().toList();
    BandScale<Integer> bands =
        Scales.scaleBand(indices, range[0], range[range.length - 1])
            .paddingInner(inner)
            .paddingOuter(outer)
            .align(options.align);
    double wasted =
        (bands.step() - Math.floor(bands.step())) * Math.max(1, domain.size() - inner + 2 * outer);
    bands.round(options.round != null ? options.round : wasted <= MOST_WASTED_PIXELS);
    bandwidth = bands.bandwidth();
    outputs = indices.stream().map(bands::position).toList();
  }

  /** Returns a category's place in the domain, or -1. */
  int place(@Nullable Object key) {
    return places.getOrDefault(key, -1);
  }

  double position(int place) {
    return Values.number(outputs.get(place));
  }

  @Override
  List<@Nullable Object> domain() {
    return domain;
  }

  @Override
  double bandwidth() {
    return bandwidth;
  }

  @Override
  @Nullable Object output(Column input, int row) {
    int place = place(input.get(row));
    return place < 0 || outputs.isEmpty() ? options.unknown : outputs.get(place % outputs.size());
  }

  @Override
  List<Tick> ticks(TickOptions ticks, double count) {
    Column values = ticks.values != null ? ticks.values : thinned(ticks, count);
    boolean regular = options.interval != null || ticks.interval != null;
    List<String> labels =
        regular && values.isTemporal()
            ? ticks.labels(values, options.zone)
            : ticks.plainLabels(values, options.zone);
    List<Tick> result = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      int place = place(values.get(i));
      if (place >= 0) {
        result.add(
            new Tick(
                Objects.requireNonNullElse(values.get(i), ""),
                options.name.isPosition() ? position(place) + bandwidth / 2 : place,
                labels.get(i)));
      }
    }
    return result;
  }

  /** Steps of an interval can be told from their neighbours, so only the round ones need a tick. */
  private Column thinned(TickOptions ticks, double count) {
    Column all = Column.of(domain.size(), domain::get);
    boolean asked = ticks.interval != null || ticks.count >= 0;
    boolean crowded =
        options.interval != null && options.name.isPosition() && domain.size() > 2 * count;
    if (ticks.count == 0) {
      return all.take(new int[0]);
    }
    if (all.isCategorical() || !(asked || crowded)) {
      return all;
    }
    var continuous =
        new ContinuousFit(
            new ScaleOptions(options.name).zone(options.zone),
            all.isTemporal() ? ScaleType.UTC : ScaleType.LINEAR,
            List.of(all),
            Limits.DEFAULT);
    int[] round =
        continuous.ticks(ticks, count).stream()
            .mapToInt(tick -> place(tick.value()))
            .filter(place -> place >= 0)
            .toArray();
    if (round.length > 1) {
      return all.take(round);
    }
    int stride = (int) Math.ceil(domain.size() / Math.max(1, count));
    return all.take(Rows.filter(Rows.all(domain.size()), place -> place % stride == 0));
  }
}
