package io.d3j.spatial;

import static io.d3j.spatial.Spatial.*;

import io.d3j.conformance.Json;
import io.d3j.path.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Reads recorded inputs, and makes awkward ones. */
final class Cases {
  static final int KINDS = 10;

  private Cases() {}

  static List<double[]> rows(Json recorded, String name) {
    return recorded.get(name).list().stream().map(Json::numbers).toList();
  }

  /** Returns points in about 0 to 100 that are degenerate in one of {@link #KINDS} ways. */
  static List<Point> awkward(int kind, Random random) {
    int count = 3 + random.nextInt(30);
    double slope = random.nextDouble();
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double u = random.nextDouble() * 100;
      double v = random.nextDouble() * 100;
      double angle = 2 * Math.PI * i / count;
      Point last = i == 0 ? new Point(u, v) : points.get(i - 1);
      points.add(
          switch (kind) {
            case 0 -> new Point(u, v);
            case 1 -> new Point(random.nextInt(5) * 25, random.nextInt(5) * 25);
            case 2 -> new Point(50 + 40 * StrictMath.cos(angle), 50 + 40 * StrictMath.sin(angle));
            case 3 -> new Point(u, u * slope);
            case 4 -> i % 3 == 0 ? new Point(u, v) : new Point(Math.nextUp(last.x()), last.y());
            case 5 -> i == 0 ? new Point(u, v) : new Point(u, 10 + u * slope);
            case 6 -> new Point(50 + u * 1e-9, 50 + v * 1e-9);
            case 7 ->
                new Point(
                    random.nextInt(6) * 0.1 + random.nextInt(2) * 70, random.nextInt(6) * 0.3);
            case 8 -> new Point(30, Math.floor(v));
            default -> new Point(u, 50 + v * 1e-11);
          });
    }
    return points;
  }
}
