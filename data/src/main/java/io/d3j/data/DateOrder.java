package io.d3j.data;

/** The order of the parts of a date written in digits, such as {@code 01/02/03}. */
public enum DateOrder {
  /** Day, month, year. */
  DMY,
  /** Month, day, year. */
  MDY,
  /** Year, month, day. */
  YMD
}
