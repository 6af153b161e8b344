package io.d3j.selection;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** The data of one group that have no element yet, and where each one's element belongs. */
final class Vacancies {
  /** The data of the group, by index. */
  final @Nullable Object[] data;

  /** Whether the datum at an index lacks an element. */
  final boolean[] open;

  /** The updating node that follows each vacancy, or null at the end. */
  final @Nullable Node[] next;

  private Vacancies(@Nullable Object[] data, boolean[] open, @Nullable Node[] next) {
    this.data = data;
    this.open = open;
    this.next = next;
  }

  static Vacancies in(@Nullable Node[] update, @Nullable Object[] data) {
    boolean[] open = new boolean[data.length];
    @Nullable Node[] next = new Node[data.length];
    Node following = null;
    for (int i = data.length - 1; i >= 0; i--) {
      if (update[i] != null) {
        following = update[i];
      } else {
        open[i] = true;
        next[i] = following;
      }
    }
    return new Vacancies(data, open, next);
  }

  /** Keeps the vacancies whose index passes, closing the gaps as a filtered selection does. */
  Vacancies filter(IntPredicate test) {
    int[] kept = IntStream.range(0, data.length).filter(i -> open[i] && test.test(i)).toArray();
    var result =
        new Vacancies(new Object[kept.length], new boolean[kept.length], new Node[kept.length]);
    for (int i = 0; i < kept.length; i++) {
      result.data[i] = data[kept[i]];
      result.open[i] = true;
      result.next[i] = next[kept[i]];
    }
    return result;
  }
}
