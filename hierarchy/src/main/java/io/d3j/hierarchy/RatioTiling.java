package io.d3j.hierarchy;

/** A tiling that aims for rectangles of one aspect ratio: by default the golden ratio. */
public sealed interface RatioTiling extends Tiling<Object> permits Squarify {
  /** Returns the same tiling with another ratio of long side to short side, at least 1. */
  RatioTiling ratio(double ratio);
}
