package io.d3j.plot;

import io.d3j.array.ArrayOps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out one scale's type, domain and label from its options and the channels bound to it. */
final class ScaleInference {
  private static final double LARGEST_RADIUS = 30;

  private final Scene scene;
  private final ScaleName name;
  private final ScaleOptions options;
  private final List<Layer> users = new ArrayList<>();
  private final List<Column> inputs = new ArrayList<>();

  ScaleInference(Scene scene, ScaleName name) {
    this.scene = scene;
    this.name = name;
    this.options = scene.figure.options(name);
    for (Layer layer : scene.layers) {
      List<Column> bound = layer.inputsOf(name);
      if (!bound.isEmpty()) {
        users.add(layer);
      }
      inputs.addAll(bound);
    }
  }

  /** Returns the scale, or null if nothing calls for it. */
  @Nullable FittedScale infer() {
    if (inputs.isEmpty() && options.domain == null) {
      return null;
    }
    ScaleType type = type();
    if (type.isStepped() && name.isPosition()) {
      throw new IllegalArgumentException(
          "The " + name.key() + " scale cannot be " + type + ": that type is for colours");
    }
    FittedScale scale =
        type.isDiscrete()
            ? new DiscreteFit(options, type, categories(), users.stream().allMatch(Layer::isFilled))
            : type.isStepped()
                ? new SteppedFit(options, type, inputs)
                : new ContinuousFit(options, type, inputs, scene.figure.limits);
    if (name == ScaleName.R && scale instanceof ContinuousFit radius) {
      fitRadius(radius, type);
    }
    if (options.type == ScaleType.LOG
        && inputs.stream()
            .anyMatch(input -> Arrays.stream(input.numbers()).anyMatch(v -> v == 0))) {
      scene.warn(
          "The "
              + name.key()
              + " scale is logarithmic, so its zeros are left out. Use ScaleType.SYMLOG; for bars, set "
              + name.key()
              + "1 to a positive baseline.");
    }
    if (!type.isDiscrete()) {
      warnOfUnreadValues();
    }
    scale.inferredLabel = label(type);
    return scale;
  }

  private ScaleType type() {
    boolean banded =
        name.isFacet() || users.stream().anyMatch(layer -> layer.mark.needsBand(layer, name));
    ScaleType given = options.type;
    if (banded
        && given != null
        && given != ScaleType.BAND
        && given != ScaleType.ORDINAL
        && given != ScaleType.CATEGORICAL) {
      throw new IllegalArgumentException(
          "The "
              + name.key()
              + " scale is "
              + given
              + ", but bars, cells, ticks and facets need BAND: use rect or rule on a continuous scale");
    }
    if (given != null) {
      return banded ? ScaleType.BAND : given;
    }
    ScaleType inferred = banded ? ScaleType.BAND : inferType();
    if (inferred.isDiscrete() && options.domain == null) {
      warnOfMistakes();
    }
    return inferred;
  }

  private ScaleType inferType() {
    Column domain = options.domain;
    List<Column> evidence = domain != null ? List.of(domain) : inputs;
    if (name == ScaleName.SYMBOL
        || options.scheme != null
        || evidence.stream().anyMatch(Column::isCategorical)
        || (domain != null && listsEveryValue(domain))) {
      return ScaleType.CATEGORICAL;
    }
    if (name == ScaleName.R) {
      return ScaleType.SQRT;
    }
    if (evidence.stream().anyMatch(Column::isTemporal)) {
      return ScaleType.UTC;
    }
    return name == ScaleName.COLOR && !Double.isNaN(options.pivot)
        ? ScaleType.DIVERGING
        : ScaleType.LINEAR;
  }

  /** Tells a list of numeric categories from the stops of a piecewise scale. */
  private boolean listsEveryValue(Column domain) {
    return domain.size() != 2
        && inputs.stream().allMatch(input -> input.all(keys(domain)::contains));
  }

  private void warnOfUnreadValues() {
    for (Column input : inputs) {
      if (input.isCategorical() && input.all(value -> Double.isNaN(Values.number(value)))) {
        scene.warn(
            "The "
                + name.key()
                + " scale takes numbers or dates, so values such as \""
                + input.first()
                + "\" are left out. Convert them in an accessor: utcParse reads dates that are not in ISO 8601.");
      }
    }
  }

