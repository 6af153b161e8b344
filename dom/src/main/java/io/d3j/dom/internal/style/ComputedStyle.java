package io.d3j.dom.internal.style;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.css.Declaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** One element's computed values, as they were when {@link StyleResolver} made it. */
public final class ComputedStyle {
  /** What a root inherits. */
  public static final ComputedStyle INITIAL = new ComputedStyle();

  /** The nominal size is what children's relative sizes build on. */
  record FontSize(double pixels, double nominal, boolean followsMedium, double root) {}

  final @Nullable Element element;
  final Map<String, String> variables;
  final FontSize size;

  /** The same object in all styles that share these values. */
  final Object token;

  private final Map<String, String> own;

  /** Shared with the parent, unless this element sets an inherited property. */
  private final Map<String, String> inherited;

  private ComputedStyle() {
    element = null;
    token = new Object();
    variables = Map.of();
    size = new FontSize(Lengths.MEDIUM, Lengths.MEDIUM, true, Lengths.MEDIUM);
    own = Map.of();
    inherited = Map.of();
  }

  ComputedStyle(
      @Nullable Element element,
      ComputedStyle parent,
      Map<String, String> own,
      Map<String, String> variables,
      FontSize size) {
    this.element = element;
    this.token = new Object();
    this.own = own;
    this.variables = variables;
    this.size = size;
    Map<String, String> changed = null;
    for (Map.Entry<String, String> entry : own.entrySet()) {
      Property property = Property.named(entry.getKey());
      if (property != null && property.inherited()) {
        changed = changed == null ? new HashMap<>(parent.inherited) : changed;
        changed.put(entry.getKey(), entry.getValue());
      }
    }
    this.inherited = changed == null ? parent.inherited : changed;
  }

  private ComputedStyle(@Nullable Element element, ComputedStyle values) {
    this.element = element;
    token = values.token;
    own = values.own;
    inherited = values.inherited;
    variables = values.variables;
    size = values.size;
  }

  /** Returns the same values for another element. */
  ComputedStyle on(@Nullable Element other) {
    return new ComputedStyle(other, this);
  }

  /** Returns one element's style. For a whole tree, use a {@link StyleResolver}. */
  public static ComputedStyle of(Element element) {
    return new StyleResolver(element).resolve(element);
  }

  /**
   * Returns the style that a {@code font} shorthand alone gives.
   *
   * @throws IllegalArgumentException if it is not one
   */
  public static ComputedStyle ofFont(String font) {
    var style =
        new StyleBuilder(null, INITIAL).build(List.of(new Declaration("font", font, false)));
    if (!style.declares("font-family")) {
      throw new IllegalArgumentException(
          "Invalid font \""
              + font
              + "\": give a size and a family, as in \"bold 10px sans-serif\"");
    }
    return style;
  }

  /** Returns a property's value, or "" if it is neither set nor known. */
  public String get(String name) {
    if (name.startsWith("--")) {
      return variables.getOrDefault(name, "");
    }
    String value = unresolved(Ascii.lower(name));
    return value.equals(CssColors.CURRENT) ? unresolved("color") : value;
  }

  /** Returns whether a rule, inline style or presentation attribute sets a property here. */
  public boolean declares(String name) {
    return own.containsKey(name);
  }

  /**
   * Returns every value that is set here or inherited from where it was set, and the font size.
   * They hold no {@code var()}, {@code currentColor}, {@code em} or shorthand for fonts or markers.
   */
  public SortedMap<String, String> values() {
    SortedMap<String, String> values = new TreeMap<>(inherited);
    values.putAll(own);
    values.put("font-size", "");
    values.replaceAll((name, value) -> get(name));
    return values;
  }

  /** Returns the font size in pixels. */
  public double fontSize() {
    return size.pixels();
  }

  /** Returns the font weight, from 1 to 1000. */
  public double fontWeight() {
    return Lengths.number(get("font-weight"));
  }

  /** Returns the font families in order, without quotes. */
  public List<String> fontFamilies() {
    return FontValues.families(get("font-family"));
  }

  /** Returns a length in pixels given what a percentage is of, or NaN if it is no length. */
  public double pixels(String length, double whole) {
    return length.isEmpty()
        ? Double.NaN
        : Lengths.pixels(length.strip(), size.pixels(), size.root(), whole);
  }

  /** {@code currentColor} is inherited as a word, and means each element's own colour. */
  String unresolved(String name) {
    if (name.equals("font-size")) {
      return Lengths.print(size.pixels()) + "px";
    }
    String value = own.get(name);
    value = value == null ? inherited.get(name) : value;
    if (value == null && element != null && isGeometry(element, name)) {
      String written = element.getAttribute(name).strip();
      double pixels = pixels(written, 100);
      value =
          Double.isFinite(pixels)
              ? Lengths.print(pixels) + (written.endsWith("%") ? "%" : "px")
              : null;
    }
    if (value != null) {
      return value;
    }
    Property property = Property.named(name);
    return property == null ? "" : property.initial();
  }

  /** These attributes are read only when asked for: most shapes have them, and few are asked. */
  private static boolean isGeometry(Element element, String name) {
    String tag = Elements.localName(element);
    return !Namespaces.XHTML.equals(element.getNamespaceURI())
        && switch (name) {
          case "r" -> tag.equals("circle");
          case "cx", "cy" -> tag.equals("circle") || tag.equals("ellipse");
          case "rx", "ry" -> tag.equals("rect") || tag.equals("ellipse");
          case "x", "y", "width", "height" ->
              List.of("rect", "image", "svg", "foreignObject").contains(tag);
          default -> false;
        };
  }
}
