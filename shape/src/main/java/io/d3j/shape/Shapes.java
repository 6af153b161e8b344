package io.d3j.shape;

import io.d3j.array.IndexedFunction;
import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.Point;
import io.d3j.path.Positioned;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The functions and constants of d3-shape, d3-chord and d3-sankey. */
public final class Shapes {
  /** A B-spline, which is steered by the points and reaches the first and last. */
  public static final CurveFactory curveBasis = Curves.BASIS;

  /** A B-spline in a loop. */
  public static final CurveFactory curveBasisClosed = Curves.BASIS_CLOSED;

  /** A B-spline that stops short of the first and last points. */
  public static final CurveFactory curveBasisOpen = Curves.BASIS_OPEN;

  /** S-shaped curves that are horizontal at each point. */
  public static final CurveFactory curveBumpX = Curves.BUMP_X;

  /** S-shaped curves that are vertical at each point. */
  public static final CurveFactory curveBumpY = Curves.BUMP_Y;

  /** Straight lines. */
  public static final CurveFactory curveLinear = Curves.LINEAR;

  /** Straight lines in a loop. */
  public static final CurveFactory curveLinearClosed = Curves.LINEAR_CLOSED;

  /** A smooth curve that never overshoots in y, for points in order of x. */
  public static final CurveFactory curveMonotoneX = Curves.MONOTONE_X;

  /** A smooth curve that never overshoots in x, for points in order of y. */
  public static final CurveFactory curveMonotoneY = Curves.MONOTONE_Y;

  /** A natural cubic spline through the points. */
  public static final CurveFactory curveNatural = Curves.NATURAL;

  /** Steps, where y changes midway between points. */
  public static final CurveFactory curveStep = Curves.STEP;

  /** Steps, where y holds until the next point. */
  public static final CurveFactory curveStepAfter = Curves.STEP_AFTER;

  /** Steps, where y changes straight after a point. */
  public static final CurveFactory curveStepBefore = Curves.STEP_BEFORE;

  /** A straightened B-spline for bundled edges, of strength 0.85. */
  public static final CurveBundle curveBundle = new CurveBundle(0.85);

  /** A cardinal spline through the points. */
  public static final CurveCardinal curveCardinal = new CurveCardinal(Ends.CLAMPED, 0);

  /** A cardinal spline in a loop. */
  public static final CurveCardinal curveCardinalClosed = new CurveCardinal(Ends.CLOSED, 0);

  /** A cardinal spline from the second point to the last but one. */
  public static final CurveCardinal curveCardinalOpen = new CurveCardinal(Ends.OPEN, 0);

  /** A centripetal Catmull-Rom spline through the points. */
  public static final CurveCatmullRom curveCatmullRom = new CurveCatmullRom(Ends.CLAMPED, 0.5);

  /** A centripetal Catmull-Rom spline in a loop. */
  public static final CurveCatmullRom curveCatmullRomClosed = new CurveCatmullRom(Ends.CLOSED, 0.5);

  /** A centripetal Catmull-Rom spline from the second point to the last but one. */
  public static final CurveCatmullRom curveCatmullRomOpen = new CurveCatmullRom(Ends.OPEN, 0.5);

  /** An asterisk, for stroking. */
  public static final SymbolType symbolAsterisk = new StandardSymbol(StandardSymbol.Kind.ASTERISK);

  /** A circle, for filling or stroking. */
  public static final SymbolType symbolCircle = new StandardSymbol(StandardSymbol.Kind.CIRCLE);

  /** A Greek cross, for filling. */
  public static final SymbolType symbolCross = new StandardSymbol(StandardSymbol.Kind.CROSS);

  /** A tall rhombus, for filling. */
  public static final SymbolType symbolDiamond = new StandardSymbol(StandardSymbol.Kind.DIAMOND);

  /** A square on its corner, for stroking. */
  public static final SymbolType symbolDiamond2 = new StandardSymbol(StandardSymbol.Kind.DIAMOND2);

  /** A plus sign, for stroking. */
  public static final SymbolType symbolPlus = new StandardSymbol(StandardSymbol.Kind.PLUS);

  /** A square, for filling. */
  public static final SymbolType symbolSquare = new StandardSymbol(StandardSymbol.Kind.SQUARE);

  /** A square, for stroking. */
  public static final SymbolType symbolSquare2 = new StandardSymbol(StandardSymbol.Kind.SQUARE2);

  /** A five-pointed star, for filling. */
  public static final SymbolType symbolStar = new StandardSymbol(StandardSymbol.Kind.STAR);

