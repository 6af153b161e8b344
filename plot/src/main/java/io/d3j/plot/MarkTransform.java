package io.d3j.plot;

import io.d3j.array.Limits;
import java.util.function.Consumer;

/** Reworks a mark's channels before they are drawn; give it to {@link DataMark#transform}. */
public abstract class MarkTransform {
  MarkTransform() {}

  /** Works on values in the units of the data, before there are scales. */
  void apply(Sheet sheet, Limits limits) {}

  /** Works on pixels, once the position scales are fitted. */
  void arrange(Layer layer, Scene scene) {}

  static MarkTransform of(Consumer<Sheet> change) {
    return new MarkTransform() {
      @Override
      void apply(Sheet sheet, Limits limits) {
        change.accept(sheet);
      }
    };
  }
}