  private void warnOfMistakes() {
    String key = name.key();
    String silence =
        " If they are categories, say so with ." + key + "(s -> s.type(ScaleType.ORDINAL)).";
    for (Column input : inputs) {
      boolean mayBeText = input.isCategorical() && !name.isFacet();
      String subject =
          "The "
              + key
              + " scale is ordinal because "
              + (input.label() == null ? "a channel" : "\"" + input.label() + "\"");
      if (input.isTemporal() && options.interval == null && !name.isFacet() && name.isPosition()) {
        scene.warn(
            "The "
                + key
                + " scale is ordinal but holds dates, so gaps in time do not show. Set its interval, as in ."
                + key
                + "(s -> s.interval(utcDay)), or use rect."
                + silence);
      } else if (mayBeText && TextValues.allText(input, TextValues::isNumber)) {
        scene.warn(
            subject
                + " holds numbers as text, such as \""
                + input.first()
                + "\". Read them with d -> d.number(column), or load the file with autoType."
                + silence);
      } else if (mayBeText && TextValues.allText(input, TextValues::isDate)) {
        scene.warn(
            subject
                + " holds dates as text, such as \""
                + input.first()
                + "\". Read them with d -> d.instant(column), or parse them with utcParse."
                + silence);
      }
    }
  }

  private List<@Nullable Object> categories() {
    if (options.domain != null) {
      return new ArrayList<>(keys(options.domain));
    }
    for (Layer layer : users) {
      DomainOrder order = layer.mark.domainOrder(name);
      if (order != null) {
        return order.sort(layer.inputsOf(name).get(0), layer);
      }
    }
    Set<@Nullable Object> distinct = new LinkedHashSet<>();
    inputs.forEach(input -> distinct.addAll(keys(input)));
    List<@Nullable Object> sorted = new ArrayList<>(distinct);
    sorted.sort(Values::compare);
    Column present = Column.of(sorted.size(), sorted::get);
    if (options.interval != null && present.first() != null) {
      double[] extent = ArrayOps.extent(present.numbers());
      double[] steps = options.interval.cover(extent[0], extent[1], scene.figure.limits);
      return new ArrayList<>(keys(present.with(Arrays.copyOf(steps, steps.length - 1))));
    }
    return sorted;
  }

  private static Set<@Nullable Object> keys(Column column) {
    Set<@Nullable Object> keys = new LinkedHashSet<>();
    for (int i = 0; i < column.size(); i++) {
      keys.add(column.get(i));
    }
    return keys;
  }

  /**
   * Gives the first quartile a radius of three pixels, unless that makes the largest dot too large.
   */
  private void fitRadius(ContinuousFit scale, ScaleType type) {
    double[] quartiles =
        inputs.stream()
            .mapToDouble(
                input ->
                    ArrayOps.quantile(
                        Arrays.stream(input.numbers()).filter(v -> v > 0).toArray(), 0.25))
            .toArray();
    double[] stops = scale.stops();
    double quartile = ArrayOps.median(quartiles);
    double first = type == ScaleType.LOG ? 1 : 3 * Math.sqrt(stops[0] / quartile);
    double last = 3 * Math.sqrt(stops[stops.length - 1] / quartile);
    double shrink = Math.min(1, LARGEST_RADIUS / Math.max(first, last));
    scale.fit(first * shrink, last * shrink);
    for (Layer layer : users) {
      if (layer.sheet.defaults.get("largestRadius") instanceof Double largest) {
        scale.fit(0, largest);
      }
    }
  }

  private String label(ScaleType type) {
    List<String> labels =
        inputs.stream().map(Column::label).filter(Objects::nonNull).distinct().toList();
    String label = labels.size() == 1 ? labels.get(0) : "";
    boolean obvious =
        (type == ScaleType.UTC || options.interval instanceof Interval.OfTime)
            && name.isPosition()
            && Set.of("date", "time", "year").contains(label.toLowerCase(Locale.ROOT));
    return obvious || label.isEmpty() ? "" : options.percent ? label + " (%)" : label;
  }
}
