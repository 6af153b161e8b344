package io.d3j.shape;

import io.d3j.path.PathSink;

/**
 * The shape of a symbol; extend it for your own. It is a class so that a lambda given to {@link
 * Symbol} is always an accessor.
 */
public abstract class SymbolType {
  /** For subclasses. */
  protected SymbolType() {}

  /** Draws the shape around the origin, with an area of about {@code size} square pixels. */
  public abstract void draw(PathSink sink, double size);
}
