package io.d3j.plot;

import io.d3j.geo.Feature;
import io.d3j.geo.FeatureCollection;
import io.d3j.geo.Geo;
import io.d3j.geo.GeoObject;
import io.d3j.geo.Sphere;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Makes marks, transforms and plots, with the names of <a
 * href="https://observablehq.com/plot/">Observable Plot</a>.
 *
 * <pre>{@code
 * Plot.dot(rows).x("weight").y(Row::height).plot().writeTo(file);
 * Plot.plot().grid(true).marks(Plot.ruleY(0), Plot.lineY(prices));
 * }</pre>
 */
public final class Plot {
  private Plot() {}

  /** Starts a plot of several marks. */
  public static Figure plot() {
    return new Figure();
  }

  /** Returns an empty table of columns. */
  public static Columns columns() {
    return new Columns();
  }

  /** Returns a dot for each datum; pairs and points give x and y. */
  public static <D> DotMark<D> dot(Iterable<D> data) {
    return new DotMark<>(data, "");
  }

  /** As {@link #dot(Iterable)}, for channels that are arrays or constants. */
  public static DotMark<Integer> dot() {
    return new DotMark<>(null, "");
  }

  /** Returns dots whose x is the data themselves, unless it is set. */
  public static <D> DotMark<D> dotX(Iterable<D> data) {
    return new DotMark<>(data, "x");
  }

  /** As {@link #dotX(Iterable)}, for bare numbers. */
  public static DotMark<Double> dotX(double... values) {
    return dotX(new Dataset.Numbers(values));
  }

  /** Returns dots whose y is the data themselves, unless it is set. */
  public static <D> DotMark<D> dotY(Iterable<D> data) {
    return new DotMark<>(data, "y");
  }

  /** As {@link #dotY(Iterable)}, for bare numbers. */
  public static DotMark<Double> dotY(double... values) {
    return dotY(new Dataset.Numbers(values));
  }

  /** Returns a label for each datum. */
  public static <D> TextMark<D> text(Iterable<D> data) {
    return new TextMark<>(data, "");
  }

  /** As {@link #text(Iterable)}, for channels that are arrays or constants. */
  public static TextMark<Integer> text() {
    return new TextMark<>(null, "");
  }

  /** Returns labels whose x is the data themselves, unless it is set. */
  public static <D> TextMark<D> textX(Iterable<D> data) {
    return new TextMark<>(data, "x");
  }

  /** Returns labels whose y is the data themselves, unless it is set. */
  public static <D> TextMark<D> textY(Iterable<D> data) {
    return new TextMark<>(data, "y");
  }

  /** Returns horizontal bars, with lengths in x and categories in y. */
  public static <D> RectMark<D> barX(Iterable<D> data) {
    return new RectMark<>(data, "bar", "x");
  }

  /** As {@link #barX(Iterable)}, for bare numbers. */
  public static RectMark<Double> barX(double... values) {
    return barX(new Dataset.Numbers(values));
  }

  /** As {@link #barX(Iterable)}, for channels that are arrays or constants. */
  public static RectMark<Integer> barX() {
    return new RectMark<>(null, "bar", "x");
  }

  /** Returns vertical bars, with lengths in y and categories in x. */
  public static <D> RectMark<D> barY(Iterable<D> data) {
    return new RectMark<>(data, "bar", "y");
  }

  /** As {@link #barY(Iterable)}, for bare numbers. */
  public static RectMark<Double> barY(double... values) {
    return barY(new Dataset.Numbers(values));
  }

  /** As {@link #barY(Iterable)}, for channels that are arrays or constants. */
  public static RectMark<Integer> barY() {
    return new RectMark<>(null, "bar", "y");
  }

  /** Returns rectangles that span x and y. */
  public static <D> RectMark<D> rect(Iterable<D> data) {
    return new RectMark<>(data, "rect", "");
  }

