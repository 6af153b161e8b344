package io.d3j.axis;

/** What an axis does when its labels would collide. */
public enum LabelOverlap {
  /** Lets them collide, as D3 does. */
  ALLOW,
  /** Shows every second label, or every third, and so on. The ticks' lines all stay. */
  THIN,
  /** Turns the labels of a horizontal axis by 45 or 90 degrees, and thins what still collides. */
  ROTATE
}
