package io.d3j.gallery;

import io.d3j.D3;
import io.d3j.selection.Selection;
import java.util.function.Supplier;

/**
 * One chart of the gallery.
 *
 * @param type the class whose source is shown, and which gives the example its name
 */
record Example(Class<?> type, Supplier<Selection<?>> draw) {
  String name() {
    String name = type.getSimpleName();
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns the source from the class's comment on, without the imports. */
  String source() {
    String source = D3.text(Assets.beside(type, type.getSimpleName() + ".java"));
    return source.substring(source.indexOf("/**"));
  }
}
