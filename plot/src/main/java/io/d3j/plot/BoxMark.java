package io.d3j.plot;

import io.d3j.array.ArrayOps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tukey's box plot of each category: the quartiles, the median, whiskers to the last values within
 * one and a half times the box's length, and a dot for each value beyond.
 *
 * @param <D> the type of the data
 */
public final class BoxMark<D> extends DataMark<D, BoxMark<D>> {
  private final String along;

  BoxMark(@Nullable Iterable<D> data, String along) {
    super(data);
    this.along = along;
  }

  @Override
  String kind() {
    return "box";
  }

  @Override
  void supplyDefaults(Dataset<D> source, Sheet sheet) {
    supplyValues(source, sheet, along, false);
  }

  @Override
  List<Layer> layers(Scene scene) {
    Sheet sheet = read(dataset());
    sheet.put(along, sheet.require(along, "A box plot").parsed());
    String across = SpanMark.other(along);
    RuleMark<D> whiskers =
        new RuleMark<D>(null, false, across)
            .inherit(this)
            .transform(
                summary(sheet)
                    .reduce(along + "1", whisker(false))
                    .reduce(along + "2", whisker(true)));
    RectMark<D> box =
        new RectMark<D>(null, "bar", along)
            .inherit(this)
            .transform(
                summary(sheet)
                    .reduce(along + "1", Reducer.quantile(0.25))
                    .reduce(along + "2", Reducer.quantile(0.75)));
    RuleMark<D> median =
        new RuleMark<D>(null, true, along)
            .inherit(this)
            .transform(summary(sheet).reduce(along, Reducer.MEDIAN));
    DotMark<D> outliers =
        new DotMark<D>(null, "").inherit(this).transform(MarkTransform.of(this::keepOutliers));
    if (!sheet.has("fill")) {
      box.constants.putIfAbsent("fill", "#ccc");
    }
    median.constants.putIfAbsent("strokeWidth", 2.0);
    List<Layer> layers = new ArrayList<>();
    for (DataMark<D, ?> part : List.<DataMark<D, ?>>of(whiskers, box, median, outliers)) {
      Sheet own = sheet.copy();
      String unused = part.equals(box) ? "stroke" : "fill";
      // The colour that a part does not show must still split its groups as it does the others'.
      Column series = sheet.z();
      if (series != null) {
        own.put("z", series);
      }
      own.columns.remove(unused);
      part.constants.remove(unused);
      layers.add(part.layer(own, scene));
    }
    return layers;
  }

  private GroupTransform summary(Sheet sheet) {
    String across = SpanMark.other(along);
    return sheet.has(across) ? new GroupTransform(along, across) : new GroupTransform(along);
  }

  private static double[] fences(double[] values) {
    double low = ArrayOps.quantile(values, 0.25);
    double high = ArrayOps.quantile(values, 0.75);
    return new double[] {low * 2.5 - high * 1.5, high * 2.5 - low * 1.5};
  }

  private static Reducer whisker(boolean upper) {
    return Reducer.location(
        values -> {
          double[] fences = fences(values);
          double[] inside =
              Arrays.stream(values)
                  .filter(value -> value >= fences[0] && value <= fences[1])
                  .toArray();
          return upper ? ArrayOps.max(inside) : ArrayOps.min(inside);
        });
  }

  private void keepOutliers(Sheet sheet) {
    Column values = sheet.require(along, "A box plot");
    boolean[] outside = new boolean[sheet.size];
    for (int[] group : Rows.split(sheet.series(), sheet.find(SpanMark.other(along)))) {
      double[] fences = fences(values.present(group));
      for (int row : group) {
        outside[row] = values.number(row) < fences[0] || values.number(row) > fences[1];
      }
    }
    sheet.rows = Rows.filter(sheet.rows, row -> outside[row]);
  }
}
