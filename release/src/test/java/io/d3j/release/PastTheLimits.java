package io.d3j.release;

import static io.d3j.D3.*;
import static io.d3j.array.Limit.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.data.Source;
import io.d3j.export.Exports;
import io.d3j.path.Point;
import io.d3j.timer.Scheduler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Goes past every limit. {@link LimitsTest} runs it on a small heap. */
final class PastTheLimits {
  private static final Instant FAR = Instant.parse("+200000-01-01T00:00:00Z");
  private static final List<AssertionError> FAILURES = new ArrayList<>();

  private PastTheLimits() {}

  public static void main(String[] args) throws IOException {
    input();
    nesting();
    styleVariables();
    counts();
    grids();
    frames();
    FAILURES.forEach(AssertionError::printStackTrace);
    System.exit(FAILURES.size());
  }

  private static void input() throws IOException {
    Path huge = Path.of("huge.csv");
    try (var sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(Limits.DEFAULT.get(INPUT_BYTES) + 1);
    }
    refused(INPUT_BYTES, () -> csv(huge));
    refused(INPUT_BYTES, () -> svg(huge));
    refused(INPUT_BYTES, () -> text(endless("")));
    refused(INPUT_BYTES, () -> json(endless("[\"")));
    refused(INPUT_BYTES, () -> geoJson(endless("{\"type\":\"")));
    refusedSaying(
        "is a quote left open?",
        () -> csvStream(Source.of(endless("a,b\n1,\""))).forEach(row -> {}));
    // The default is more than this heap holds, so a lower maximum stands in for it.
    raised(
        INPUT_BYTES,
        3,
        limits ->
            csv(Source.of(new ByteArrayInputStream("a\n123".getBytes(UTF_8))).limits(limits)));
  }

  private static void nesting() {
    refused(NESTING, () -> json(Source.ofText("[".repeat(1_000_000))));
    refused(NESTING, () -> parseXml("<a>".repeat(1_000_000)));
    refused(NESTING, () -> create("svg").select(":not(".repeat(100_000)));
    refused(NESTING, () -> create("svg").select("a ".repeat(100_000)));
    raised(
        NESTING, limits -> json(Source.ofText("[".repeat(1500) + "]".repeat(1500)).limits(limits)));
    raised(NESTING, limits -> parseXml("<a>".repeat(1500) + "</a>".repeat(1500), limits));
    raised(NESTING, limits -> create("svg").select(selector("a ".repeat(1500), limits)));

    refused(ENTITY_EXPANSION, () -> parseXml(entities("", 30, "<a>&e30;</a>")));
    String defaults = String.join(" ", map(range(30), i -> "b" + i + " CDATA ''"));
    refused(
        ENTITY_EXPANSION,
        () -> parseXml("<!DOCTYPE a [<!ATTLIST a " + defaults + ">]><a>" + "<a/>".repeat(50_000)));
    refused(ENTITY_EXPANSION, () -> parseXml(entities("<b/>".repeat(1000), 30, "<a>&e30;</a>")));
    refused(ENTITY_EXPANSION, () -> parseXml(entities("€".repeat(1000), 30, "<a b='&e30;'/>")));
    raised(
        ENTITY_EXPANSION,
        limits -> parseXml(entities("x".repeat(1000), 14, "<a>&e14;</a>"), limits));
  }

  // CSS has no errors: a value that grows too long is ignored.
  private static void styleVariables() {
    var svg = create("svg").attr("fill", "red").style("--a0", "x".repeat(1000));
    for (int i = 1; i < 2000; i++) {
      svg.style("--a" + i, ("var(--a" + Math.min(i - 1, 8) + ")").repeat(2));
    }
    assertThat(svg.append("g").style("fill")).isEqualTo("rgb(255, 0, 0)");
  }

