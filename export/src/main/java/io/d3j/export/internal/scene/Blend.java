package io.d3j.export.internal.scene;

import org.jspecify.annotations.Nullable;

/** The values of {@code mix-blend-mode} that treat each channel apart, from CSS Compositing 1. */
public enum Blend {
  NORMAL("Normal"),
  MULTIPLY("Multiply"),
  SCREEN("Screen"),
  OVERLAY("Overlay"),
  DARKEN("Darken"),
  LIGHTEN("Lighten"),
  HARD_LIGHT("HardLight"),
  DIFFERENCE("Difference"),
  EXCLUSION("Exclusion");

  /** The mode's name in a PDF file. */
  public final String pdfName;

  Blend(String pdfName) {
    this.pdfName = pdfName;
  }

  static @Nullable Blend named(String css) {
    for (Blend blend : values()) {
      if (blend.pdfName.equalsIgnoreCase(css.replace("-", ""))) {
        return blend;
      }
    }
    return null;
  }

  /** Mixes two channels, each from 0 to 1. */
  public double mix(double below, double above) {
    return switch (this) {
      case NORMAL -> above;
      case MULTIPLY -> below * above;
      case SCREEN -> below + above - below * above;
      case OVERLAY -> hardLight(below, above);
      case DARKEN -> Math.min(below, above);
      case LIGHTEN -> Math.max(below, above);
      case HARD_LIGHT -> hardLight(above, below);
      case DIFFERENCE -> Math.abs(below - above);
      case EXCLUSION -> below + above - 2 * below * above;
    };
  }

  private static double hardLight(double light, double lit) {
    return light <= 0.5 ? MULTIPLY.mix(lit, 2 * light) : SCREEN.mix(lit, 2 * light - 1);
  }
}
