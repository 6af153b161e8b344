package io.d3j.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.BrowserPictures;
import io.d3j.conformance.Pictures;
import io.d3j.selection.Selection;
import java.awt.geom.AffineTransform;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("browser")
class ChromiumTest {
  private static BrowserPictures chromium;

  @BeforeAll
  static void start() {
    chromium = new BrowserPictures();
  }

  @AfterAll
  static void stop() {
    chromium.close();
  }

  @ParameterizedTest
  @MethodSource("io.d3j.export.Samples#features")
  void pngLooksAsInChromium(String feature) {
    Selection<?> svg = Samples.feature(feature);
    Pictures.assertAlike(
        feature,
        chromium.of(svg.toSvg()),
        Samples.strict().scale(BrowserPictures.SCALE).toImage(svg));
  }

  @ParameterizedTest
  @MethodSource("io.d3j.export.Samples#features")
  void pdfLooksAsInChromium(String feature) throws IOException {
    Selection<?> svg = Samples.feature(feature);
    BufferedImage expected = chromium.of(svg.toSvg());
    // PDFBox's renderer puts transparency groups a pixel off, so it draws at twice the size.
    BufferedImage large = Samples.render(Samples.strict().toPdf(svg), 2 * BrowserPictures.SCALE);
    var halving =
        new AffineTransformOp(
            AffineTransform.getScaleInstance(0.5, 0.5), AffineTransformOp.TYPE_BILINEAR);
    Pictures.assertAlike(feature + "-pdf", expected, halving.filter(large, null));
  }

  @ParameterizedTest
  @MethodSource("io.d3j.export.Samples#features")
  void aRecordingOfAStillPictureLooksTheSame(String feature) {
    Selection<?> svg = Samples.feature(feature);
    Pictures.assertAlike(
        feature + "-still",
        chromium.of(svg.toSvg()),
        chromium.of(Exports.recorder().exporter(Samples.strict()).toAnimatedSvg(svg)));
  }

  @ParameterizedTest
  @EnumSource
  void animatedSvgShowsTheDocumentAtEachTime(Animations animation) {
    Selection<?> svg = animation.create();
    Map<Integer, String> snapshots = new TreeMap<>();
    String animated =
        Exports.recorder()
            .exporter(Samples.strict())
            .duration(1000)
            .onProgress(progress -> snapshots.put((int) progress.elapsed(), svg.toSvg()))
            .toAnimatedSvg(svg);
    snapshots.keySet().removeIf(time -> time % 200 != 0);
    assertThat(Set.copyOf(snapshots.values())).hasSizeGreaterThan(3);
    Map<Integer, BufferedImage> expected = new TreeMap<>();
    snapshots.forEach((time, markup) -> expected.put(time, chromium.of(markup)));
    chromium.of(animated);
    expected.forEach(
        (time, picture) ->
            Pictures.assertAlike(animation + "-" + time, picture, chromium.at(time)));
    Pictures.assertAlike(animation + "-looped", expected.get(400), chromium.at(1040 + 400));
  }

  @Test
  void animatedSvgPlaysInAnImgAndCanStopOnItsLastFrame() {
    Selection<?> svg = Samples.svg("<rect height='100' width='0'/>");
    svg.select("rect").transition().attr("width", 200);
    chromium.play(Exports.recorder().loop(false).toAnimatedSvg(svg));
    long all = 200 * 100 * BrowserPictures.SCALE * BrowserPictures.SCALE;
    long dark = 0;
    for (int look = 0; look < 200 && dark < all; look++) {
      dark = Samples.darkPixels(chromium.screenshot());
    }
    assertThat(dark).isEqualTo(all);
  }
}
