package io.d3j.benchmarks;

import static io.d3j.D3.*;

import java.util.List;

/** A seeded random point in the unit square. */
public record Dot(int id, double x, double y) {
  static List<Dot> random(int count) {
    var random = randomLcg(0.42);
    return map(range(count), id -> new Dot(id, random.apply(), random.apply()));
  }
}
