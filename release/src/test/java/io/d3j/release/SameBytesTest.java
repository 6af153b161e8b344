package io.d3j.release;

import static io.d3j.D3.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Datasets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Output does not depend on the host's defaults, or on what other threads are doing. */
class SameBytesTest {
  private static final int THREADS = 8;

  private static List<String> expected;

  @BeforeAll
  static void drawHere() {
    expected = Fingerprints.all();
    assertThat(expected).hasSizeGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({
    "tr, TR, Asia/Kathmandu,      ISO-8859-9",
    "de, DE, America/Havana,      windows-1252",
    "ar, EG, Pacific/Kiritimati,  US-ASCII"
  })
  void underOtherDefaults(
      String language, String country, String zone, String charset, @TempDir Path folder)
      throws Exception {
    List<String> options =
        List.of(
            "-Duser.language=" + language,
            "-Duser.country=" + country,
            "-Duser.timezone=" + zone,
            "-Dfile.encoding=" + charset,
            "-Dline.separator=\r\n");
    Jvm.run(folder, options, Fingerprints.class.getName(), "sums");
    assertThat(Files.readAllLines(folder.resolve("sums"))).containsExactlyElementsOf(expected);
  }

  @Test
  void fromThreadsThatDrawAtOnce() throws Exception {
    assertThat(together(thread -> Fingerprints::all)).containsOnly(expected);
  }

  @Test
  void fromThreadsThatShareScalesFormatsGeneratorsAndProjections() throws Exception {
    IntFunction<String> alone = sharedChart();
    List<String> wanted = map(range(300), alone::apply);
    // A second set, so that the threads also race to fill whatever is computed on first use.
    IntFunction<String> shared = sharedChart();
    assertThat(
            together(
                thread ->
                    () -> {
                      List<String> drawn = new ArrayList<>();
                      for (int i = 0; i < wanted.size(); i++) {
                        drawn.add(shared.apply((i + 37 * thread) % wanted.size()));
                      }
                      Collections.rotate(drawn, 37 * thread);
                      return drawn;
                    }))
        .containsOnly(wanted);
  }

  private static IntFunction<String> sharedChart() {
    var states = feature(topoJson(Datasets.path("counties-10m.json")), "states").features();
    var x = scaleLinear().domain(0, 100, 300).range(0, 50, 960);
    var tint = scaleLog().domain(1, 300).range("red", "blue").interpolate(interpolateHcl);
    var heat = scaleSequential(interpolateRdBu).domain(0, 300);
    var band = scaleBand(range(300), List.of(0, 960));
    var classes = scaleQuantile(range(300), schemeSet2);
    var days = scaleUtc().domain(Instant.EPOCH, Instant.ofEpochSecond(1L << 30));
    var axis = axisBottom(days);
    var money = format("$,.3s");
    var date = utcFormat("%a %d %B %Y %V");
    var parse = utcParse("%a %d %B %Y");
    var line = line((Integer d) -> x.apply(d), d -> d * d % 17).curve(curveCatmullRom);
    var area = area((Integer d) -> x.apply(d), d -> 0, d -> d % 7).curve(curveMonotoneX);
    var arc = arc().outerRadius(9).cornerRadius(2).startAngle(0).endAngle((Integer d) -> d / 50.0);
    var usa = geoAlbersUsa();
    var globe = geoOrthographic().rotate(30, -20);
    var maps = List.of(geoPath(usa), geoPath(globe));
    var zoom = interpolateZoom(new double[] {0, 0, 9}, new double[] {50, 20, 1});
    var blend = interpolate(List.of(0.0, 5.0), List.of(9.0, 1.0));
    List<Function<Integer, Object>> parts =
        List.of(
            i ->
                str(x.invert(i), tint.apply(i + 1), heat.apply(i), band.apply(i), classes.apply(i)),
            i -> money.apply(i * 1234.5),
            i -> date.apply(days.invert(i / 300.0)),
            i -> parse.apply("Mon 01 March " + (1800 + i)),
            i -> line.apply(range(i, i + 20)) + area.apply(range(i, i + 20)) + arc.apply(i),
            i -> str(usa.apply(-100 + i / 30.0, 40), globe.invert(400 + i, 250)),
            i -> maps.get(i % 2).apply(states.get(i % states.size())),
            i -> str(zoom.apply(i / 300.0), blend.apply(i / 300.0)),
            i -> i % 10 == 0 ? create("svg").call(axis).toSvg() : "");
    return i -> map(parts, part -> part.apply(i)).toString();
  }

  private static <T> List<T> together(IntFunction<Callable<T>> job) throws Exception {
    var pool = Executors.newFixedThreadPool(THREADS);
    try {
      var start = new CyclicBarrier(THREADS);
      List<Future<T>> running = new ArrayList<>();
      for (int thread = 0; thread < THREADS; thread++) {
        Callable<T> work = job.apply(thread);
        running.add(
            pool.submit(
                () -> {
                  start.await();
                  return work.call();
                }));
      }
      List<T> results = new ArrayList<>();
      for (Future<T> result : running) {
        results.add(result.get());
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }
}
