package io.d3j.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyTableTest {
  private record Key(int id, int hash) {
    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key that && that.id == id;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 1000})
  void findsTheFirstOfEachKeyHoweverFewTheHashCodes(int hashCodes) {
    List<Key> keys =
        new Random(1).ints(500, 0, 300).mapToObj(id -> new Key(id, id % hashCodes)).toList();
    var table = new KeyTable(keys.size());
    for (int i = 0; i < keys.size(); i++) {
      table.add(keys.get(i), i);
    }
    for (int id = 0; id < 310; id++) {
      var key = new Key(id, id % hashCodes);
      assertThat(table.get(key)).isEqualTo(keys.indexOf(key));
    }
  }
}
