package io.d3j.hierarchy;

import org.jspecify.annotations.Nullable;

/** Paths such as {@code a/b/c}, in which a backslash escapes a slash. */
final class SlashPaths {
  private SlashPaths() {}

  /** Adds a leading slash and drops a lone trailing one. */
  static String normalize(String path) {
    int last = path.length() - 1;
    String trimmed =
        separates(path, last) && !separates(path, last - 1) ? path.substring(0, last) : path;
    return trimmed.startsWith("/") ? trimmed : "/" + trimmed;
  }

  /** Returns the parent of a normalized path, or null for {@code /}. */
  static @Nullable String parent(String path) {
    if (path.length() < 2) {
      return null;
    }
    int end = path.length() - 1;
    while (end > 1 && !separates(path, end)) {
      end--;
    }
    return path.substring(0, end);
  }

  private static boolean separates(String path, int index) {
    if (index < 0 || path.charAt(index) != '/') {
      return false;
    }
    int start = index;
    while (start > 0 && path.charAt(start - 1) == '\\') {
      start--;
    }
    return (index - start) % 2 == 0;
  }
}
