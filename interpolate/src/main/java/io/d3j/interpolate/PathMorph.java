package io.d3j.interpolate;

import io.d3j.interpolate.Subpath.Curve;
import io.d3j.path.Point;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Morphs paths by cutting them into equally many lines and curves. Arcs become curves, so no flag
 * is ever interpolated.
 */
final class PathMorph {
  private final NumbersInText.Builder out = new NumbersInText.Builder();

  private PathMorph() {}

  static Interpolator<String> between(@Nullable String a, @Nullable String b) {
    String start = Objects.requireNonNullElse(a, "");
    String end = Objects.requireNonNullElse(b, "");
    List<Subpath> from = Subpath.parse(start);
    List<Subpath> to = Subpath.parse(end);
    var morph = new PathMorph();
    for (int i = 0; i < Math.max(from.size(), to.size()); i++) {
      morph.add(
          i < from.size() ? from.get(i) : to.get(i).collapsed(),
          i < to.size() ? to.get(i) : from.get(i).collapsed());
    }
    Interpolator<String> inBetween = morph.out.build();
    return t -> t == 0 ? start : t == 1 ? end : inBetween.apply(t);
  }

  private void add(Subpath a, Subpath b) {
    int count = Math.max(a.curves.size(), b.curves.size());
    List<Curve> from = a.cutInto(count);
    List<Curve> to = b.cutInto(count);
    point("M", a.start, b.start);
    for (int i = 0; i < count; i++) {
      add(from.get(i), to.get(i));
    }
    if (a.closed && b.closed) {
      out.text("Z");
    }
  }

  private void add(Curve a, Curve b) {
    if (a.straight() && b.straight()) {
      point("L", a.end(), b.end());
    } else {
      point("C", a.first(), b.first());
      point(",", a.second(), b.second());
      point(",", a.end(), b.end());
    }
  }

  private void point(String prefix, Point a, Point b) {
    coordinate(prefix, a.x(), b.x());
    coordinate(",", a.y(), b.y());
  }

  private void coordinate(String prefix, double a, double b) {
    out.text(prefix);
    if (a == b) {
      out.fixed(a);
    } else {
      out.number(a, b);
    }
  }
}