  /** As {@link #rect(Iterable)}, for channels that are arrays or constants. */
  public static RectMark<Integer> rect() {
    return new RectMark<>(null, "rect", "");
  }

  /** Returns rectangles with lengths in x and spans in y, as in a histogram. */
  public static <D> RectMark<D> rectX(Iterable<D> data) {
    return new RectMark<>(data, "rect", "x");
  }

  /** As {@link #rectX(Iterable)}, for bare numbers. */
  public static RectMark<Double> rectX(double... values) {
    return rectX(new Dataset.Numbers(values));
  }

  /** As {@link #rectX(Iterable)}, for channels that are arrays or constants. */
  public static RectMark<Integer> rectX() {
    return new RectMark<>(null, "rect", "x");
  }

  /** Returns rectangles with lengths in y and spans in x, as in a histogram. */
  public static <D> RectMark<D> rectY(Iterable<D> data) {
    return new RectMark<>(data, "rect", "y");
  }

  /** As {@link #rectY(Iterable)}, for bare numbers. */
  public static RectMark<Double> rectY(double... values) {
    return rectY(new Dataset.Numbers(values));
  }

  /** As {@link #rectY(Iterable)}, for channels that are arrays or constants. */
  public static RectMark<Integer> rectY() {
    return new RectMark<>(null, "rect", "y");
  }

  /** Returns rectangles at categories of x and y. */
  public static <D> RectMark<D> cell(Iterable<D> data) {
    return new RectMark<>(data, "cell", "");
  }

  /** As {@link #cell(Iterable)}, for channels that are arrays or constants. */
  public static RectMark<Integer> cell() {
    return new RectMark<>(null, "cell", "");
  }

  /** Returns a horizontal strip of cells; bare values give the fill. */
  public static <D> RectMark<D> cellX(Iterable<D> data) {
    return new RectMark<>(data, "cell", "x");
  }

  /** As {@link #cellX(Iterable)}, for bare numbers. */
  public static RectMark<Double> cellX(double... values) {
    return cellX(new Dataset.Numbers(values));
  }

  /** Returns a vertical strip of cells; bare values give the fill. */
  public static <D> RectMark<D> cellY(Iterable<D> data) {
    return new RectMark<>(data, "cell", "y");
  }

  /** As {@link #cellY(Iterable)}, for bare numbers. */
  public static RectMark<Double> cellY(double... values) {
    return cellY(new Dataset.Numbers(values));
  }

  /** Returns vertical lines at values of x. */
  public static <D> RuleMark<D> ruleX(Iterable<D> data) {
    return new RuleMark<>(data, false, "x");
  }

  /** As {@link #ruleX(Iterable)}, for bare numbers. */
  public static RuleMark<Double> ruleX(double... values) {
    return ruleX(new Dataset.Numbers(values));
  }

  /** As {@link #ruleX(Iterable)}, for channels that are arrays or constants. */
  public static RuleMark<Integer> ruleX() {
    return new RuleMark<>(null, false, "x");
  }

  /** Returns horizontal lines at values of y. */
  public static <D> RuleMark<D> ruleY(Iterable<D> data) {
    return new RuleMark<>(data, false, "y");
  }

  /** As {@link #ruleY(Iterable)}, for bare numbers. */
  public static RuleMark<Double> ruleY(double... values) {
    return ruleY(new Dataset.Numbers(values));
  }

  /** As {@link #ruleY(Iterable)}, for channels that are arrays or constants. */
  public static RuleMark<Integer> ruleY() {
    return new RuleMark<>(null, false, "y");
  }

  /** Returns vertical lines at values of x, across the bands of y. */
  public static <D> RuleMark<D> tickX(Iterable<D> data) {
    return new RuleMark<>(data, true, "x");
  }

  /** As {@link #tickX(Iterable)}, for bare numbers. */
  public static RuleMark<Double> tickX(double... values) {
    return tickX(new Dataset.Numbers(values));
  }