  /** A diagonal cross, for stroking. */
  public static final SymbolType symbolTimes = new StandardSymbol(StandardSymbol.Kind.TIMES);

  /** A triangle, for filling. */
  public static final SymbolType symbolTriangle = new StandardSymbol(StandardSymbol.Kind.TRIANGLE);

  /** A triangle, for stroking. */
  public static final SymbolType symbolTriangle2 =
      new StandardSymbol(StandardSymbol.Kind.TRIANGLE2);

  /** A Y, for filling. */
  public static final SymbolType symbolWye = new StandardSymbol(StandardSymbol.Kind.WYE);

  /** D3's older name for {@code symbolTimes}. */
  public static final SymbolType symbolX = symbolTimes;

  /** Seven symbols for filling, as the range of an ordinal scale. */
  public static final List<SymbolType> symbolsFill =
      List.of(
          symbolCircle,
          symbolCross,
          symbolDiamond,
          symbolSquare,
          symbolStar,
          symbolTriangle,
          symbolWye);

  /** Seven symbols for stroking, as the range of an ordinal scale. */
  public static final List<SymbolType> symbolsStroke =
      List.of(
          symbolCircle,
          symbolPlus,
          symbolTimes,
          symbolTriangle2,
          symbolAsterisk,
          symbolSquare2,
          symbolDiamond2);

  /** D3's older name for {@code symbolsFill}. */
  public static final List<SymbolType> symbols = symbolsFill;

  /** Puts the series that peaks earliest at the bottom. */
  public static final StackOrder stackOrderAppearance = StackOrders.APPEARANCE;

  /** Puts the series with the smallest sum at the bottom. */
  public static final StackOrder stackOrderAscending = StackOrders.ASCENDING;

  /** Puts the series with the largest sum at the bottom. */
  public static final StackOrder stackOrderDescending = StackOrders.DESCENDING;

  /** Puts the series that peak earliest in the middle, for streamgraphs. */
  public static final StackOrder stackOrderInsideOut = StackOrders.INSIDE_OUT;

  /** Puts the first key at the bottom. */
  public static final StackOrder stackOrderNone = StackOrders.NONE;

  /** Puts the last key at the bottom. */
  public static final StackOrder stackOrderReverse = StackOrders.REVERSE;

  /** Stacks positive values above zero and negative ones below. */
  public static final StackOffset stackOffsetDiverging = StackOffsets.DIVERGING;

  /** Scales each stack to reach from 0 to 1. */
  public static final StackOffset stackOffsetExpand = StackOffsets.EXPAND;

  /** Stacks up from zero. */
  public static final StackOffset stackOffsetNone = StackOffsets.NONE;

  /** Centres each stack on zero. */
  public static final StackOffset stackOffsetSilhouette = StackOffsets.SILHOUETTE;

  /** Moves the baseline so that layers slope least, for streamgraphs. */
  public static final StackOffset stackOffsetWiggle = StackOffsets.WIGGLE;

  /** Puts nodes as far left as they go, but those with no inflow next to their nearest target. */
  public static final SankeyAlign<Object> sankeyCenter = SankeyAligns.CENTER;

  /** Puts nodes as far left as they go, but those with no outflow in the last column. */
  public static final SankeyAlign<Object> sankeyJustify = SankeyAligns.JUSTIFY;

  /** Puts nodes as far left as they go. */
  public static final SankeyAlign<Object> sankeyLeft = SankeyAligns.LEFT;

  /** Puts nodes as far right as they go. */
  public static final SankeyAlign<Object> sankeyRight = SankeyAligns.RIGHT;

  private Shapes() {}

  /** Returns a generator of sectors of circles and rings. */
  public static <D> Arc<D> arc() {
    return new Arc<>();
  }

  /** Returns a generator of lines through points or pairs of numbers. */
  public static <D> Line<D> line() {
    return new Line<>();
  }

  /** Returns a generator of lines, with x from the row, y from the row. */
  public static <D> Line<D> line(ToDoubleFunction<? super D> x, ToDoubleFunction<? super D> y) {
    return new Line<D>().x(x).y(y);
  }

  /** Returns a generator of lines, with x from the row and its index, y from the row. */
  public static <D> Line<D> line(
      IndexedToDoubleFunction<? super D> x, ToDoubleFunction<? super D> y) {
    return new Line<D>().x(x).y(y);
  }

