package io.d3j.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a name among those in the data, forgiving case, accents, spaces and punctuation. */
final class Names {
  private final Set<String> exact;
  private final Map<String, List<String>> folded = new HashMap<>();
  private final Map<String, List<String>> withoutUnits = new HashMap<>();

  Names(Collection<String> names) {
    exact = new LinkedHashSet<>(names);
    for (String name : exact) {
      folded.computeIfAbsent(fold(name), key -> new ArrayList<>()).add(name);
      int bracket = Math.max(name.lastIndexOf('('), name.lastIndexOf('['));
      if (bracket > 0) {
        String key = fold(name.substring(0, bracket));
        withoutUnits.computeIfAbsent(key, unused -> new ArrayList<>()).add(name);
      }
    }
  }

  /**
   * Returns the closest name, or null. A unit in brackets may be left out: {@code bodyMass} finds
   * {@code Body Mass (g)}.
   *
   * @throws BadValue if several are equally close
   */
  @Nullable String spelling(String wanted) {
    if (exact.contains(wanted)) {
      return wanted;
    }
    String key = fold(wanted);
    List<String> matches = folded.getOrDefault(key, withoutUnits.getOrDefault(key, List.of()));
    if (matches.size() > 1 && !key.isEmpty()) {
      throw new BadValue(
          wanted, "matches each of " + BadValue.quote(matches) + "; choose with @From");
    }
    return matches.isEmpty() || key.isEmpty() ? null : matches.get(0);
  }

  private static String fold(String name) {
    var key = new StringBuilder(name.length());
    Normalizer.normalize(name, Normalizer.Form.NFKD)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(c -> key.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
    return key.toString();
  }
}
