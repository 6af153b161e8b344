package io.d3j.array;

import static io.d3j.array.ArrayOps.union;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class InternMapTest {

  @Test
  void numbersAreOneKeyWhateverTheirBox() {
    var keys =
        new InternSet<Object>(
            List.of(
                1,
                1L,
                1.0,
                1f,
                new BigDecimal("1.00"),
                0,
                -0.0,
                Double.NaN,
                Float.NaN,
                0.1,
                new BigDecimal("0.1"),
                "1",
                '1'));
    assertEquals(List.of(1, 0, Double.NaN, 0.1, "1"), new ArrayList<>(keys));
  }

  @Test
  void longIdentifiersStayApart() {
    long id = 1L << 60;
    assertEquals(2, union(List.of(id, id + 1, BigInteger.valueOf(id + 1), (double) id)).size());
  }

  @Test
  void momentsAreOneKeyWhateverTheirZone() {
    var byMoment = new InternMap<Object, String>().set(Instant.EPOCH, "a");
    byMoment.put(Instant.EPOCH.atZone(ZoneOffset.ofHours(3)), "b");
    assertEquals(Map.of(Instant.EPOCH, "b"), byMoment);
    assertTrue(byMoment.delete(Date.from(Instant.EPOCH)));
    assertTrue(byMoment.isEmpty());
  }

  @Test
  void nullIsAKey() {
    var names = new InternSet<@Nullable String>();
    assertTrue(names.add(null));
    assertFalse(names.add(null));
    assertTrue(names.delete(null));
  }

  @Test
  void viewsAndBulkRemovalsIntern() {
    var counts = new InternMap<Number, String>(Map.of(1, "a")).set(2, "b");
    assertTrue(counts.keySet().remove(1.0));
    assertEquals(Set.of(2), counts.keys());
    var members = new InternSet<Number>(List.of(1, 2));
    members.removeAll(List.of(1.0, 3.0, 4.0));
    assertEquals(Set.of(2), members);
  }
}
