package io.d3j.dom.internal.font;

import io.d3j.dom.FontFace;
import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** The fonts registered with a document. */
public final class DocumentFonts {
  private static final NodeKey<List<Entry>> KEY = new NodeKey<>();

  /** A font is parsed when text is first measured in it, since it may serve only for export. */
  static final class Entry {
    final FontFace face;
    private @Nullable Metrics metrics;

    Entry(FontFace face) {
      this.face = face;
    }

    Metrics metrics() {
      if (metrics == null) {
        metrics = new FontFile(face.bytes(), face.family()).metrics;
      }
      return metrics;
    }
  }

  private DocumentFonts() {}

  /** Registers a font with a node's document, in place of one for the same family and style. */
  public static void add(Node node, FontFace face) {
    List<Entry> entries = new ArrayList<>(entries(node));
    entries.removeIf(
        old ->
            old.face.family().equalsIgnoreCase(face.family())
                && old.face.weight() == face.weight()
                && old.face.italic() == face.italic());
    entries.add(new Entry(Objects.requireNonNull(face, "font")));
    KEY.set(Nodes.document(node), entries);
  }

  /** Returns the fonts of a node's document, oldest first. */
  public static List<FontFace> of(Node node) {
    return entries(node).stream().map(entry -> entry.face).toList();
  }

  static List<Entry> entries(Node node) {
    return Objects.requireNonNullElse(KEY.get(Nodes.document(node)), List.of());
  }

  /** Returns the font of a node's document that serves for a family and style, or null. */
  public static @Nullable FontFace match(Node node, String family, double weight, boolean italic) {
    Entry entry = match(entries(node), family, weight, italic);
    return entry == null ? null : entry.face;
  }

  /** Returns the face of a family that CSS's font matching picks, or null. */
  static @Nullable Entry match(List<Entry> entries, String family, double weight, boolean italic) {
    Entry best = null;
    for (Entry entry : entries) {
      if (entry.face.family().equalsIgnoreCase(family)
          && (best == null
              || distance(entry.face, weight, italic) < distance(best.face, weight, italic))) {
        best = entry;
      }
    }
    return best;
  }

  /** Style counts first; then bold text prefers bolder faces, and other text lighter ones. */
  private static double distance(FontFace face, double weight, boolean italic) {
    boolean wrongWay =
        weight > 500 ? face.weight() < weight : face.weight() > (weight >= 400 ? 500 : weight);
    return (face.italic() == italic ? 0 : 2000)
        + (wrongWay ? 1000 : 0)
        + Math.abs(face.weight() - weight);
  }
}
