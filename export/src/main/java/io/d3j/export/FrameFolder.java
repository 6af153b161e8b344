package io.d3j.export;

import io.d3j.data.internal.AtomicFile;
import io.d3j.export.internal.raster.Png;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Fills a folder with numbered PNG files, all or none, by renaming a finished neighbour. */
final class FrameFolder {
  private final Path draft;
  private final List<String> names = new ArrayList<>();

  private FrameFolder(Path draft) {
    this.draft = draft;
  }

  static List<Path> write(Path folder, Consumer<FrameFolder> fill) {
    try {
      boolean exists = Files.exists(folder);
      if (exists && !(Files.isDirectory(folder) && list(folder).isEmpty())) {
        throw new IllegalArgumentException(
            "Cannot write frames to " + folder + ": give a folder that is empty or does not exist");
      }
      Path target = exists ? folder.toRealPath() : folder.toAbsolutePath();
      // Not createTempDirectory, whose folders only their owner may read.
      var frames =
          new FrameFolder(
              Files.createDirectory(target.resolveSibling("." + UUID.randomUUID() + ".tmp")));
      try {
        fill.accept(frames);
        Files.move(frames.draft, target, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        frames.discard();
      }
      return frames.names.stream().map(folder::resolve).toList();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write frames to " + folder + ": " + e, e);
    }
  }

  void add(BufferedImage image) {
    String name = String.format(Locale.ROOT, "frame-%05d.png", names.size());
    AtomicFile.write(draft.resolve(name), out -> Png.write(image, out));
    names.add(name);
  }

  private void discard() throws IOException {
    if (Files.exists(draft)) {
      for (Path file : list(draft)) {
        Files.delete(file);
      }
      Files.delete(draft);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
