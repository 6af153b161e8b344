package io.d3j.interaction;

import io.d3j.data.internal.Fields;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rectangles of a brush in drawing order, and the side that each moves: -1 low, 1 high, 0
 * neither.
 */
enum BrushPart {
  OVERLAY(1, 1, "crosshair"),
  SELECTION(1, 1, "move"),
  N(0, -1, "ns-resize"),
  W(-1, 0, "ew-resize"),
  E(1, 0, "ew-resize"),
  S(0, 1, "ns-resize"),
  NW(-1, -1, "nwse-resize"),
  NE(1, -1, "nesw-resize"),
  SW(-1, 1, "nesw-resize"),
  SE(1, 1, "nwse-resize");

  final int sideX;
  final int sideY;
  final String cursor;
  final String type = name().toLowerCase(Locale.ROOT);

  BrushPart(int sideX, int sideY, String cursor) {
    this.sideX = sideX;
    this.sideY = sideY;
    this.cursor = cursor;
  }

  /**
   * Returns the part named by a datum's {@code type}, which is how users add handles of their own.
   */
  static @Nullable BrushPart of(@Nullable Object datum) {
    Object named = Fields.get(datum, "type");
    return Arrays.stream(values()).filter(part -> part.type.equals(named)).findFirst().orElse(null);
  }

  Map<String, String> datum() {
    return Map.of("type", type);
  }

  boolean isHandle() {
    return this != OVERLAY && this != SELECTION;
  }

  /** Returns the handle that this one becomes when it is dragged across the opposite side. */
  BrushPart mirrored(boolean inX, boolean inY) {
    for (BrushPart part : values()) {
      if (isHandle()
          && part.isHandle()
          && part.sideX == (inX ? -sideX : sideX)
          && part.sideY == (inY ? -sideY : sideY)) {
        return part;
      }
    }
    return this;
  }
}
