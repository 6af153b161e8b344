package io.d3j.geo;

import static io.d3j.geo.Angles.RADIANS;

import io.d3j.array.Limits;
import io.d3j.data.Source;
import io.d3j.path.Bounds;
import io.d3j.path.PathSink;
import io.d3j.path.Point;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions of d3-geo and topojson-client, with readers and a writer for their files. */
public final class Geo {
  /** The formula of Lambert's azimuthal equal-area projection. */
  public static final GeoRawProjection geoAzimuthalEqualAreaRaw = Azimuthal.EQUAL_AREA;

  /** The formula of the azimuthal equidistant projection. */
  public static final GeoRawProjection geoAzimuthalEquidistantRaw = Azimuthal.EQUIDISTANT;

  /** The formula of the gnomonic projection. */
  public static final GeoRawProjection geoGnomonicRaw = Azimuthal.GNOMONIC;

  /** The formula of the orthographic projection. */
  public static final GeoRawProjection geoOrthographicRaw = Azimuthal.ORTHOGRAPHIC;

  /** The formula of the stereographic projection. */
  public static final GeoRawProjection geoStereographicRaw = Azimuthal.STEREOGRAPHIC;

  /** The formula of the equirectangular projection. */
  public static final GeoRawProjection geoEquirectangularRaw = Cylindrical.EQUIRECTANGULAR;

  /** The formula of Mercator's projection. */
  public static final GeoRawProjection geoMercatorRaw = Cylindrical.MERCATOR;

  /** The formula of the transverse Mercator projection. */
  public static final GeoRawProjection geoTransverseMercatorRaw = Cylindrical.TRANSVERSE_MERCATOR;

  /** The formula of the Equal Earth projection. */
  public static final GeoRawProjection geoEqualEarthRaw = new EqualEarth();

  /** The formula of the Natural Earth projection. */
  public static final GeoRawProjection geoNaturalEarth1Raw = new NaturalEarth();

  /** The formula of Mollweide's projection. */
  public static final GeoRawProjection geoMollweideRaw = new Mollweide();

  /** The formula of Robinson's projection. */
  public static final GeoRawProjection geoRobinsonRaw = new Robinson();

  /** The formula of the Winkel tripel projection. */
  public static final GeoRawProjection geoWinkel3Raw = new WinkelTripel();

  /** The clip that cuts geometry along the antimeridian, in radians: the default preclip. */
  public static final UnaryOperator<GeoStream> geoClipAntimeridian = AntimeridianClip.INSTANCE;

  private Geo() {}

  /** Returns a path generator that takes coordinates as pixels. */
  public static GeoPath geoPath() {
    return new GeoPath();
  }

  /** Returns a path generator that draws through a projection. */
  public static GeoPath geoPath(@Nullable GeoStreamWrapper projection) {
    return geoPath().projection(projection);
  }

  /** Returns a path generator that draws through a projection to a sink. */
  public static GeoPath geoPath(@Nullable GeoStreamWrapper projection, @Nullable PathSink context) {
    return geoPath(projection).context(context);
  }

  /** Returns Lambert's azimuthal equal-area projection. */
  public static GeoProjection geoAzimuthalEqualArea() {
    return geoProjection(geoAzimuthalEqualAreaRaw).scale(124.75).clipAngle(180 - 1e-3);
  }

  /** Returns the projection that keeps distances from its centre. */
  public static GeoProjection geoAzimuthalEquidistant() {
    return geoProjection(geoAzimuthalEquidistantRaw).scale(79.4188).clipAngle(180 - 1e-3);
  }

  /** Returns the projection that draws great circles straight. */
  public static GeoProjection geoGnomonic() {
    return geoProjection(geoGnomonicRaw).scale(144.049).clipAngle(60);
  }

  /** Returns the globe as seen from afar. */
  public static GeoProjection geoOrthographic() {
    return geoProjection(geoOrthographicRaw).scale(249.5).clipAngle(90 + 1e-6);
  }

  /** Returns the conformal azimuthal projection. */
  public static GeoProjection geoStereographic() {
    return geoProjection(geoStereographicRaw).scale(250).clipAngle(142);
  }