  /** Returns horizontal lines at values of y, across the bands of x. */
  public static <D> RuleMark<D> tickY(Iterable<D> data) {
    return new RuleMark<>(data, true, "y");
  }

  /** As {@link #tickY(Iterable)}, for bare numbers. */
  public static RuleMark<Double> tickY(double... values) {
    return tickY(new Dataset.Numbers(values));
  }

  /** Returns a line through x and y; pairs and points give both. */
  public static <D> LineMark<D> line(Iterable<D> data) {
    return new LineMark<>(data, "");
  }

  /** As {@link #line(Iterable)}, for channels that are arrays or constants. */
  public static LineMark<Integer> line() {
    return new LineMark<>(null, "");
  }

  /** Returns a line of values in x, against their index unless y is set. */
  public static <D> LineMark<D> lineX(Iterable<D> data) {
    return new LineMark<>(data, "x");
  }

  /** As {@link #lineX(Iterable)}, for bare numbers. */
  public static LineMark<Double> lineX(double... values) {
    return lineX(new Dataset.Numbers(values));
  }

  /** As {@link #lineX(Iterable)}, for channels that are arrays or constants. */
  public static LineMark<Integer> lineX() {
    return new LineMark<>(null, "x");
  }

  /** Returns a line of values in y, against their index unless x is set. */
  public static <D> LineMark<D> lineY(Iterable<D> data) {
    return new LineMark<>(data, "y");
  }

  /** As {@link #lineY(Iterable)}, for bare numbers. */
  public static LineMark<Double> lineY(double... values) {
    return lineY(new Dataset.Numbers(values));
  }

  /** As {@link #lineY(Iterable)}, for channels that are arrays or constants. */
  public static LineMark<Integer> lineY() {
    return new LineMark<>(null, "y");
  }

  /** Returns the area between (x1, y1) and (x2, y2). */
  public static <D> AreaMark<D> area(Iterable<D> data) {
    return new AreaMark<>(data, "");
  }

  /** Returns the area of lengths in x, against their index unless y is set. */
  public static <D> AreaMark<D> areaX(Iterable<D> data) {
    return new AreaMark<>(data, "x");
  }

  /** As {@link #areaX(Iterable)}, for bare numbers. */
  public static AreaMark<Double> areaX(double... values) {
    return areaX(new Dataset.Numbers(values));
  }

  /** As {@link #areaX(Iterable)}, for channels that are arrays or constants. */
  public static AreaMark<Integer> areaX() {
    return new AreaMark<>(null, "x");
  }

  /** Returns the area of lengths in y, against their index unless x is set. */
  public static <D> AreaMark<D> areaY(Iterable<D> data) {
    return new AreaMark<>(data, "y");
  }

  /** As {@link #areaY(Iterable)}, for bare numbers. */
  public static AreaMark<Double> areaY(double... values) {
    return areaY(new Dataset.Numbers(values));
  }

  /** As {@link #areaY(Iterable)}, for channels that are arrays or constants. */
  public static AreaMark<Integer> areaY() {
    return new AreaMark<>(null, "y");
  }

  /** Returns a line between two points for each datum. */
  public static <D> LinkMark<D> link(Iterable<D> data) {
    return new LinkMark<>(data);
  }

  /** As {@link #link(Iterable)}, for channels that are arrays or constants. */
  public static LinkMark<Integer> link() {
    return new LinkMark<>(null);
  }

  /** Returns horizontal box plots of x, for each category of y. */
  public static <D> BoxMark<D> boxX(Iterable<D> data) {
    return new BoxMark<>(data, "x");
  }

  /** As {@link #boxX(Iterable)}, for bare numbers. */
  public static BoxMark<Double> boxX(double... values) {
    return boxX(new Dataset.Numbers(values));
  }

  /** Returns vertical box plots of y, for each category of x. */
  public static <D> BoxMark<D> boxY(Iterable<D> data) {
    return new BoxMark<>(data, "y");
  }

