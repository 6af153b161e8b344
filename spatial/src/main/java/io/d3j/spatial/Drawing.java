package io.d3j.spatial;

import io.d3j.path.Path;
import io.d3j.path.PathSink;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a drawing into a caller's sink, or into path data. */
final class Drawing {
  private Drawing() {}

  /** Returns the path data if there is no sink and anything is drawn; otherwise null. */
  static @Nullable String to(@Nullable PathSink sink, Consumer<PathSink> drawing) {
    if (sink != null) {
      drawing.accept(sink);
      return null;
    }
    var path = new Path();
    drawing.accept(path);
    return path.isEmpty() ? null : path.toString();
  }
}
