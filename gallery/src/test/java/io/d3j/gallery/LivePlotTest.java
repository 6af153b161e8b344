package io.d3j.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Chromium;
import io.d3j.gallery.charts.PlotBrush;
import io.d3j.live.Live;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("browser")
class LivePlotTest {
  @Test
  void theMouseBrushesAFacetAndGetsATip() {
    var page = new LivePage(Chromium.start());
    try (var server = Live.serve(PlotBrush.draw())) {
      page.browser().get(server.uri().toString());
      page.await("$('.overlay')");
      var to = page.spot(610, 150);
      page.mouseAt(page.spot(450, 40))
          .clickAndHold()
          .moveByOffset(9, 9)
          .moveToLocation(to.x(), to.y())
          .release()
          .perform();
      page.await("$('[aria-label=caption]').textContent.includes('chosen')");
      page.awaitRest();
      String focus = "$$('[aria-label=dot]').at(-1).querySelectorAll('circle')";
      int chosen = (int) page.number(focus + ".length");
      assertThat(chosen).isBetween(20, 123);
      assertThat(page.js("$('[aria-label=caption]').textContent")).isEqualTo(chosen + " chosen");
      page.mouseAt(page.centre(focus + "[0]")).perform();
      page.await("$('[aria-label=tip]')?.textContent.includes('Gentoo')");
    } finally {
      page.browser().quit();
    }
  }
}
