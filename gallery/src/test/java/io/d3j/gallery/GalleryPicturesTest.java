package io.d3j.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.BrowserPictures;
import io.d3j.conformance.Pictures;
import io.d3j.export.Exporter;
import io.d3j.export.Exports;
import io.d3j.selection.Selection;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("browser")
class GalleryPicturesTest {
  private static final Exporter STRICT =
      Exports.exporter()
          .scale(BrowserPictures.SCALE)
          .onWarning(
              warning -> {
                throw new AssertionError(warning);
              });
  private static final int PAUSES = 5;

  private static BrowserPictures chromium;

  @BeforeAll
  static void start() throws IOException {
    chromium = new BrowserPictures();
    // Liberation Mono's letter l differs between versions, so Chromium gets the one that d3j has.
    try (InputStream font =
        Exports.class.getResourceAsStream(
            "/com/mpobjects/jasperreports/fonts/liberation/LiberationMono-Regular.ttf")) {
      chromium.addFont("Bundled", font.readAllBytes());
    }
  }

  @AfterAll
  static void stop() {
    chromium.close();
  }

  /** Every example but the HTML pages, which are not pictures. */
  static Stream<Named<Example>> pictures() {
    return examples(chart -> chart.filter("html").empty());
  }

  static Stream<Named<Example>> animations() {
    return examples(chart -> !chart.scheduler().isIdle());
  }

  private static Stream<Named<Example>> examples(Predicate<Selection<?>> wanted) {
    return Catalog.EXAMPLES.stream()
        .filter(example -> wanted.test(example.draw().get()))
        .map(example -> Named.of(example.name(), example));
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void pngLooksAsInChromium(Example example) {
    Selection<?> chart = example.draw().get();
    chart.scheduler().settle();
    String markup = chart.toSvg().replace("font-family=\"monospace\"", "font-family=\"Bundled\"");
    Pictures.assertAlike(example.name(), chromium.of(markup), STRICT.toImage(chart));
  }

  @ParameterizedTest
  @MethodSource("animations")
  void animatedSvgShowsTheDocumentAtEachPause(Example example) {
    Selection<?> chart = example.draw().get();
    List<Map.Entry<Double, String>> frames = new ArrayList<>();
    String animated =
        Exports.recorder()
            .exporter(STRICT)
            .onProgress(progress -> frames.add(Map.entry(progress.elapsed(), chart.toSvg())))
            .toAnimatedSvg(chart);
    Map<Double, BufferedImage> expected = new TreeMap<>();
    for (int pause = 1; pause <= PAUSES; pause++) {
      var frame = frames.get(pause * (frames.size() - 1) / PAUSES);
      expected.put(frame.getKey(), chromium.of(frame.getValue()));
    }
    assertThat(expected).hasSize(PAUSES);
    chromium.of(animated);
    expected.forEach(
        (time, picture) ->
            Pictures.assertAlike(
                example.name() + "-" + time.intValue(), picture, chromium.at(time)));
  }
}
