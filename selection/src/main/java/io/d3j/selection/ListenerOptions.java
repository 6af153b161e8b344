package io.d3j.selection;

import java.util.Map;
import java.util.Set;

/** How a listener is added. */
record ListenerOptions(boolean capture, boolean once) {
  private static final Set<String> NAMES = Set.of("capture", "once", "passive");

  static ListenerOptions capturing(boolean capture) {
    return new ListenerOptions(capture, false);
  }

  static ListenerOptions of(Map<String, Boolean> options) {
    for (String name : options.keySet()) {
      if (!NAMES.contains(name)) {
        throw new IllegalArgumentException(
            "Invalid listener option \"" + name + "\": use capture, once or passive");
      }
    }
    return new ListenerOptions(
        options.getOrDefault("capture", false), options.getOrDefault("once", false));
  }
}
