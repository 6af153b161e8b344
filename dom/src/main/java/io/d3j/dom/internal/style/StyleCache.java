package io.d3j.dom.internal.style;

import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.css.Declaration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * A document's recent styles. The same declarations under the same parent values give the same
 * values, so siblings share them, ancestors are computed once, and no change makes an entry stale.
 */
final class StyleCache {
  private static final NodeKey<StyleCache> KEY = new NodeKey<>();
  private static final int CAPACITY = 512;

  private record Inputs(Object parentValues, List<Declaration> cascade) {}

  private final Map<Inputs, ComputedStyle> styles = new ConcurrentHashMap<>();

  static StyleCache of(Document document) {
    StyleCache cache = KEY.get(document);
    if (cache == null) {
      cache = new StyleCache();
      KEY.set(document, cache);
    }
    return cache;
  }

  ComputedStyle compute(Element element, ComputedStyle parent, List<Declaration> cascade) {
    var inputs = new Inputs(parent.token, cascade);
    ComputedStyle known = styles.get(inputs);
    if (known != null) {
      return known.on(element);
    }
    var builder = new StyleBuilder(element, parent);
    ComputedStyle style = builder.build(cascade);
    if (!builder.mayHaveReadParentAttribute) {
      if (styles.size() >= CAPACITY) {
        styles.clear();
      }
      styles.put(inputs, style.on(null));
    }
    return style;
  }
}
