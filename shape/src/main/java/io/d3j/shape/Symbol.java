package io.d3j.shape;

import io.d3j.array.IndexedFunction;
import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.path.PathSink;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Draws a marker around the origin: by default a circle of 64 square pixels.
 *
 * @param <D> the type of the datum
 */
public final class Symbol<D> extends ShapeGenerator<D, Symbol<D>> {
  private IndexedFunction<D, SymbolType> type = (d, i) -> Shapes.symbolCircle;
  private IndexedToDoubleFunction<D> size = (d, i) -> 64;

  Symbol() {}

  /** Returns the path data when every setting is a constant, or null if it went to the context. */
  public @Nullable String apply() {
    return apply(Accessors.<D>retype(Map.of()));
  }

  @Override
  public void draw(D datum, int index, PathSink sink) {
    type.apply(datum, index).draw(sink, size.applyAsDouble(datum, index));
  }

  /** Returns the accessor of the shape. */
  public IndexedFunction<D, SymbolType> type() {
    return type;
  }

  /** Sets the shape to a constant. */
  public Symbol<D> type(SymbolType type) {
    this.type = (d, i) -> type;
    return this;
  }

  /** Sets the shape from the datum. */
  public <T extends D> Symbol<T> type(Function<? super T, ? extends @Nullable SymbolType> type) {
    Symbol<T> narrowed = Accessors.retype(this);
    narrowed.type = (d, i) -> checked(type.apply(d), d);
    return narrowed;
  }

  /** Sets the shape from the datum and its index. */
  public <T extends D> Symbol<T> type(
      IndexedFunction<? super T, ? extends @Nullable SymbolType> type) {
    Symbol<T> narrowed = Accessors.retype(this);
    narrowed.type = (d, i) -> checked(type.apply(d, Accessors.checkIndex(i)), d);
    return narrowed;
  }

  /** Returns the accessor of the area in square pixels. */
  public IndexedToDoubleFunction<D> size() {
    return size;
  }

  /** Sets the area in square pixels to a constant. */
  public Symbol<D> size(double size) {
    this.size = (d, i) -> size;
    return this;
  }

  /** Sets the area in square pixels from the datum. */
  public <T extends D> Symbol<T> size(ToDoubleFunction<? super T> size) {
    this.size = Accessors.retype(Accessors.indexed(size));
    return Accessors.retype(this);
  }

  /** Sets the area in square pixels from the datum and its index. */
  public <T extends D> Symbol<T> size(IndexedToDoubleFunction<? super T> size) {
    this.size = Accessors.retype(Accessors.needingIndex(size));
    return Accessors.retype(this);
  }

  @Override
  public Symbol<D> copy() {
    var copy = new Symbol<D>();
    copy.type = type;
    copy.size = size;
    return withSameOutput(copy);
  }

  private static SymbolType checked(@Nullable SymbolType type, Object datum) {
    if (type == null) {
      throw new IllegalArgumentException(
          "No symbol type for " + datum + ": the type accessor must not return null");
    }
    return type;
  }
}
