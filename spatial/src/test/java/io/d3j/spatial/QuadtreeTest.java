package io.d3j.spatial;

import static io.d3j.spatial.Spatial.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import io.d3j.path.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuadtreeTest {
  @Test
  void growsShrinksAndSearchesAsD3Does() {
    Expected.forEachCase(
        "quadtree",
        c -> {
          List<double[]> points = Cases.rows(c, "points");
          List<Integer> ids = IntStream.range(0, points.size()).boxed().toList();
          int atOnce = c.get("atOnce").integer();
          var original =
              quadtree(ids.subList(0, atOnce), i -> points.get(i)[0], i -> points.get(i)[1]);
          ids.subList(atOnce, ids.size()).forEach(original::add);
          var tree =
              original
                  .copy()
                  .removeAll(c.get("removed").list().stream().map(Json::integer).toList());
          assertThat(original.data()).hasSameElementsAs(ids);
          c.get("extent").assertEqualTo(tree.extent());
          c.get("data").assertEqualTo(tree.data());
          assertThat(tree.size()).isEqualTo(tree.data().size());
          List<Object> before = new ArrayList<>();
          List<Object> after = new ArrayList<>();
          tree.visit(
              (node, x0, y0, x1, y1) ->
                  before.add(Arrays.<Number>asList(node.data(), x0, y0, x1, y1)) && x1 - x0 < 2);
          tree.visitAfter(
              (node, x0, y0, x1, y1) ->
                  after.add(Arrays.<Number>asList(node.data(), x0, y0, x1, y1)));
          c.get("before").assertEqualTo(before);
          c.get("after").assertEqualTo(after);
          c.get("found")
              .assertEqualTo(
                  Cases.rows(c, "probes").stream().map(p -> tree.find(p[0], p[1], p[2])).toList());
        });
  }

  @Property(seed = "4", tries = 100)
  void findEqualsBruteForce(@ForAll long seed) {
    var random = new Random(seed);
    List<Point> points = Cases.awkward(random.nextInt(Cases.KINDS), random);
    double x = random.nextDouble() * 140 - 20;
    double y = random.nextDouble() * 140 - 20;
    ToDoubleFunction<Point> distance = p -> Math.hypot(p.x() - x, p.y() - y);
    Point found = Objects.requireNonNull(quadtree(points).find(x, y));
    assertThat(distance.applyAsDouble(found))
        .isCloseTo(points.stream().mapToDouble(distance).min().orElseThrow(), within(1e-12));
  }

  @Test
  void extremeCoordinatesNeitherHangNorGetLost() {
    var points =
        List.of(
            new Point(1e17, 0),
            new Point(0, 0),
            new Point(Double.MIN_VALUE, 0),
            new Point(-1e299, 3));
    Quadtree<Point> tree = quadtree();
    points.forEach(tree::add);
    tree.add(new Point(Double.POSITIVE_INFINITY, 0)).add(new Point(0, Double.NaN));
    assertThat(tree.copy().data()).containsExactlyInAnyOrderElementsOf(points);
    assertThat(tree.removeAll(points).size()).isZero();
    assertThatThrownBy(() -> tree.cover(1e308, 0)).hasMessageContaining("1e+308");
  }
}
