package io.d3j.color;

import static io.d3j.color.Colors.color;
import static io.d3j.color.Colors.cubehelix;
import static io.d3j.color.Colors.gray;
import static io.d3j.color.Colors.hcl;
import static io.d3j.color.Colors.hsl;
import static io.d3j.color.Colors.lab;
import static io.d3j.color.Colors.lch;
import static io.d3j.color.Colors.oklab;
import static io.d3j.color.Colors.oklch;
import static io.d3j.color.Colors.rgb;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ColorsTest {
  /** Engines differ in the last bit of a power, and differences of such values magnify it. */
  private static final double POWER_ERROR = 1e-11;

  @Test
  void namesMatchD3AndChromium() {
    Expected.forEachCase(
        "names",
        c -> {
          String hex = rgb(c.get("name").string()).formatHex();
          c.get("d3").assertEqualTo(hex);
          c.get("browser").assertEqualTo(hex);
        });
  }

  @Test
  void parsesExactlyAsD3Does() {
    Expected.forEachCase(
        "parsed",
        c -> {
          String text = c.get("text").string();
          c.get("color").assertEqualTo(color(text));
          c.get("rgb").assertEqualTo(rgb(text));
          c.get("hsl").assertEqualTo(hsl(text));
        });
  }

  @Test
  void convertsAndShadesAsD3Does() {
    Expected.forEachCase(
        "spaces",
        c -> {
          Color color = make(c);
          Color staged = staged(color, c);
          double k = c.get("k").number();
          c.get("spaces")
              .assertCloseTo(
                  Map.of(
                      "rgb",
                      rgb(color),
                      "hsl",
                      hsl(staged),
                      "lab",
                      lab(color),
                      "hcl",
                      hcl(color),
                      "cubehelix",
                      cubehelix(staged)),
                  POWER_ERROR);
          c.get("shades")
              .assertCloseTo(
                  List.of(color.brighter(), color.darker(), color.brighter(k), color.darker(k)),
                  POWER_ERROR);
          c.get("clamped")
              .assertCloseTo(List.of(rgb(color).clamp(), hsl(staged).clamp()), POWER_ERROR);
        });
  }

  @Test
  void formatsAsD3Does() {
    Expected.forEachCase(
        "spaces",
        c -> {
          Color color = make(c);
          c.get("texts")
              .assertEqualTo(
                  List.of(
                      color.toString(),
                      color.formatRgb(),
                      color.formatHex(),
                      color.formatHex8(),
                      color.hex()));
          c.get("formatHsl").assertCloseTo(staged(color, c).formatHsl(), POWER_ERROR);
          c.get("displayable").assertEqualTo(color.displayable());
        });
  }

  @Test
  void readsCssColor4WithinOneLevelOfChromium() {
    Expected.forEachCase(
        "css4",
        c -> {
          Color color = color(c.get("text").string());
          assertThat(color == null).isEqualTo(c.get("color").isNull());
          if (color != null) {
            RgbColor shown = color.rgb().clamp();
            assertThat(new double[] {shown.r(), shown.g(), shown.b()})
                .containsExactly(c.get("color").get("channels").numbers(), within(1.0));
            c.get("color").get("opacity").assertCloseTo(shown.opacity(), 1.0 / 255);
          }
        });
  }

  @Property(seed = "1", tries = 300)
  void everySpaceReturnsTheSameBytes(@ForAll @IntRange(max = 0xffffff) int bits) {
    RgbColor color = rgb(bits >> 16, (bits >> 8) & 255, bits & 255);
    for (Color converted :
        List.of(hsl(color), lab(color), hcl(color), cubehelix(color), oklab(color), oklch(color))) {
      assertThat(converted.formatHex()).isEqualTo(color.formatHex());
    }
    assertThat(rgb(color.formatHsl()).clamp()).isEqualTo(color);
  }

  @Test
  void greysHaveNoHueInOklch() {
    assertThat(oklch("gray").h()).isNaN();
    assertThat(oklch("gray").c()).isZero();
    assertThat(oklch("white")).isEqualTo(oklch(1, Double.NaN, Double.NaN));
  }

  @Test
  void damagedTextIsNoColorOrPrintsAsOne() {
    var random = new Random(1);
    String alphabet = "(),/%.-+e9 #n";
    for (Json recorded : Expected.cases("css4")) {
      var text = new StringBuilder(recorded.get("text").string());
      text.insert(
          random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
      text.deleteCharAt(random.nextInt(text.length()));
      assertThat(color(rgb(text.toString()).toString())).as(text.toString()).isNotNull();
    }
  }

  /**
   * The hue of a grey from CIELAB comes from differences of 1e-7 between its sRGB channels, so it
   * magnifies the last bit of a power. Each step is therefore checked alone: to sRGB, and onward
   * from D3's own sRGB.
   */
  private static Color staged(Color color, Json recorded) {
    if (!(color instanceof LabColor || color instanceof HclColor)) {
      return color;
    }
    assertThat(List.of(hsl(color), cubehelix(color)))
        .isEqualTo(List.of(hsl(color.rgb()), cubehelix(color.rgb())));
    Json d3 = recorded.get("spaces").get("rgb");
    return rgb(d3.get("r").number(), d3.get("g").number(), d3.get("b").number(), color.opacity());
  }

  private static Color make(Json recorded) {
    double[] v = recorded.get("args").numbers();
    return switch (recorded.get("space").string()) {
      case "rgb" -> rgb(v[0], v[1], v[2], v[3]);
      case "hsl" -> hsl(v[0], v[1], v[2], v[3]);
      case "lab" -> lab(v[0], v[1], v[2], v[3]);
      case "hcl" -> hcl(v[0], v[1], v[2], v[3]);
      case "lch" -> lch(v[0], v[1], v[2], v[3]);
      case "cubehelix" -> cubehelix(v[0], v[1], v[2], v[3]);
      default -> gray(v[0], v[1]);
    };
  }
}
