package io.d3j.scale;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list of colours, decoded on first use. Threads that race decode equal immutable lists. */
abstract class Scheme<T extends @Nullable Object> extends AbstractList<T> implements RandomAccess {
  private volatile @Nullable List<T> decoded;

  static List<String> categorical(String name) {
    return new Scheme<String>() {
      @Override
      List<String> decode() {
        return ColorTables.largest(name);
      }
    };
  }

  /** Indexed by the number of colours, which starts at 3. */
  static List<@Nullable List<String>> sized(String name) {
    return new Scheme<@Nullable List<String>>() {
      @Override
      List<@Nullable List<String>> decode() {
        List<@Nullable List<String>> sizes = new ArrayList<>(Collections.nCopies(3, null));
        sizes.addAll(ColorTables.sizes(name));
        return sizes;
      }
    };
  }

  abstract List<T> decode();

  @Override
  public final T get(int index) {
    return items().get(index);
  }

  @Override
  public final int size() {
    return items().size();
  }

  private List<T> items() {
    List<T> items = decoded;
    if (items == null) {
      items = decode();
      decoded = items;
    }
    return items;
  }
}
