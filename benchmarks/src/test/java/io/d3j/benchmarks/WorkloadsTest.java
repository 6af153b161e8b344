package io.d3j.benchmarks;

import static io.d3j.D3.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Expected;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each workload produces, to the byte, what D3's does. */
class WorkloadsTest {
  private final Workloads workloads = new Workloads();

  @Test
  void everyResultIsD3s() {
    Expected.forEachCase(
        "results", c -> c.get("sha256").assertEqualTo(sha256(str(result(c.get("name").string())))));
  }

  @Test
  void thePlotHasEveryDot() {
    assertThat(
            select(parseHtml(workloads.plot100k(new Inputs.Many())))
                .selectAll("circle[cx][cy]")
                .size())
        .isEqualTo(100_000);
  }

  @Test
  void theFloorWritesTheSameBytesAsTheScatterplot() {
    var input = new Inputs.Many();
    assertThat(sha256(new Costs().scatterFloor(input)))
        .isEqualTo(sha256(workloads.scatter100k(input)));
  }

  @Test
  void aMillionCirclesFitInAGigabyte(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve("million.svg");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process run =
        new ProcessBuilder(
                java,
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                MillionCircles.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(run.waitFor()).as(output).isZero();
    assertThat(Files.size(file)).isGreaterThan(70_000_000);
  }

  private Object result(String name) {
    return switch (name) {
      case "barChart" -> workloads.barChart(new Inputs.Few());
      case "scatter100k" -> workloads.scatter100k(new Inputs.Many());
      case "rejoin20k" ->
          select(workloads.rejoin20k(new Inputs.Window()).node().getParentNode()).toHtml();
      case "select100k" -> workloads.select100k(new Inputs.Cells());
      case "line1m" -> workloads.line1m(new Inputs.Million());
      case "geoCounties" -> workloads.geoCounties(new Inputs.Counties());
      case "geoGlobe" -> workloads.geoGlobe(new Inputs.Countries());
      case "force5k" -> map(workloads.force5k().nodes(), d -> List.of(d.x(), d.y()));
      case "treemap100k" ->
          map(
              workloads.treemap100k(new Inputs.Tree()),
              d -> List.of(d.x0(), d.y0(), d.x1(), d.y1()));
      case "pack100k" ->
          map(workloads.pack100k(new Inputs.Tree()), d -> List.of(d.x(), d.y(), d.r()));
      case "delaunay1m" -> workloads.delaunay1m(new Inputs.Million()).triangles();
      case "contour1m" -> map(workloads.contour1m(new Inputs.Surface()), geoPath());
      case "csv200k" ->
          map(
              workloads.csv200k(new Inputs.Csv()),
              d -> List.of(d.get("id"), d.get("x"), d.get("y"), d.get("name")));
      default -> throw new AssertionError("No workload " + name);
    };
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
