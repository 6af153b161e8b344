package io.d3j.plot;

/** How a scale maps its domain; inferred from the data unless set. */
public enum ScaleType {
  /** Proportional; the default for numbers. */
  LINEAR,
  /** A power, set by {@link ScaleOptions#exponent}. */
  POW,
  /** The square root; the default for radius. */
  SQRT,
  /** Logarithmic. */
  LOG,
  /** Logarithmic on both sides of zero, and linear near it. */
  SYMLOG,
  /** Time, with ticks in UTC or in {@link ScaleOptions#zone}; the default for dates. */
  UTC,
  /** Colours on either side of {@link ScaleOptions#pivot}. */
  DIVERGING,
  /** Colours between the thresholds given as the domain. */
  THRESHOLD,
  /** Colours for classes of equal count. */
  QUANTILE,
  /** Colours for classes of equal, round width. */
  QUANTIZE,
  /** Ordered categories. */
  ORDINAL,
  /** Unordered categories; the default for text. */
  CATEGORICAL,
  /** Categories at evenly spaced positions. */
  POINT,
  /** Categories in bands of equal width. */
  BAND,
  /** No mapping: values are pixels, colours or symbols already. */
  IDENTITY;

  boolean isDiscrete() {
    return this == ORDINAL || this == CATEGORICAL || this == POINT || this == BAND;
  }

  boolean isStepped() {
    return this == THRESHOLD || this == QUANTILE || this == QUANTIZE;
  }
}