  /** As {@link #boxY(Iterable)}, for bare numbers. */
  public static BoxMark<Double> boxY(double... values) {
    return boxY(new Dataset.Numbers(values));
  }

  /** Returns the regression of x on y. */
  public static <D> RegressionMark<D> linearRegressionX(Iterable<D> data) {
    return new RegressionMark<>(data, "x");
  }

  /** Returns the regression of y on x. */
  public static <D> RegressionMark<D> linearRegressionY(Iterable<D> data) {
    return new RegressionMark<>(data, "y");
  }

  /** Returns a tidy tree of paths. */
  public static <D> TreeMark<D> tree(Iterable<D> data) {
    return new TreeMark<>(data, TreeMark.Layout.TREE);
  }

  /** Returns a tree of paths with its leaves lined up. */
  public static <D> TreeMark<D> cluster(Iterable<D> data) {
    return new TreeMark<>(data, TreeMark.Layout.CLUSTER);
  }

  /** Returns a shape for each datum. */
  public static <D> GeoMark<D> geo(Iterable<D> data) {
    return new GeoMark<>(data);
  }

  /** Returns a shape for each feature. */
  public static GeoMark<Feature> geo(FeatureCollection features) {
    return new GeoMark<>(features.features());
  }

  /** Returns one shape. */
  public static GeoMark<GeoObject> geo(GeoObject shape) {
    return new GeoMark<>(List.of(shape));
  }

  /** Returns the outline of the globe. */
  public static GeoMark<GeoObject> sphere() {
    return geo(new Sphere()).strokeWidth(1.5);
  }

  /** Returns meridians and parallels, ten degrees apart. */
  public static GeoMark<GeoObject> graticule() {
    return geo(Geo.geoGraticule10()).strokeOpacity(0.1);
  }

  /** Returns a rectangle around the frame. */
  public static FrameMark frame() {
    return new FrameMark();
  }

  /** Returns an axis for x, in place of the implicit one. */
  public static AxisMark axisX() {
    return new AxisMark(ScaleName.X);
  }

  /** Returns an axis for y, in place of the implicit one. */
  public static AxisMark axisY() {
    return new AxisMark(ScaleName.Y);
  }

  /** Returns an axis for fx, in place of the implicit one. */
  public static AxisMark axisFx() {
    return new AxisMark(ScaleName.FX);
  }

  /** Returns an axis for fy, in place of the implicit one. */
  public static AxisMark axisFy() {
    return new AxisMark(ScaleName.FY);
  }

  /** Returns grid lines at the ticks of x. */
  public static GridMark gridX() {
    return new GridMark(ScaleName.X);
  }

  /** Returns grid lines at the ticks of y. */
  public static GridMark gridY() {
    return new GridMark(ScaleName.Y);
  }

  /** Returns a two-dimensional brush that selects from the data. */
  public static <D> BrushMark<D> brush(Iterable<D> data) {
    return new BrushMark<>(data, "x", "y");
  }

  /** Returns a two-dimensional brush with no data of its own. */
  public static BrushMark<Object> brush() {
    return brush(List.of());
  }

  /** Returns a horizontal brush that selects from the data. */
  public static <D> BrushMark<D> brushX(Iterable<D> data) {
    return new BrushMark<>(data, "x");
  }

  /** Returns a horizontal brush with no data of its own. */
  public static BrushMark<Object> brushX() {
    return brushX(List.of());
  }

  /** Returns a vertical brush that selects from the data. */
  public static <D> BrushMark<D> brushY(Iterable<D> data) {
    return new BrushMark<>(data, "y");
  }

  /** Returns a vertical brush with no data of its own. */
  public static BrushMark<Object> brushY() {
    return brushY(List.of());
  }

  /** Returns the transform that bins x and y, counting into fill by default. */
  public static BinTransform bin() {
    return new BinTransform("fill", "x", "y");
  }

  /** Returns the transform that bins x, counting into y by default. */
  public static BinTransform binX() {
    return new BinTransform("y", "x");
  }

