package io.d3j.conformance;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the public data files in the checkout's {@code datasets} folder. */
public final class Datasets {
  private Datasets() {}

  /** Returns the path of a file such as {@code "flare.json"}. */
  public static Path path(String name) {
    for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
      Path file = folder.resolve("datasets").resolve(name);
      if (Files.exists(file)) {
        return file;
      }
    }
    throw new IllegalArgumentException("No datasets/" + name + " above the working directory");
  }
}
