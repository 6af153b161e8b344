package io.d3j.array;

/**
 * A quantity that is capped so that bad input fails quickly instead of exhausting memory or time.
 * {@link Limits} holds a maximum for each.
 */
public enum Limit {
  /** Bytes read from one file, URL or stream into memory: 256 MiB by default. */
  INPUT_BYTES(256L << 20),
  /** Depth of nesting in parsed JSON, XML and selectors: 1,000 by default. */
  NESTING(1_000),
  /** Characters that the entities of one XML document expand to: 10,000,000 by default. */
  ENTITY_EXPANSION(10_000_000),
  /** Ticks, bins or thresholds made by one call: 1,000,000 by default. */
  TICKS(1_000_000),
  /** Values in one range of numbers or times: 10,000,000 by default. */
  RANGE(10_000_000),
  /** The width that a format specifier pads to: 10,000 by default. */
  FORMAT_WIDTH(10_000),
  /** Pixels in one image, or cells in one grid: 40,000,000 by default. */
  PIXELS(40_000_000),
  /** Frames in one recording, or in one run of a virtual clock until idle: 100,000 by default. */
  FRAMES(100_000);

  final long defaultMaximum;

  Limit(long defaultMaximum) {
    this.defaultMaximum = defaultMaximum;
  }
}