  /** Returns a generator of lines, with x from the row, y from the row and its index. */
  public static <D> Line<D> line(
      ToDoubleFunction<? super D> x, IndexedToDoubleFunction<? super D> y) {
    return new Line<D>().x(x).y(y);
  }

  /**
   * Returns a generator of lines, with x from the row and its index, y from the row and its index.
   */
  public static <D> Line<D> line(
      IndexedToDoubleFunction<? super D> x, IndexedToDoubleFunction<? super D> y) {
    return new Line<D>().x(x).y(y);
  }

  /** Returns a generator of lines, with x constant, y from the row. */
  public static <D> Line<D> line(double x, ToDoubleFunction<? super D> y) {
    return new Line<D>().x(x).y(y);
  }

  /** Returns a generator of lines, with x from the row, y constant. */
  public static <D> Line<D> line(ToDoubleFunction<? super D> x, double y) {
    return new Line<D>().x(x).y(y);
  }

  /** Returns a generator of areas between zero and points or pairs of numbers. */
  public static <D> Area<D> area() {
    return new Area<>();
  }

  /** Returns a generator of areas, with x from the row, y0 from the row, y1 from the row. */
  public static <D> Area<D> area(
      ToDoubleFunction<? super D> x,
      ToDoubleFunction<? super D> y0,
      ToDoubleFunction<? super D> y1) {
    return new Area<D>().x(x).y0(y0).y1(y1);
  }

  /** Returns a generator of areas, with x from the row, y0 constant, y1 from the row. */
  public static <D> Area<D> area(
      ToDoubleFunction<? super D> x, double y0, ToDoubleFunction<? super D> y1) {
    return new Area<D>().x(x).y0(y0).y1(y1);
  }

  /** Returns a generator of areas, with x from the row, y0 from the row, y1 constant. */
  public static <D> Area<D> area(
      ToDoubleFunction<? super D> x, ToDoubleFunction<? super D> y0, double y1) {
    return new Area<D>().x(x).y0(y0).y1(y1);
  }

  /**
   * Returns a generator of areas, with x from the row and its index, y0 from the row, y1 from the
   * row.
   */
  public static <D> Area<D> area(
      IndexedToDoubleFunction<? super D> x,
      ToDoubleFunction<? super D> y0,
      ToDoubleFunction<? super D> y1) {
    return new Area<D>().x(x).y0(y0).y1(y1);
  }

  /**
   * Returns a generator of areas, with x from the row and its index, y0 constant, y1 from the row.
   */
  public static <D> Area<D> area(
      IndexedToDoubleFunction<? super D> x, double y0, ToDoubleFunction<? super D> y1) {
    return new Area<D>().x(x).y0(y0).y1(y1);
  }

  /**
   * Returns a generator of areas, with x from the row and its index, y0 from the row and its index,
   * y1 from the row and its index.
   */
  public static <D> Area<D> area(
      IndexedToDoubleFunction<? super D> x,
      IndexedToDoubleFunction<? super D> y0,
      IndexedToDoubleFunction<? super D> y1) {
    return new Area<D>().x(x).y0(y0).y1(y1);
  }

  /**
   * Returns a generator of areas, with x from the row and its index, y0 constant, y1 from the row
   * and its index.
   */
  public static <D> Area<D> area(
      IndexedToDoubleFunction<? super D> x, double y0, IndexedToDoubleFunction<? super D> y1) {
    return new Area<D>().x(x).y0(y0).y1(y1);
  }

  /** Returns a generator of lines around the origin. */
  public static <D> LineRadial<D> lineRadial() {
    return new LineRadial<>();
  }

  /** D3's older name for {@code lineRadial}. */
  public static <D> LineRadial<D> radialLine() {
    return lineRadial();
  }

  /** Returns a generator of areas around the origin. */
  public static <D> AreaRadial<D> areaRadial() {
    return new AreaRadial<>();
  }

  /** D3's older name for {@code areaRadial}. */
  public static <D> AreaRadial<D> radialArea() {
    return areaRadial();
  }

  /** Returns the point at a radius and an angle, in radians clockwise from twelve o'clock. */
  public static Point pointRadial(double angle, double radius) {
    return Angles.point(angle, radius);
  }

  /** Returns a generator of links drawn with a curve. */
  public static <L, N extends Positioned> LinkShape<L, N> link(CurveFactory curve) {
    return new LinkShape<>(curve);
  }

  /** Returns a generator of links that are horizontal at both ends. */
  public static <L, N extends Positioned> LinkShape<L, N> linkHorizontal() {
    return link(curveBumpX);
  }

