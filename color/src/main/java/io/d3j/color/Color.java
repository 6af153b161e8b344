package io.d3j.color;

import io.d3j.color.internal.RgbText;

/**
 * An immutable colour in some space. Its {@code toString()} is {@link #formatRgb()}, so it can be
 * given wherever CSS text is wanted.
 */
public sealed interface Color
    permits RgbColor, HslColor, LabColor, HclColor, CubehelixColor, OklabColor, OklchColor {
  /** Returns this colour in sRGB, neither rounded nor clamped. */
  RgbColor rgb();

  /** Returns the opacity, from 0 to 1. */
  double opacity();

  /** Returns this colour with another opacity. */
  Color withOpacity(double opacity);

  /** Returns this colour one step brighter. */
  default Color brighter() {
    return brighter(1);
  }

  /** Returns this colour {@code k} steps brighter, in its own space. */
  Color brighter(double k);

  /** Returns this colour one step darker. */
  default Color darker() {
    return darker(1);
  }

  /** Returns this colour {@code k} steps darker, in its own space. */
  Color darker(double k);

  /**
   * Returns this colour, which is immutable; {@link #withOpacity} and its kin make changed copies.
   */
  default Color copy() {
    return this;
  }

  /** Returns whether this colour lies within sRGB and has a valid opacity. */
  default boolean displayable() {
    return rgb().displayable();
  }

  /** Returns text such as {@code #4682b4}. */
  default String formatHex() {
    RgbColor rgb = rgb();
    return RgbText.hex(rgb.r(), rgb.g(), rgb.b());
  }

  /** Returns text such as {@code #4682b480}, which ends with the opacity. */
  default String formatHex8() {
    RgbColor rgb = rgb();
    return RgbText.hex(rgb.r(), rgb.g(), rgb.b(), RgbText.toOpacity(rgb.opacity()) * 255);
  }

  /** Returns text such as {@code hsl(120, 50%, 20%)} or {@code hsla(120, 50%, 20%, 0.5)}. */
  default String formatHsl() {
    return HslColor.of(this).formatHsl();
  }

  /** Returns text such as {@code rgb(70, 130, 180)} or {@code rgba(70, 130, 180, 0.5)}. */
  default String formatRgb() {
    RgbColor rgb = rgb();
    return RgbText.css(rgb.r(), rgb.g(), rgb.b(), rgb.opacity());
  }

  /** D3's older name for {@link #formatHex()}. */
  default String hex() {
    return formatHex();
  }
}
