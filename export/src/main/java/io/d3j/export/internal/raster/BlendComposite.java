package io.d3j.export.internal.raster;

import io.d3j.export.internal.scene.Blend;
import java.awt.Composite;
import java.awt.CompositeContext;
import java.awt.RenderingHints;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.jspecify.annotations.Nullable;

/** Blends and then composites source over, by CSS Compositing and Blending 1. */
record BlendComposite(Blend blend, float opacity) implements Composite {
  @Override
  public CompositeContext createContext(
      ColorModel sourceModel, ColorModel targetModel, @Nullable RenderingHints hints) {
    return new CompositeContext() {
      @Override
      public void compose(Raster source, Raster target, WritableRaster result) {
        Object above = null;
        Object below = null;
        for (int y = 0; y < Math.min(source.getHeight(), target.getHeight()); y++) {
          for (int x = 0; x < Math.min(source.getWidth(), target.getWidth()); x++) {
            above = source.getDataElements(source.getMinX() + x, source.getMinY() + y, above);
            below = target.getDataElements(target.getMinX() + x, target.getMinY() + y, below);
            int color = sourceModel.getRGB(above);
            if (color >>> 24 != 0) {
              below = targetModel.getDataElements(over(color, targetModel.getRGB(below)), below);
            }
            result.setDataElements(result.getMinX() + x, result.getMinY() + y, below);
          }
        }
      }

      @Override
      public void dispose() {}
    };
  }

  private int over(int above, int below) {
    double top = (above >>> 24) / 255.0 * opacity;
    double bottom = (below >>> 24) / 255.0;
    double alpha = top + bottom * (1 - top);
    int result = (int) Math.round(alpha * 255) << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      double a = (above >> shift & 255) / 255.0;
      double b = (below >> shift & 255) / 255.0;
      double mixed = top * ((1 - bottom) * a + bottom * blend.mix(b, a)) + (1 - top) * bottom * b;
      result |= (int) Math.round(mixed / alpha * 255) << shift;
    }
    return result;
  }
}
