package io.d3j.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckLayersTest {
  @TempDir Path root;

  @BeforeEach
  void writeReactor() throws IOException {
    Files.writeString(
        root.resolve("pom.xml"),
        "<project><modules><module>conformance</module><module>scale</module><module>dom</module></modules></project>");
    module("conformance", "");
    module("scale", "");
    module("dom", "");
  }

  @Test
  void allowsDependingOnAnEarlierModule() throws IOException {
    module("dom", dependency("scale", "compile") + dependency("conformance", "test"));
    assertThat(CheckLayers.faults(root)).isEmpty();
  }

  @Test
  void failsOnADependencyAgainstTheLayers() throws IOException {
    module("scale", dependency("dom", "test"));
    assertThatThrownBy(() -> CheckLayers.main(new String[] {root.toString()}))
        .hasMessageContaining("scale depends on d3j-dom");
  }

  @Test
  void keepsTestSupportOutOfTheProduct() throws IOException {
    module("scale", dependency("conformance", "compile"));
    assertThat(CheckLayers.faults(root)).singleElement().asString().contains("unpublished");
  }

  private static String dependency(String name, String scope) {
    return "<dependency><groupId>io.d3j</groupId><artifactId>d3j-"
        + name
        + "</artifactId><scope>"
        + scope
        + "</scope></dependency>";
  }

  private void module(String name, String dependencies) throws IOException {
    Files.writeString(
        Files.createDirectories(root.resolve(name)).resolve("pom.xml"),
        "<project><artifactId>d3j-"
            + name
            + "</artifactId><dependencies>"
            + dependencies
            + "</dependencies></project>");
  }
}