  /** Returns a generator of links that are vertical at both ends. */
  public static <L, N extends Positioned> LinkShape<L, N> linkVertical() {
    return link(curveBumpY);
  }

  /** Returns a generator of links for radial trees. */
  public static <L, N extends Positioned> LinkRadial<L, N> linkRadial() {
    return new LinkRadial<>();
  }

  /** Returns a generator of circles of 64 square pixels. */
  public static <D> Symbol<D> symbol() {
    return new Symbol<>();
  }

  /** Returns a generator of symbols of one shape, of 64 square pixels. */
  public static <D> Symbol<D> symbol(SymbolType type) {
    return new Symbol<D>().type(type);
  }

  /** Returns a generator of symbols of one shape, with an area in square pixels. */
  public static <D> Symbol<D> symbol(SymbolType type, double size) {
    return new Symbol<D>().type(type).size(size);
  }

  /** Returns a generator of symbols of one shape, with an area from the datum. */
  public static <D> Symbol<D> symbol(SymbolType type, ToDoubleFunction<? super D> size) {
    return new Symbol<D>().type(type).size(size);
  }

  /** Returns a generator of symbols shaped by the datum, of 64 square pixels. */
  public static <D> Symbol<D> symbol(Function<? super D, ? extends @Nullable SymbolType> type) {
    return new Symbol<D>().type(type);
  }

  /** Returns a generator of symbols shaped by the datum, with an area in square pixels. */
  public static <D> Symbol<D> symbol(
      Function<? super D, ? extends @Nullable SymbolType> type, double size) {
    return new Symbol<D>().type(type).size(size);
  }

  /** Returns a generator of symbols shaped by the datum, with an area from the datum. */
  public static <D> Symbol<D> symbol(
      Function<? super D, ? extends @Nullable SymbolType> type, ToDoubleFunction<? super D> size) {
    return new Symbol<D>().type(type).size(size);
  }

  /** Returns a generator of symbols shaped by the datum and its index, of 64 square pixels. */
  public static <D> Symbol<D> symbol(
      IndexedFunction<? super D, ? extends @Nullable SymbolType> type) {
    return new Symbol<D>().type(type);
  }

  /**
   * Returns a generator of symbols shaped by the datum and its index, with an area in square
   * pixels.
   */
  public static <D> Symbol<D> symbol(
      IndexedFunction<? super D, ? extends @Nullable SymbolType> type, double size) {
    return new Symbol<D>().type(type).size(size);
  }

  /**
   * Returns a generator of symbols shaped by the datum and its index, with an area from the datum.
   */
  public static <D> Symbol<D> symbol(
      IndexedFunction<? super D, ? extends @Nullable SymbolType> type,
      ToDoubleFunction<? super D> size) {
    return new Symbol<D>().type(type).size(size);
  }

  /** Returns a layout that shares a full turn out among data. */
  public static <D> Pie<D> pie() {
    return new Pie<>();
  }

  /** Returns a layout that piles series up; give it keys. */
  public static <D, K> StackLayout<D, K> stack() {
    return new StackLayout<>();
  }

  /** Returns a layout with one chord for the two flows between each pair of groups. */
  public static ChordLayout chord() {
    return new ChordLayout(false, false);
  }

  /** Returns a layout with one chord for each flow. */
  public static ChordLayout chordDirected() {
    return new ChordLayout(true, false);
  }

  /** Returns a chord layout that sizes groups by their inflow rather than their outflow. */
  public static ChordLayout chordTranspose() {
    return new ChordLayout(false, true);
  }

  /** Returns a generator of ribbons for chords; give it a radius. */
  public static <C> Ribbon<C, ChordGroup> ribbon() {
    return new Ribbon<C, ChordGroup>().digits(null);
  }

  /** Returns a generator of ribbons with arrowheads 10 long, for directed chords. */
  public static <C> Ribbon<C, ChordGroup> ribbonArrow() {
    return Shapes.<C>ribbon().headRadius(10);
  }

  /** Returns a layout of flows through a network without cycles. */
  public static <N, L> Sankey<N, L> sankey() {
    return new Sankey<>();
  }

  /** Returns a generator of the centre lines of Sankey links; stroke each with its width. */
  public static LinkShape<SankeyLink<?, ?>, Point> sankeyLinkHorizontal() {
    return new LinkShape<SankeyLink<?, ?>, Point>(curveBumpX)
        .source(link -> new Point(link.source().x1(), link.y0()))
        .target(link -> new Point(link.target().x0(), link.y1()))
        .digits(null);
  }
}
