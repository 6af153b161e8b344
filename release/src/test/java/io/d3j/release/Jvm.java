package io.d3j.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a main class in a JVM of its own, for what cannot be changed in a running one. */
final class Jvm {
  private Jvm() {}

  /** Returns what the program printed, and fails with that if it does. */
  static String run(Path folder, List<String> options, String mainClass, String... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Djava.awt.headless=true"));
    command.addAll(options);
    command.addAll(
        List.of(
            "-cp", folder + File.pathSeparator + System.getProperty("java.class.path"), mainClass));
    command.addAll(List.of(args));
    Path log = Files.createTempFile(folder, "output", ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean ended = process.waitFor(10, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertThat(ended && process.exitValue() == 0)
          .as("%s ends well: %s", mainClass, output)
          .isTrue();
      return output;
    } finally {
      process.destroyForcibly();
    }
  }
}
