package io.d3j.ease;

import static io.d3j.ease.Eases.easePolyIn;
import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class EasesTest {
  /** Engines differ in the last bit of a power. */
  private static final double LAST_BITS = 1e-15;

  @Test
  void all37MatchD3() {
    assertThat(Expected.cases("defaults")).hasSize(37);
    Expected.forEachCase(
        "defaults",
        c -> {
          String name = c.get("name").string();
          boolean usesPower =
              name.contains("Poly") || name.contains("Exp") || name.contains("Elastic");
          c.get("values").assertCloseTo(sample(named(name), c), usesPower ? LAST_BITS : 0);
        });
  }

  @Test
  void parametersMatchD3() {
    Expected.forEachCase(
        "parameters",
        c ->
            c.get("values")
                .assertCloseTo(
                    sample(configured(named(c.get("name").string()), c.get("parameters")), c),
                    10 * LAST_BITS));
  }

  @Test
  void aParameterLeavesTheSharedEaseUnchanged() {
    assertThat(easePolyIn.exponent(2).apply(0.5)).isEqualTo(0.25);
    assertThat(easePolyIn.apply(0.5)).isEqualTo(0.125);
  }

  private static Ease configured(Ease ease, Json parameters) {
    if (ease instanceof PolyEase poly) {
      return poly.exponent(parameters.get("exponent").number());
    }
    if (ease instanceof BackEase back) {
      return back.overshoot(parameters.get("overshoot").number());
    }
    return ((ElasticEase) ease)
        .amplitude(parameters.get("amplitude").number())
        .period(parameters.get("period").number());
  }

  private static double[] sample(Ease ease, Json recorded) {
    return Arrays.stream(recorded.get("times").numbers()).map(ease).toArray();
  }

  private static Ease named(String name) {
    try {
      return (Ease) Objects.requireNonNull(Eases.class.getField(name).get(null));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(name, e);
    }
  }
}
