package io.d3j.gallery;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Opens the files that are packed into the gallery's jar. */
public final class Assets {
  private Assets() {}

  /** Returns a file of the {@code datasets} folder. A program would use {@code Path.of(name)}. */
  public static InputStream dataset(String name) {
    return beside(Assets.class, "/datasets/" + name);
  }

  /** Returns a file in a class's package, read whole so that there is nothing to close. */
  public static InputStream beside(Class<?> type, String name) {
    try (InputStream in = type.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalArgumentException("The gallery has no file " + name);
      }
      return new ByteArrayInputStream(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
