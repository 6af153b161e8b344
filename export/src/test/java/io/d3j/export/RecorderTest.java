package io.d3j.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.conformance.Pictures;
import io.d3j.selection.Selection;
import io.d3j.timer.Timers;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class RecorderTest {
  @TempDir Path folder;

  private static Selection<?> sliding() {
    Selection<?> svg =
        Samples.svg("<rect x='0' width='20' height='20' fill='red'/><text y='80'>still</text>");
    svg.select("rect").transition().delay(200).duration(400).ease(t -> t).attr("x", 100);
    return svg;
  }

  private static Selection<?> record(Recorder recorder, Selection<?> svg) {
    return Samples.parse(recorder.toAnimatedSvg(svg));
  }

  @Test
  void aSteadyMoveKeepsOnlyItsEnds() {
    Selection<?> animation =
        record(Exports.recorder().endPause(360), sliding()).selectAll("animate");
    assertThat(animation.size()).isEqualTo(1);
    assertThat(
            Stream.of("attributeName", "values", "keyTimes", "dur", "repeatCount")
                .map(animation::attr))
        .containsExactly("x", "0;0;100;100", "0;0.2;0.6;1", "1s", "indefinite");
  }

  @Test
  void theShortcutsReturnWhatTheyWouldWrite() {
    Exports.writeAnimatedSvg(sliding(), folder.resolve("a.svg"));
    assertThat(folder.resolve("a.svg")).hasContent(Exports.toAnimatedSvg(sliding()));
    Exports.writeGif(sliding(), folder.resolve("a.gif"));
    assertThat(folder.resolve("a.gif")).hasBinaryContent(Exports.toGif(sliding()));
  }

  @Test
  void aSuddenChangeDoesNotSlide() {
    Selection<?> svg = Samples.svg("<rect x='0'/>");
    Animations.at(svg, 200, () -> svg.select("rect").attr("x", 50));
    Selection<?> animation = record(Exports.recorder().loop(false), svg).select("animate");
    assertThat(Stream.of("values", "calcMode", "fill").map(animation::attr))
        .containsExactly("0;50", "discrete", "freeze");
  }

  @Test
  void raisingOneNodeCopiesOnlyThatNode() {
    Selection<?> svg = Samples.svg("<rect/>".repeat(10));
    Animations.at(svg, 100, () -> svg.select("rect").raise());
    Animations.at(svg, 200, () -> svg.select("rect:last-child").lower());
    assertThat(record(Exports.recorder(), svg).selectAll("rect").size()).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "</text><script>alert(1)</script>",
        "]]>-->",
        "a;b",
        "\"'&amp;",
        "</style>",
        ";color:red"
      })
  void textStaysText(String hostile) {
    Selection<?> svg = Samples.svg("<text font-family='a' x='1'>first</text>");
    Animations.at(svg, 100, () -> svg.select("text").text(hostile).attr("x", 2));
    Animations.at(
        svg, 200, () -> svg.select("text").attr("lang", hostile).attr("dx", "1" + hostile));
    Selection<?> animated = record(Exports.recorder(), svg);
    assertThat(animated.selectAll(":not(text, tspan, animate)").size()).isZero();
    assertThat(animated.selectAll("text tspan").nodes())
        .extracting(Node::getTextContent)
        .containsExactly("first", hostile);
    assertThat(
            List.of(
                animated.select("[lang]").text(),
                animated.select("[lang]").attr("lang"),
                animated.select("[lang]").attr("dx")))
        .containsExactly(hostile, hostile, "1" + hostile);
  }

  @Test
  void scriptsAreLeftOut() {
    List<String> warnings = new ArrayList<>();
    Selection<?> svg =
        Samples.svg(
            "<script>alert(1)</script><a href='javascript:alert(1)'><rect onclick='alert(1)'/></a>");
    assertThat(
            Exports.recorder()
                .exporter(Exports.exporter().onWarning(warnings::add))
                .toAnimatedSvg(svg))
        .contains("<rect")
        .doesNotContain("alert");
    assertThat(warnings).hasSize(2);
  }

  @Test
  void progressCountsFramesUpToTheDuration() {
    List<Recorder.Progress> reports = new ArrayList<>();
    Selection<?> svg = sliding();
    Exports.recorder().frameRate(10).duration(250).onProgress(reports::add).toAnimatedSvg(svg);
    assertThat(reports)
        .containsExactly(
            new Recorder.Progress(1, 0, 250),
            new Recorder.Progress(2, 100, 250),
            new Recorder.Progress(3, 200, 250),
            new Recorder.Progress(4, 250, 250));
    assertThat(svg.scheduler().now()).isEqualTo(250);
  }

  @Test
  void tooManyFramesAreRefusedAndNothingIsWritten() {
    Selection<?> endless = sliding();
    Timers.timer(endless.scheduler(), elapsed -> {});
    assertThatThrownBy(() -> Exports.recorder().duration(1e12).toGif(endless))
        .isInstanceOf(LimitExceededException.class);
    assertThat(endless.scheduler().now()).isZero();
    Recorder brief =
        Exports.recorder()
            .exporter(Exports.exporter().limits(Limits.DEFAULT.with(Limit.FRAMES, 3)));
    assertThatThrownBy(() -> brief.writeGif(endless, folder.resolve("a.gif")))
        .hasMessageContaining("set a duration");
    assertThatThrownBy(() -> brief.writeAnimatedSvg(endless, folder.resolve("a.svg")))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> brief.writeFrames(endless, folder.resolve("frames")))
        .isInstanceOf(LimitExceededException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anEndlessAnimationIsRefusedAfterTwoThousandFramesButALongWaitIsNot() {
    Selection<?> endless = sliding();
    Timers.timer(endless.scheduler(), elapsed -> endless.select("rect").attr("y", elapsed));
    assertThatThrownBy(() -> Exports.recorder().toAnimatedSvg(endless))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("set a duration");
    assertThat(endless.scheduler().now()).isEqualTo(80_000);

    Selection<?> late = sliding();
    late.select("text").transition().delay(120_000).attr("y", 0);
    assertThat(Exports.recorder().toAnimatedSvg(late)).contains("attributeName=\"y\"");
  }

  @Test
  void framesAreNumberedAndNeverMixedWithOtherFiles() {
    Selection<?> svg = sliding();
    List<Path> files = Exports.recorder().frameRate(5).writeFrames(svg, folder);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "frame-00000.png", "frame-00001.png", "frame-00002.png", "frame-00003.png");
    assertThat(files.get(3)).hasBinaryContent(Exports.toPng(svg));
    assertThatThrownBy(() -> Exports.recorder().writeFrames(svg, folder))
        .hasMessageContaining("empty");
  }

  @ParameterizedTest
  @EnumSource
  void aGifShowsTheDocumentThroughout(Animations animation) throws IOException {
    Selection<?> svg = animation.create();
    List<BufferedImage> expected = new ArrayList<>();
    byte[] gif =
        Exports.recorder()
            .frameRate(5)
            .duration(1000)
            .onProgress(progress -> expected.add(Exports.toImage(svg)))
            .toGif(svg);
    List<BufferedImage> shown = play(gif, 20);
    assertThat(shown).hasSameSizeAs(expected);
    for (int i = 0; i < shown.size(); i++) {
      Pictures.assertAlike(animation + "-gif-" + i, expected.get(i), shown.get(i));
    }
  }

  @Test
  void aGifMergesStillFramesAndKeepsTimeAtAnyRate() throws IOException {
    byte[] still =
        Exports.recorder().duration(2000).toGif(Samples.svg("<text y='80'>still</text>"));
    assertThat(play(still, 204)).hasSize(1);
    assertThat(new String(still, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0");
    byte[] fast = Exports.recorder().frameRate(100).endPause(390).loop(false).toGif(sliding());
    assertThat(play(fast, 1)).hasSize(100);
    assertThat(new String(fast, StandardCharsets.ISO_8859_1)).doesNotContain("NETSCAPE");
  }

  /** Returns what a GIF shows in each tick of so many hundredths of a second. */
  private static List<BufferedImage> play(byte[] gif, int tick) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif)));
    List<BufferedImage> shown = new ArrayList<>();
    BufferedImage screen = null;
    for (int i = 0; i < reader.getNumImages(true); i++) {
      var tree =
          (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
      var next =
          new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
      Graphics2D g = next.createGraphics();
      g.drawImage(screen, 0, 0, null);
      g.drawImage(
          reader.read(i),
          field(tree, "ImageDescriptor", "imageLeftPosition"),
          field(tree, "ImageDescriptor", "imageTopPosition"),
          null);
      screen = next;
      int delay = field(tree, "GraphicControlExtension", "delayTime");
      assertThat(delay).isGreaterThanOrEqualTo(2);
      shown.addAll(Collections.nCopies(delay / tick, screen));
    }
    return shown;
  }

  private static int field(IIOMetadataNode tree, String block, String name) {
    return Integer.parseInt(
        ((Element) tree.getElementsByTagName(block).item(0)).getAttribute(name));
  }
}