  /** Returns the plate carrée, where x is longitude and y latitude. */
  public static GeoProjection geoEquirectangular() {
    return geoProjection(geoEquirectangularRaw).scale(152.63);
  }

  /** Returns the Equal Earth projection. */
  public static GeoProjection geoEqualEarth() {
    return geoProjection(geoEqualEarthRaw).scale(177.158);
  }

  /** Returns the Natural Earth projection. */
  public static GeoProjection geoNaturalEarth1() {
    return geoProjection(geoNaturalEarth1Raw).scale(175.295);
  }

  /** Returns Mollweide's equal-area projection, as in d3-geo-projection. */
  public static GeoProjection geoMollweide() {
    return geoProjection(geoMollweideRaw).scale(169.529);
  }

  /** Returns Robinson's projection, as in d3-geo-projection. */
  public static GeoProjection geoRobinson() {
    return geoProjection(geoRobinsonRaw).scale(152.63);
  }

  /** Returns the Winkel tripel projection, as in d3-geo-projection. */
  public static GeoProjection geoWinkel3() {
    return geoProjection(geoWinkel3Raw).scale(158.837);
  }

  /** Returns Mercator's projection, cut to a square at about ±85°. */
  public static GeoProjection geoMercator() {
    return GeoProjection.mercator();
  }

  /** Returns the transverse Mercator projection, cut to a square. */
  public static GeoProjection geoTransverseMercator() {
    return GeoProjection.transverseMercator();
  }

  /** Returns Lambert's conformal conic projection. */
  public static GeoConicProjection geoConicConformal() {
    return new GeoConicProjection(Conic::conformal).scale(109.5).parallels(30, 30);
  }

  /** Returns the formula of Lambert's conformal conic projection, for two parallels in radians. */
  public static GeoRawProjection geoConicConformalRaw(double phi0, double phi1) {
    return Conic.conformal(phi0, phi1);
  }

  /** Returns Albers's equal-area conic projection. */
  public static GeoConicProjection geoConicEqualArea() {
    return new GeoConicProjection(Conic::equalArea).scale(155.424).center(0, 33.6442);
  }

  /** Returns the formula of Albers's equal-area conic projection, for two parallels in radians. */
  public static GeoRawProjection geoConicEqualAreaRaw(double phi0, double phi1) {
    return Conic.equalArea(phi0, phi1);
  }

  /** Returns the equidistant conic projection. */
  public static GeoConicProjection geoConicEquidistant() {
    return new GeoConicProjection(Conic::equidistant).scale(131.154).center(0, 13.9389);
  }

  /** Returns the formula of the equidistant conic projection, for two parallels in radians. */
  public static GeoRawProjection geoConicEquidistantRaw(double phi0, double phi1) {
    return Conic.equidistant(phi0, phi1);
  }

  /** Returns the equal-area conic projection, set for the contiguous United States. */
  public static GeoConicProjection geoAlbers() {
    return geoConicEqualArea().parallels(29.5, 45.5).scale(1070).rotate(96, 0).center(-0.6, 38.7);
  }

  /** Returns the composite projection of the United States, with Alaska and Hawaii as insets. */
  public static GeoAlbersUsa geoAlbersUsa() {
    return new GeoAlbersUsa();
  }

  /** Returns the projection for geometry that is already planar. */
  public static GeoIdentity geoIdentity() {
    return new GeoIdentity();
  }

  /** Returns a projection with a formula of your own. */
  public static GeoProjection geoProjection(GeoRawProjection raw) {
    return new GeoProjection(raw);
  }

  /** Returns a mutator whose formula is made from state of your own. */
  public static GeoProjectionMutator geoProjectionMutator(Supplier<GeoRawProjection> factory) {
    return new GeoProjectionMutator(0, parameters -> factory.get());
  }

  /** Returns a mutator whose formula has one parameter. */
  public static GeoProjectionMutator geoProjectionMutator(
      DoubleFunction<GeoRawProjection> factory) {
    return new GeoProjectionMutator(1, parameters -> factory.apply(parameters[0]));
  }

