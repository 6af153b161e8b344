package io.d3j.geo;

import io.d3j.path.Bounds;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is done to geometry once it is in pixels.
 *
 * @param extent the rectangle, if the clip was set as one
 */
record Postclip(@Nullable Bounds extent, UnaryOperator<GeoStream> clip) {
  static final Postclip NONE = new Postclip(null, UnaryOperator.identity());

  static Postclip of(@Nullable Bounds extent) {
    return extent == null ? NONE : new Postclip(extent, new RectangleClip(extent));
  }

  Postclip withoutExtent() {
    return extent == null ? this : NONE;
  }

  boolean isCustom() {
    return extent == null && !isNone();
  }

  private boolean isNone() {
    return clip.equals(NONE.clip);
  }

  Stage before(Stage output) {
    if (clip instanceof RectangleClip box) {
      return new RectangleClipStage(box, output);
    }
    return isNone() ? output : new StreamEmitter(clip.apply(new StreamCollector(output)));
  }
}
