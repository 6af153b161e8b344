package io.d3j.color;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes and converts colours (d3-color). Text may be in the syntax of CSS Color 3 or 4. */
public final class Colors {
  private Colors() {}

  /**
   * Parses a CSS colour into the space it is written in, or returns null if the text is none.
   * {@code hwb()} and {@code color()} give sRGB.
   */
  public static @Nullable Color color(@Nullable String specifier) {
    return specifier == null ? null : ColorParser.parse(specifier);
  }

  /** Returns a colour as its CSS text would be read back: in sRGB, rounded and clamped. */
  public static RgbColor color(Color color) {
    return rgb(color.formatRgb());
  }

  /** Returns an opaque colour in sRGB; {@link RgbColor} gives the ranges. */
  public static RgbColor rgb(double r, double g, double b) {
    return new RgbColor(r, g, b, 1);
  }

  /** Returns a colour in sRGB, with an opacity from 0 to 1. */
  public static RgbColor rgb(double r, double g, double b, double opacity) {
    return new RgbColor(r, g, b, opacity);
  }

  /** Parses a CSS colour into sRGB. If the text is none, every channel is NaN. */
  public static RgbColor rgb(@Nullable String specifier) {
    return rgb(parseOrInvalid(specifier));
  }

  /** Converts a colour to sRGB. */
  public static RgbColor rgb(Color color) {
    return color.rgb();
  }

  /** Returns an opaque colour in HSL; {@link HslColor} gives the ranges. */
  public static HslColor hsl(double h, double s, double l) {
    return new HslColor(h, s, l, 1);
  }

  /** Returns a colour in HSL, with an opacity from 0 to 1. */
  public static HslColor hsl(double h, double s, double l, double opacity) {
    return new HslColor(h, s, l, opacity);
  }

  /** Parses a CSS colour into HSL. If the text is none, every channel is NaN. */
  public static HslColor hsl(@Nullable String specifier) {
    return hsl(parseOrInvalid(specifier));
  }

  /** Converts a colour to HSL. */
  public static HslColor hsl(Color color) {
    return HslColor.of(color);
  }

  /** Returns an opaque colour in CIELAB; {@link LabColor} gives the ranges. */
  public static LabColor lab(double l, double a, double b) {
    return new LabColor(l, a, b, 1);
  }

  /** Returns a colour in CIELAB, with an opacity from 0 to 1. */
  public static LabColor lab(double l, double a, double b, double opacity) {
    return new LabColor(l, a, b, opacity);
  }

  /** Parses a CSS colour into CIELAB. If the text is none, every channel is NaN. */
  public static LabColor lab(@Nullable String specifier) {
    return lab(parseOrInvalid(specifier));
  }

  /** Converts a colour to CIELAB. */
  public static LabColor lab(Color color) {
    return LabColor.of(color);
  }

  /** Returns an opaque colour in CIELCh; {@link HclColor} gives the ranges. */
  public static HclColor hcl(double h, double c, double l) {
    return new HclColor(h, c, l, 1);
  }

  /** Returns a colour in CIELCh, with an opacity from 0 to 1. */
  public static HclColor hcl(double h, double c, double l, double opacity) {
    return new HclColor(h, c, l, opacity);
  }

  /** Parses a CSS colour into CIELCh. If the text is none, every channel is NaN. */
  public static HclColor hcl(@Nullable String specifier) {
    return hcl(parseOrInvalid(specifier));
  }

  /** Converts a colour to CIELCh. */
  public static HclColor hcl(Color color) {
    return HclColor.of(color);
  }

  /** Returns an opaque colour in CIELCh; {@link HclColor} gives the ranges. */
  public static HclColor lch(double l, double c, double h) {
    return new HclColor(h, c, l, 1);
  }

  /** Returns a colour in CIELCh, with an opacity from 0 to 1. */
  public static HclColor lch(double l, double c, double h, double opacity) {
    return new HclColor(h, c, l, opacity);
  }

  /** Parses a CSS colour into CIELCh. If the text is none, every channel is NaN. */
  public static HclColor lch(@Nullable String specifier) {
    return lch(parseOrInvalid(specifier));
  }

  /** Converts a colour to CIELCh. */
  public static HclColor lch(Color color) {
    return HclColor.of(color);
  }

  /** Returns an opaque colour in Cubehelix; {@link CubehelixColor} gives the ranges. */
  public static CubehelixColor cubehelix(double h, double s, double l) {
    return new CubehelixColor(h, s, l, 1);
  }

  /** Returns a colour in Cubehelix, with an opacity from 0 to 1. */
  public static CubehelixColor cubehelix(double h, double s, double l, double opacity) {
    return new CubehelixColor(h, s, l, opacity);
  }

  /** Parses a CSS colour into Cubehelix. If the text is none, every channel is NaN. */
  public static CubehelixColor cubehelix(@Nullable String specifier) {
    return cubehelix(parseOrInvalid(specifier));
  }

  /** Converts a colour to Cubehelix. */
  public static CubehelixColor cubehelix(Color color) {
    return CubehelixColor.of(color);
  }

  /** Returns an opaque colour in OKLab; {@link OklabColor} gives the ranges. */
  public static OklabColor oklab(double l, double a, double b) {
    return new OklabColor(l, a, b, 1);
  }

  /** Returns a colour in OKLab, with an opacity from 0 to 1. */
  public static OklabColor oklab(double l, double a, double b, double opacity) {
    return new OklabColor(l, a, b, opacity);
  }

  /** Parses a CSS colour into OKLab. If the text is none, every channel is NaN. */
  public static OklabColor oklab(@Nullable String specifier) {
    return oklab(parseOrInvalid(specifier));
  }

  /** Converts a colour to OKLab. */
  public static OklabColor oklab(Color color) {
    return OklabColor.of(color);
  }

  /** Returns an opaque colour in OKLCH; {@link OklchColor} gives the ranges. */
  public static OklchColor oklch(double l, double c, double h) {
    return new OklchColor(l, c, h, 1);
  }

  /** Returns a colour in OKLCH, with an opacity from 0 to 1. */
  public static OklchColor oklch(double l, double c, double h, double opacity) {
    return new OklchColor(l, c, h, opacity);
  }

  /** Parses a CSS colour into OKLCH. If the text is none, every channel is NaN. */
  public static OklchColor oklch(@Nullable String specifier) {
    return oklch(parseOrInvalid(specifier));
  }

  /** Converts a colour to OKLCH. */
  public static OklchColor oklch(Color color) {
    return OklchColor.of(color);
  }

  /** Returns the opaque grey of a CIELAB lightness from 0 to 100. */
  public static LabColor gray(double l) {
    return gray(l, 1);
  }

  /** Returns the grey of a CIELAB lightness from 0 to 100, with an opacity from 0 to 1. */
  public static LabColor gray(double l, double opacity) {
    return new LabColor(l, 0, 0, opacity);
  }

  private static Color parseOrInvalid(@Nullable String specifier) {
    return Objects.requireNonNullElse(color(specifier), RgbColor.INVALID);
  }
}