  /** Returns a mutator whose formula has two parameters. */
  public static GeoProjectionMutator geoProjectionMutator(
      BiFunction<Double, Double, GeoRawProjection> factory) {
    return new GeoProjectionMutator(2, parameters -> factory.apply(parameters[0], parameters[1]));
  }

  /** Returns a transform of your own, to give to a path in place of a projection. */
  public static GeoStreamWrapper geoTransform(GeoTransform methods) {
    return output -> new TransformedStream(methods, output);
  }

  /** Sends an object to a stream. */
  public static void geoStream(@Nullable GeoObject object, GeoStream stream) {
    new StreamEmitter(stream).accept(object);
  }

  /** Returns a stream that cuts geometry, in radians, along the antimeridian. */
  public static GeoStream geoClipAntimeridian(GeoStream output) {
    return geoClipAntimeridian.apply(output);
  }

  /** Returns a preclip that keeps what is within an angle, in radians, of the origin. */
  public static UnaryOperator<GeoStream> geoClipCircle(double radians) {
    return new CircleClip(radians);
  }

  /** Returns a postclip that keeps what is within a rectangle of pixels. */
  public static UnaryOperator<GeoStream> geoClipRectangle(
      double x0, double y0, double x1, double y1) {
    return new RectangleClip(x0, y0, x1, y1);
  }

  /** Returns D3's older form of a rectangular clip. */
  public static GeoClipExtent geoClipExtent() {
    return new GeoClipExtent();
  }

  /** Returns the area of an object's polygons, in steradians. */
  public static double geoArea(@Nullable GeoObject object) {
    return fed(new SphericalArea(), object).result();
  }

  /**
   * Returns the west, south, east and north of an object, or NaN if it is empty. West is greater
   * than east if it spans the antimeridian.
   */
  public static Bounds geoBounds(@Nullable GeoObject object) {
    return fed(new SphericalBounds(), object).result();
  }

  /** Returns the centre of mass of an object on the sphere, or NaN if it has none. */
  public static Point geoCentroid(@Nullable GeoObject object) {
    return fed(new SphericalCentroid(), object).result();
  }

  /**
   * Returns the length of an object's lines and rings, in radians. As in D3, the edge that closes
   * each ring is not counted.
   */
  public static double geoLength(@Nullable GeoObject object) {
    return fed(new SphericalLength(), object).result();
  }

  /** Returns whether a place is in a polygon, on a line or at a point of an object. */
  public static boolean geoContains(@Nullable GeoObject object, double longitude, double latitude) {
    return fed(new Containment(longitude, latitude), object).result();
  }

  /** Returns whether a place is in a polygon, on a line or at a point of an object. */
  public static boolean geoContains(@Nullable GeoObject object, Point place) {
    return geoContains(object, place.x(), place.y());
  }

  /** Returns whether a place is in a polygon, on a line or at a point of an object. */
  public static boolean geoContains(@Nullable GeoObject object, double[] place) {
    return geoContains(object, Pairs.point(place));
  }

  private static <S extends GeometrySink> S fed(S sink, @Nullable GeoObject object) {
    sink.accept(object);
    return sink;
  }

  /** Returns the length of the great arc between two places, in radians. */
  public static double geoDistance(Point a, Point b) {
    return geoDistance(a.x(), a.y(), b.x(), b.y());
  }

  /** Returns the length of the great arc between two places, in radians. */
  public static double geoDistance(double[] a, double[] b) {
    return geoDistance(Pairs.point(a), Pairs.point(b));
  }

  /** Returns the length of the great arc between two places, in radians. */
  public static double geoDistance(
      double longitude0, double latitude0, double longitude1, double latitude1) {
    return SphericalLength.between(longitude0, latitude0, longitude1, latitude1);
  }

  /** Returns the places along the great arc between two others. */
  public static GeoInterpolator geoInterpolate(Point a, Point b) {
    return new GeoInterpolator(a, b);
  }

  /** Returns the places along the great arc between two others. */
  public static GeoInterpolator geoInterpolate(double[] a, double[] b) {
    return geoInterpolate(Pairs.point(a), Pairs.point(b));
  }

  /** Returns the places along the great arc between two others. */
  public static GeoInterpolator geoInterpolate(
      double longitude0, double latitude0, double longitude1, double latitude1) {
    return geoInterpolate(new Point(longitude0, latitude0), new Point(longitude1, latitude1));
  }

