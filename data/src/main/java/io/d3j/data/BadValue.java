package io.d3j.data;

import java.util.Collection;
import java.util.stream.Collectors;

/** Says what is wrong with a value; whoever catches it adds where the value is. */
final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN = 60;

  /** Takes the rest of a sentence that starts with the value, such as {@code "is not a date"}. */
  BadValue(String text, String complaint) {
    super(quote(text) + " " + complaint, null, false, false);
  }

  static String quote(String text) {
    return '"' + (text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text) + '"';
  }

  /** Quotes names for an error that lists what exists. */
  static String quote(Collection<String> names) {
    String shown = names.stream().limit(100).map(BadValue::quote).collect(Collectors.joining(", "));
    return names.isEmpty() ? "none" : names.size() > 100 ? shown + ", …" : shown;
  }

  IllegalArgumentException at(String place) {
    return new IllegalArgumentException("In " + place + ": " + getMessage());
  }
}