  /** Returns the transform that bins y, counting into x by default. */
  public static BinTransform binY() {
    return new BinTransform("x", "y");
  }

  /** Returns the transform that groups by x and y, counting into fill by default. */
  public static GroupTransform group() {
    return new GroupTransform("fill", "y", "x");
  }

  /** Returns the transform that groups by x, counting into y by default. */
  public static GroupTransform groupX() {
    return new GroupTransform("y", "x");
  }

  /** Returns the transform that groups by y, counting into x by default. */
  public static GroupTransform groupY() {
    return new GroupTransform("x", "y");
  }

  /** Returns the transform that groups by series alone, counting into fill by default. */
  public static GroupTransform groupZ() {
    return new GroupTransform("fill");
  }

  /** Returns the transform that groups points into hexagons. */
  public static HexbinTransform hexbin() {
    return new HexbinTransform();
  }

  /** Returns the transform that stacks x. */
  public static StackTransform stackX() {
    return new StackTransform("x");
  }

  /** Returns the transform that stacks y. */
  public static StackTransform stackY() {
    return new StackTransform("y");
  }

  /** Returns the transform that divides x by a basis, in each series. */
  public static NormalizeTransform normalizeX() {
    return new NormalizeTransform("x");
  }

  /** Returns the transform that divides y by a basis, in each series. */
  public static NormalizeTransform normalizeY() {
    return new NormalizeTransform("y");
  }

  /** Returns the transform that smooths x over windows of {@code k} values. */
  public static WindowTransform windowX(int k) {
    return new WindowTransform("x", k);
  }

  /** Returns the transform that smooths y over windows of {@code k} values. */
  public static WindowTransform windowY(int k) {
    return new WindowTransform("y", k);
  }

  /** Returns the transform that sets x so that no dots overlap. */
  public static DodgeTransform dodgeX() {
    return new DodgeTransform(false);
  }

  /** Returns the transform that sets y so that no dots overlap. */
  public static DodgeTransform dodgeY() {
    return new DodgeTransform(true);
  }

  /** Returns the transform that keeps the first datum of each series. */
  public static MarkTransform selectFirst() {
    return Selectors.end(false);
  }

  /** Returns the transform that keeps the last datum of each series. */
  public static MarkTransform selectLast() {
    return Selectors.end(true);
  }

  /** Returns the transform that keeps the datum of each series that is least in a channel. */
  public static MarkTransform selectMin(String channel) {
    return Selectors.extreme(channel, false);
  }

  /** Returns the transform that keeps the datum of each series with the least x. */
  public static MarkTransform selectMinX() {
    return selectMin("x");
  }

  /** Returns the transform that keeps the datum of each series with the least y. */
  public static MarkTransform selectMinY() {
    return selectMin("y");
  }

  /** Returns the transform that keeps the datum of each series that is greatest in a channel. */
  public static MarkTransform selectMax(String channel) {
    return Selectors.extreme(channel, true);
  }

  /** Returns the transform that keeps the datum of each series with the greatest x. */
  public static MarkTransform selectMaxX() {
    return selectMax("x");
  }

  /** Returns the transform that keeps the datum of each series with the greatest y. */
  public static MarkTransform selectMaxY() {
    return selectMax("y");
  }

  /**
   * Returns the transform that sorts by a channel as earlier transforms left it; {@code "-y"} is
   * descending.
   */
  public static MarkTransform sort(String channel) {
    return Selectors.sort(channel);
  }

  /** Returns the transform that filters by a numeric channel as earlier transforms left it. */
  public static MarkTransform filter(String channel, DoublePredicate test) {
    return Selectors.filter(channel, test);
  }

  /** Returns the transform that puts each datum at the centroid of its shape on the screen. */
  public static MarkTransform centroid() {
    return new CentroidTransform(false);
  }

  /** Returns the transform that puts each datum at the centroid of its shape on the sphere. */
  public static MarkTransform geoCentroid() {
    return new CentroidTransform(true);
  }
}
