package io.d3j.release;

import static io.d3j.D3.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.data.Row;
import io.d3j.data.Source;
import io.d3j.selection.Selection;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The parsers that are d3j's own, each with what must hold for any text. {@code release/fuzz.sh}
 * gives one to Jazzer, which finds the two {@code fuzzer} methods by name.
 */
public final class FuzzTarget {
  private static final Selection<?> PAGE =
      select(
          parseHtml(
              "<div id=a class='b c' lang=en><p>d<a href=e>f</a><p><input checked>"
                  + "<svg><g><rect x=1 /><text>g</text></g></svg></div>"));

  private static Consumer<String> chosen = text -> {};

  private FuzzTarget() {}

  public static void fuzzerInitialize(String[] args) {
    chosen = named(args[0]);
    chosen.accept("a"); // Loading classes should not count toward the time allowed.
  }

  public static void fuzzerTestOneInput(byte[] input) {
    chosen.accept(new String(input, UTF_8));
  }

  static Consumer<String> named(String name) {
    return switch (name) {
      case "selector" -> FuzzTarget::selector;
      case "style" -> FuzzTarget::style;
      case "stylesheet" -> FuzzTarget::stylesheet;
      case "color" -> FuzzTarget::colorText;
      case "path" -> FuzzTarget::pathData;
      case "transform" -> FuzzTarget::transform;
      case "number-format" -> FuzzTarget::numberFormat;
      case "time-format" -> FuzzTarget::timeText;
      case "csv" -> FuzzTarget::table;
      case "sanitizer" -> Sanitized::assertInertEverywhere;
      default -> throw new IllegalArgumentException("No fuzz target is called " + name);
    };
  }

  private static void selector(String text) {
    mayRefuse(
        () ->
            assertThat(PAGE.selectAll(text).nodes().stream().findFirst().orElse(null))
                .isSameAs(PAGE.select(text).node()));
  }

  private static void style(String text) {
    var set = create("svg").style("--before", "1").style("--it", text).style("--after", "2");
    var read = create("svg").attr("style", set.attr("style"));
    assertThat(read.style("--before") + read.style("--after")).isEqualTo("12");
    var edited = create("svg").attr("style", text).style("--last", "3");
    assertThat(create("svg").attr("style", edited.attr("style")).style("--last")).isEqualTo("3");
    measure(edited);
  }

  private static void stylesheet(String text) {
    var svg = create("svg");
    svg.append("style").text(text);
    measure(svg);
  }

  private static void measure(Selection<?> svg) {
    var label = svg.append("g").attr("class", "a").append("text").attr("id", "b").text("c d");
    List.of("fill", "color", "font-size", "font-family", "opacity").forEach(label::style);
    assertThat(label.getComputedTextLength()).isNotNaN();
    svg.getBBox();
  }

  private static void colorText(String text) {
    var parsed = color(text);
    if (parsed != null) {
      assertThat(color(parsed.formatHex()).formatHex()).isEqualTo(parsed.formatHex());
      assertThat(color(hcl(parsed).toString())).isNotNull();
    }
  }

  private static void pathData(String text) {
    var measure = measurePath(text);
    assertThat(measure.getTotalLength() < 0).isFalse();
    mayRefuse(() -> measure.getPointAtLength(1));
    measure.getBBox();
  }

  private static void transform(String text) {
    assertThat(interpolateTransformSvg(text, "scale(2)").apply(0.5)).isNotNull();
    mayRefuse(() -> interpolateTransformCss(text, "scale(2)").apply(0.5));
    assertThat(interpolateString("1 2", text).apply(0.5)).isNotNull();
    var svg = create("svg");
    svg.append("polygon").attr("points", text).attr("transform", text);
    svg.append("svg").attr("viewBox", text).append("rect").attr("width", text).attr("height", 1);
    svg.getBBox();
  }

  /** The specifier is followed by a line end and a number. */
  private static void numberFormat(String text) {
    String[] parts = halves(text);
    double value =
        csvParse("a\n" + csvFormatValue(parts[1]), autoType).stream()
            .map(row -> row.get("a") instanceof Double number ? number : Double.NaN)
            .findFirst()
            .orElse(-1234.5);
    mayRefuse(
        () -> {
          var specifier = formatSpecifier(parts[0]);
          assertThat(formatSpecifier(specifier.toString())).hasToString(specifier.toString());
          format(parts[0]).apply(value);
          formatPrefix(parts[0], value).apply(value);
          formatLocale(Locale.forLanguageTag("hi-IN")).format(parts[0]).apply(value);
          scaleLinear().domain(0, value).tickFormat(5, parts[0]).apply(value);
        });
  }

  /** The specifier is followed by a line end and the text to parse. */
  private static void timeText(String text) {
    String[] parts = halves(text);
    var zone = ZoneId.of("America/Havana");
    Instant time = timeParse(parts[0]).zone(zone).apply(parts[1]);
    String written = timeFormat(parts[0]).zone(zone).apply(time == null ? Instant.EPOCH : time);
    utcParse(parts[0]).apply(written);
    Instant iso = isoParse(parts[1]);
    if (iso != null) {
      assertThat(isoParse(isoFormat(iso))).isEqualTo(iso);
    }
  }

  private static void table(String text) {
    var rows = csvParseRows("a\n" + text);
    assertThat(csvParseRows(csvFormatRows(rows) + "\n")).isEqualTo(rows);
    csvParse(text, autoType);
    mayRefuse(() -> csv(Source.ofText(text)).forEach(FuzzTarget::readEveryWay));
    mayRefuse(
        () -> {
          try (var stream = csvStream(Source.of(new ByteArrayInputStream(text.getBytes(UTF_8))))) {
            stream.forEach(FuzzTarget::readEveryWay);
          }
        });
  }

  private static void readEveryWay(Row row) {
    for (String column : row.keySet()) {
      mayRefuse(() -> row.number(column));
      mayRefuse(() -> row.instant(column));
      mayRefuse(() -> row.integer(column));
    }
  }

  private static String[] halves(String text) {
    int end = text.indexOf('\n');
    return end < 0
        ? new String[] {text, ""}
        : new String[] {text.substring(0, end), text.substring(end + 1)};
  }

  private static void mayRefuse(Runnable call) {
    try {
      call.run();
    } catch (IllegalArgumentException e) {
      if (!Refusals.isDeliberate(e)) {
        throw e;
      }
    }
  }
}
