package io.d3j.conformance;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.openqa.selenium.chrome.ChromeDriver;

/** Chromium's pictures of SVG markup, on white. */
public final class BrowserPictures implements AutoCloseable {
  /** The pixels for each CSS pixel. Two halve the effect of hinting on glyphs. */
  public static final int SCALE = 2;

  private final ChromeDriver browser = Chromium.start();

  /** Starts a browser. */
  public BrowserPictures() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1400, "height", 1300, "deviceScaleFactor", 1, "mobile", false));
    browser.get("data:text/html,<!doctype html><body style='margin:0'>");
    // Which fonts the generic families stand for would otherwise depend on the machine.
    var families =
        Map.of(
            "standard",
            "Liberation Serif",
            "serif",
            "Liberation Serif",
            "sansSerif",
            "Liberation Sans",
            "fixed",
            "Liberation Mono");
    browser.executeCdpCommand("Page.setFontFamilies", Map.of("fontFamilies", families));
  }

  /** Makes a font file stand for a named family. */
  public void addFont(String family, byte[] file) {
    browser.executeAsyncScript(
        "new FontFace(arguments[0], `url(${arguments[1]})`).load().then(font => { document.fonts.add(font); arguments[2](); });",
        family,
        "data:font/ttf;base64," + Base64.getEncoder().encodeToString(file));
  }

  /** Shows markup, with any animation paused at its start, and returns its picture. */
  public BufferedImage of(String svg) {
    browser.executeScript(
        """
        const file = new DOMParser().parseFromString(arguments[0], "image/svg+xml");
        if (file.querySelector("parsererror")) throw new Error(file.documentElement.textContent);
        document.body.replaceChildren(file.documentElement);
        """,
        svg);
    return at(0);
  }

  /** Returns the picture of the markup last shown, paused at a time in milliseconds. */
  public BufferedImage at(double time) {
    browser.executeScript(
        "for (const svg of document.querySelectorAll('svg')) { svg.pauseAnimations(); svg.setCurrentTime(arguments[0]); }",
        time / 1000);
    return screenshot();
  }

  /** Shows markup in an {@code <img>}, where it plays by itself. */
  public void play(String svg) {
    browser.executeAsyncScript(
        "const img = new Image(); img.onload = () => arguments[1](); img.src = arguments[0]; document.body.replaceChildren(img);",
        "data:image/svg+xml;base64,"
            + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)));
  }

  /** Returns the picture of what is shown now. */
  public BufferedImage screenshot() {
    var size =
        (List<?>)
            Objects.requireNonNull(
                browser.executeScript(
                    "const box = document.body.firstChild.getBoundingClientRect(); return [box.width, box.height];"));
    var clip = Map.of("x", 0, "y", 0, "width", size.get(0), "height", size.get(1), "scale", SCALE);
    Object png =
        browser
            .executeCdpCommand(
                "Page.captureScreenshot", Map.of("clip", clip, "optimizeForSpeed", true))
            .get("data");
    try {
      return ImageIO.read(
          new ByteArrayInputStream(Base64.getDecoder().decode(String.valueOf(png))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    browser.quit();
  }
}