  /**
   * Returns the rotation of the sphere by a yaw, a pitch and perhaps a roll, in degrees.
   *
   * @throws IllegalArgumentException unless there are two or three angles
   */
  public static GeoRotation geoRotation(double... angles) {
    double[] three = GeoRotation.threeAngles(angles);
    return new GeoRotation(three[0] * RADIANS, three[1] * RADIANS, three[2] * RADIANS);
  }

  /** Returns a generator of circles on the sphere. */
  public static <D> GeoCircle<D> geoCircle() {
    return new GeoCircle<>();
  }

  /** Returns a generator of meridians and parallels. */
  public static GeoGraticule geoGraticule() {
    return new GeoGraticule();
  }

  /** Returns meridians and parallels at every 10°. */
  public static MultiLineString geoGraticule10() {
    return geoGraticule().apply();
  }

  /** Returns the whole globe, D3's {@code {type: "Sphere"}}. */
  public static Sphere geoSphere() {
    return new Sphere();
  }

  /**
   * Returns a copy in which each polygon encloses the smaller side of its outer ring, less its
   * holes: the cure for a polygon that paints the whole map.
   */
  public static <T extends GeoJson> T rewind(T object) {
    return Rewinding.rewind(object);
  }

  /** Reads GeoJSON from a file. Each ring encloses its smaller side, whichever way it winds. */
  public static GeoJson geoJson(Path file) {
    return geoJson(Source.of(file));
  }

  /** Reads GeoJSON from a URL. Each ring encloses its smaller side, whichever way it winds. */
  public static GeoJson geoJson(URI uri) {
    return geoJson(Source.of(uri));
  }

  /** Reads GeoJSON from a stream. Each ring encloses its smaller side, whichever way it winds. */
  public static GeoJson geoJson(InputStream stream) {
    return geoJson(Source.of(stream));
  }

  /** Reads GeoJSON with the encoding and limits of a source. */
  public static GeoJson geoJson(Source source) {
    return geoJson(source, Winding.STANDARD);
  }

  /** Reads GeoJSON from a file, with a choice of what the direction of rings means. */
  public static GeoJson geoJson(Path file, Winding winding) {
    return geoJson(Source.of(file), winding);
  }

  /**
   * Reads GeoJSON, with a choice of what the direction of rings means.
   *
   * @throws IllegalArgumentException if it is not GeoJSON, with the line and column
   */
  public static GeoJson geoJson(Source source, Winding winding) {
    return GeoJsonReader.read(source, winding);
  }

  /** Parses GeoJSON. Each ring encloses its smaller side, whichever way it winds. */
  public static GeoJson geoJsonParse(String text) {
    return geoJsonParse(text, Winding.STANDARD);
  }

  /** Parses GeoJSON, with a choice of what the direction of rings means. */
  public static GeoJson geoJsonParse(String text, Winding winding) {
    return geoJsonParse(text, winding, Limits.DEFAULT);
  }

  /** Parses GeoJSON within other limits. */
  public static GeoJson geoJsonParse(String text, Winding winding, Limits limits) {
    return GeoJsonReader.parse(text, winding, limits);
  }

  /** Returns the GeoJSON text of an object, wound as RFC 7946 asks. */
  public static String geoJsonFormat(GeoJson object) {
    return geoJsonFormat(object, Winding.STANDARD);
  }

  /**
   * Returns the GeoJSON text of an object.
   *
   * @throws IllegalArgumentException if it holds a sphere, or a coordinate that is not finite
   */
  public static String geoJsonFormat(GeoJson object, Winding winding) {
    return GeoJsonWriter.format(object, winding);
  }

  /** Writes GeoJSON to a file, whole or not at all, wound as RFC 7946 asks. */
  public static void geoJsonWrite(Path file, GeoJson object) {
    geoJsonWrite(file, object, Winding.STANDARD);
  }

  /** Writes GeoJSON to a file, whole or not at all. */
  public static void geoJsonWrite(Path file, GeoJson object, Winding winding) {
    GeoJsonWriter.write(object, file, winding);
  }

