package io.d3j.conformance;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * Starts a headless Chromium for tests tagged {@code browser}. A module that uses it adds {@code
 * selenium-chrome-driver} to its test dependencies.
 */
public final class Chromium {
  private Chromium() {}

  /** Returns a new browser, which the caller must {@code quit}. */
  public static ChromeDriver start() {
    var options = new ChromeOptions().setBinary(program("CHROMIUM", "chromium"));
    options.addArguments(
        "--headless",
        "--window-size=1400,1300",
        "--hide-scrollbars",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium refuses to run as root with it
    }
    var service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(program("CHROMEDRIVER", "chromedriver"));
    return new ChromeDriver(service.build(), options);
  }

  private static File program(String variable, String name) {
    String chosen = System.getenv(variable);
    if (chosen != null) {
      return new File(chosen);
    }
    for (String folder :
        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
      if (Files.isExecutable(Path.of(folder, name))) {
        return new File(folder, name);
      }
    }
    throw new IllegalStateException("No " + name + " on the PATH: install it, or set " + variable);
  }
}
