package io.d3j.export.internal.font;

import io.d3j.dom.FontFace;
import io.d3j.dom.internal.NodeKey;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.font.BuiltInFamily;
import io.d3j.dom.internal.font.DocumentFonts;
import io.d3j.dom.internal.style.ComputedStyle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.w3c.dom.Node;

/**
 * Picks the face for each character, in the order that measuring uses, and then among installed
 * fonts.
 */
public final class FontChooser {
  /** A face, and whether text in it was measured from that face's own widths. */
  public record Choice(Face face, boolean measured) {}

  private record Request(List<String> families, double weight, boolean italic) {
    boolean bold() {
      return weight >= 600;
    }
  }

  /** Parsed once for each document, since a recording draws it many times. */
  private static final NodeKey<Map<FontFace, Face>> PARSED = new NodeKey<>();

  private final Node document;
  private final Consumer<String> warnings;
  private final Map<Request, List<Face>> stacks = new HashMap<>();
  private final Map<List<Object>, Choice> fallbacks = new HashMap<>();

  /** Starts choosing for a node's document. */
  public FontChooser(Node node, Consumer<String> warnings) {
    this.document = Nodes.document(node);
    this.warnings = warnings;
  }

  /** Returns the chooser of faces for text in one style. */
  public IntFunction<Choice> forStyle(ComputedStyle style) {
    var request =
        new Request(
            style.fontFamilies(), style.fontWeight(), !style.get("font-style").equals("normal"));
    List<Face> stack = stacks.computeIfAbsent(request, this::stack);
    return codePoint -> {
      for (Face face : stack) {
        if (face.glyph(codePoint) != 0) {
          return new Choice(face, true);
        }
      }
      return fallbacks.computeIfAbsent(
          List.of(request, codePoint), key -> fallback(request, codePoint, stack.get(0)));
    };
  }

  private List<Face> stack(Request request) {
    List<Face> stack = new ArrayList<>();
    for (String family : request.families) {
      FontFace registered = DocumentFonts.match(document, family, request.weight, request.italic);
      BuiltInFamily builtIn = BuiltInFamily.named(family);
      if (registered != null) {
        stack.add(parsed(registered));
      } else if (builtIn != null) {
        stack.add(BundledFonts.face(builtIn, request.bold(), request.italic));
      }
    }
    if (stack.isEmpty()) {
      warnings.accept(
          "No font of the family "
              + String.join(", ", request.families)
              + " is registered, so its text is drawn in a serif: register one, or add a generic family");
    }
    BuiltInFamily last =
        request.families.stream()
            .map(BuiltInFamily::named)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(BuiltInFamily.SERIF);
    stack.add(BundledFonts.face(last, request.bold(), request.italic));
    DocumentFonts.of(document).forEach(registered -> stack.add(parsed(registered)));
    return stack;
  }

  private Face parsed(FontFace registered) {
    Map<FontFace, Face> faces = Objects.requireNonNullElseGet(PARSED.get(document), HashMap::new);
    PARSED.set(document, faces);
    return faces.computeIfAbsent(
        registered,
        unused -> {
          try {
            return new Face(registered.bytes());
          } catch (IOException e) {
            throw new UncheckedIOException(
                "Cannot draw with the font " + registered.family() + ": " + e.getMessage(), e);
          }
        });
  }

  private Choice fallback(Request request, int codePoint, Face first) {
    Face installed = InstalledFonts.covering(codePoint, request.families, request.bold());
    if (installed == null) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "No font has the character U+%04X, so it is drawn as a box: register a font that has it",
              codePoint));
    }
    return new Choice(installed == null ? first : installed, false);
  }
}