  /** Writes GeoJSON to a stream, which stays open, wound as RFC 7946 asks. */
  public static void geoJsonWrite(OutputStream stream, GeoJson object) {
    geoJsonWrite(stream, object, Winding.STANDARD);
  }

  /** Writes GeoJSON to a stream, which stays open. */
  public static void geoJsonWrite(OutputStream stream, GeoJson object, Winding winding) {
    GeoJsonWriter.write(object, stream, winding);
  }

  /** Reads TopoJSON from a file. */
  public static Topology topoJson(Path file) {
    return topoJson(Source.of(file));
  }

  /** Reads TopoJSON from a URL. */
  public static Topology topoJson(URI uri) {
    return topoJson(Source.of(uri));
  }

  /** Reads TopoJSON from a stream. */
  public static Topology topoJson(InputStream stream) {
    return topoJson(Source.of(stream));
  }

  /**
   * Reads TopoJSON with the encoding and limits of a source.
   *
   * @throws IllegalArgumentException if it is not TopoJSON, with the line and column
   */
  public static Topology topoJson(Source source) {
    return TopoJsonReader.read(source);
  }

  /** Parses TopoJSON. */
  public static Topology topoJsonParse(String text) {
    return topoJsonParse(text, Limits.DEFAULT);
  }

  /** Parses TopoJSON within other limits. */
  public static Topology topoJsonParse(String text, Limits limits) {
    return TopoJsonReader.parse(text, limits);
  }

  /** Returns the features of a topology's object; one that is no collection gives one feature. */
  public static FeatureCollection feature(Topology topology, String name) {
    return new TopoDecoder(topology).features(topology.object(name));
  }

  /** Returns a feature collection for a geometry collection, and a feature for anything else. */
  public static GeoJson feature(Topology topology, TopoGeometry object) {
    return new TopoDecoder(topology).featureOrCollection(object);
  }

  /** Returns every arc of a topology, once. */
  public static MultiLineString mesh(Topology topology) {
    return TopoMesh.of(topology);
  }

  /** Returns every border of an object, once. */
  public static MultiLineString mesh(Topology topology, String name) {
    return mesh(topology, name, (a, b) -> true);
  }

  /**
   * Returns the borders that pass a filter, which is given the geometry on each side, or the same
   * one twice: {@code (a, b) -> a != b} keeps the inner borders.
   */
  public static MultiLineString mesh(
      Topology topology, String name, BiPredicate<TopoGeometry, TopoGeometry> filter) {
    return TopoMesh.of(topology, topology.object(name), filter);
  }

  /** Returns every border of an object, once. */
  public static MultiLineString mesh(Topology topology, TopoGeometry object) {
    return mesh(topology, object, (a, b) -> true);
  }

  /**
   * Returns the borders that pass a filter, which is given the geometry on each side, or the same
   * one twice: {@code (a, b) -> a != b} keeps the inner borders.
   */
  public static MultiLineString mesh(
      Topology topology, TopoGeometry object, BiPredicate<TopoGeometry, TopoGeometry> filter) {
    return TopoMesh.of(topology, object, filter);
  }

  /** Returns the union of some of a topology's polygons, without the borders between them. */
  public static MultiPolygon merge(Topology topology, Iterable<TopoGeometry> objects) {
    return TopoMerge.of(topology, objects);
  }

  /** Returns the union of an object's polygons. */
  public static MultiPolygon merge(Topology topology, String name) {
    return merge(topology, name, geometry -> true);
  }

  /** Returns the union of those of an object's geometries that pass a filter. */
  public static MultiPolygon merge(Topology topology, String name, Predicate<TopoGeometry> filter) {
    return merge(topology, topology.object(name).geometries().stream().filter(filter).toList());
  }

  /** Returns, for each geometry, the sorted indexes of those that share an arc with it. */
  public static List<List<Integer>> neighbors(Iterable<TopoGeometry> objects) {
    return TopoMesh.neighbors(objects);
  }

  /** Returns, for each of an object's geometries, the sorted indexes of those that border it. */
  public static List<List<Integer>> neighbors(Topology topology, String name) {
    return neighbors(topology.object(name).geometries());
  }
}