  private static void counts() {
    refused(TICKS, () -> ticks(0, 1, 1e9));
    refused(TICKS, () -> bin().thresholds(1_000_000_000).apply(new double[] {0, 1}));
    refused(TICKS, () -> create("svg").call(axisLeft(scaleLinear()).ticks(1e9)));
    refused(TICKS, () -> scaleLog().domain(1, 1e300).base(1e9).ticks(1e9));
    refused(TICKS, () -> scaleUtc().domain(Instant.EPOCH, FAR).ticks(utcSecond));
    refused(TICKS, () -> hexbin().radius(1).size(1e6, 1e6).mesh());
    raised(TICKS, limits -> scaleLinear().limits(limits).ticks(2e6));

    refused(RANGE, () -> range(2_000_000_000));
    refused(RANGE, () -> cross(range(100_000), range(100_000)));
    refused(RANGE, () -> utcSecond.range(Instant.EPOCH, FAR));
    refused(RANGE, () -> utcSecond.every(2).range(Instant.EPOCH, FAR));
    refused(RANGE, () -> utcMillisecond.filter(time -> true).range(Instant.EPOCH, FAR));
    refused(RANGE, () -> utcMillisecond.filter(time -> false).floor(Instant.EPOCH));
    refused(RANGE, () -> quantize(interpolateViridis, 2_000_000_000));
    refused(RANGE, () -> geoGraticule().step(1e-6, 1e-6).apply());
    refusedSaying("raise -Xmx", () -> hierarchy(0, depth -> List.of(depth + 1, depth + 1)));
    raised(
        RANGE,
        3,
        limits -> hierarchy(1, n -> n < 4 ? List.of(2 * n, 2 * n + 1) : List.of(), limits));
    raised(RANGE, limits -> range(0, 1.1, 1e-7, limits));

    refused(FORMAT_WIDTH, () -> format("2000000000d"));
    refused(FORMAT_WIDTH, () -> scaleLinear().tickFormat(10, "2000000000d"));
    raised(FORMAT_WIDTH, limits -> format("20000d", limits).apply(1));
  }

  private static void grids() {
    refused(PIXELS, () -> Exports.toPng(create("svg").attr("width", 1e5).attr("height", 1e5)));
    var icon = create("svg").attr("width", 9).attr("height", 9);
    raised(PIXELS, 80, limits -> Exports.exporter().limits(limits).toPng(icon));
    List<Point> points = List.of(new Point(1, 1));
    refused(PIXELS, () -> contourDensity().size(1e6, 1e6).apply(points));
    refused(PIXELS, () -> contourDensity().bandwidth(1e6).apply(points));
    raised(PIXELS, 3, limits -> contours().limits(limits).size(2, 2).apply(new double[4]));
  }

  private static void frames() {
    var svg = create("svg").attr("width", 9).attr("height", 9);
    refused(FRAMES, () -> Exports.recorder().duration(1e12).toAnimatedSvg(svg));
    refused(FRAMES, () -> ticking(Limits.DEFAULT).settle());
    raised(FRAMES, limits -> ticking(limits).advance(2e6));
  }

  private static Scheduler ticking(Limits limits) {
    Scheduler clock = Scheduler.virtual().limits(limits);
    timer(clock, elapsed -> {});
    return clock;
  }

  private static InputStream endless(String start) {
    var letters =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }

          @Override
          public int read(byte[] into, int from, int length) {
            Arrays.fill(into, from, from + length, (byte) 'a');
            return length;
          }
        };
    return new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), letters);
  }

  /** Returns a document in which each entity is two of the one before. */
  private static String entities(String first, int doublings, String root) {
    var xml = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 '" + first + "'>");
    for (int i = 1; i <= doublings; i++) {
      xml.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(2) + "'>");
    }
    return xml + "]>" + root;
  }

  private static void refused(Limit limit, Runnable call) {
    refusedSaying("Limit." + limit, call);
    System.out.println("refused " + limit);
  }

  private static void refusedSaying(String words, Runnable call) {
    try {
      call.run();
      FAILURES.add(new AssertionError("Not refused with " + words));
    } catch (RuntimeException | VirtualMachineError e) {
      if (!Refusals.isDeliberate(e) || !e.getMessage().contains(words)) {
        FAILURES.add(new AssertionError("Not refused with " + words, e));
      }
    }
  }

  private static void raised(Limit limit, Consumer<Limits> call) {
    raised(limit, Limits.DEFAULT.get(limit), call);
  }

  private static void raised(Limit limit, long tooLow, Consumer<Limits> call) {
    refused(limit, () -> call.accept(Limits.DEFAULT.with(limit, tooLow)));
    call.accept(Limits.DEFAULT.with(limit, 4 * tooLow));
    System.out.println("raised " + limit);
  }
}
