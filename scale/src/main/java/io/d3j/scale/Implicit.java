package io.d3j.scale;

/** The type of {@code scaleImplicit}. */
public enum Implicit {
  /** As an ordinal scale's unknown value, makes it add new keys to its domain. */
  IMPLICIT
}
