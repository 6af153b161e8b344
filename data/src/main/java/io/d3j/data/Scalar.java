package io.d3j.data;

import java.time.ZonedDateTime;

/** One field or JSON value, as each kind of thing that it might be asked to be. */
interface Scalar {
  String text();

  /**
   * Returns the number, or NaN if the value is missing.
   *
   * @throws BadValue if it is something else
   */
  double number();

  /** Returns the digits of a finite {@link #number}, of which there may be more than it keeps. */
  String numeral();

  /**
   * Returns the date of a value that is not missing.
   *
   * @throws BadValue if it is something else
   */
  ZonedDateTime date();
}
