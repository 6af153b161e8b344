package io.d3j.dom.internal.style;

import io.d3j.dom.internal.BoundDocument;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.MutationObserver;
import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.css.StyleSheet;
import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.events.EventListener;
import org.w3c.dom.events.EventTarget;

/**
 * A document's parsed {@code <style>} elements. The document is searched again only after one of
 * them is inserted or removed, so that asking for the style of every node stays linear.
 */
final class DocumentSheets implements MutationObserver {
  private static final NodeKey<DocumentSheets> KEY = new NodeKey<>();

  private static final class Source {
    final Element element;
    String css = "";
    StyleSheet sheet = new StyleSheet(List.of());

    Source(Element element) {
      this.element = element;
    }

    List<StyleSheet.Rule> rules() {
      // A lone text node gives the same string each time, which compares at once.
      Node only = element.getFirstChild();
      String now = Nodes.text(only != null && only.getNextSibling() == null ? only : element);
      if (!now.equals(css)) {
        sheet = StyleSheet.parse(now);
      }
      css = now;
      String media = element.getAttribute("media");
      return media.isEmpty() || StyleSheet.mediaHolds(media) ? sheet.rules() : List.of();
    }
  }

  private final List<Source> sources = new ArrayList<>();
  private boolean watched;
  private boolean current;

  static List<StyleSheet.Rule> rulesOf(Document document) {
    DocumentSheets sheets = KEY.get(document);
    if (sheets == null) {
      sheets = new DocumentSheets();
      sheets.watch(document);
      KEY.set(document, sheets);
    }
    if (!sheets.current) {
      sheets.search(document);
    }
    List<StyleSheet.Rule> rules = new ArrayList<>();
    for (Source source : sheets.sources) {
      rules.addAll(source.rules());
    }
    return rules;
  }

  private void watch(Document document) {
    if (document instanceof BoundDocument own) {
      own.addObserver(this);
      watched = true;
    } else if (document instanceof EventTarget target
        && document.getImplementation().hasFeature("MutationEvents", "2.0")) {
      EventListener listener = event -> moved((Node) event.getTarget());
      target.addEventListener("DOMNodeInserted", listener, true);
      target.addEventListener("DOMNodeRemoved", listener, true);
      watched = true;
    }
  }

  private void search(Document document) {
    sources.clear();
    for (Element e = Elements.firstChild(document);
        e != null;
        e = Elements.following(e, document)) {
      if (isStyle(e)) {
        sources.add(new Source(e));
      }
    }
    current = watched;
  }

  @Override
  public void childInserted(Node parent, Node child) {
    moved(child);
  }

  @Override
  public void childRemoving(Node parent, Node child) {
    if (!sources.isEmpty()) {
      moved(child);
    }
  }

  private void moved(Node node) {
    if (node instanceof Element root) {
      for (Element e = root; current && e != null; e = Elements.following(e, root)) {
        current = !isStyle(e);
      }
    }
  }

  private static boolean isStyle(Element element) {
    return Elements.localName(element).equals("style");
  }
}
