package io.d3j.dom.internal.markup;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.Namespaces;
import io.d3j.dom.internal.QualifiedName;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * HTML's parser lowers all names, then restores those that SVG and MathML spell with capitals or
 * put in a namespace. The names are those of the HTML standard's rules for foreign content.
 */
final class ForeignNames {
  static final String MATHML = "http://www.w3.org/1998/Math/MathML";

  private static final Map<String, String> SVG_ELEMENTS =
      byLowerCase(
          "altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath"
              + " feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix"
              + " feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA"
              + " feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology"
              + " feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence"
              + " foreignObject glyphRef linearGradient radialGradient textPath");
  private static final Map<String, String> SVG_ATTRIBUTES =
      byLowerCase(
          "attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits"
              + " diffuseConstant edgeMode filterUnits glyphRef gradientTransform gradientUnits"
              + " kernelMatrix kernelUnitLength keyPoints keySplines keyTimes lengthAdjust"
              + " limitingConeAngle markerHeight markerUnits markerWidth maskContentUnits"
              + " maskUnits numOctaves pathLength patternContentUnits patternTransform"
              + " patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio"
              + " primitiveUnits refX refY repeatCount repeatDur requiredExtensions"
              + " requiredFeatures specularConstant specularExponent spreadMethod startOffset"
              + " stdDeviation stitchTiles surfaceScale systemLanguage tableValues targetX targetY"
              + " textLength viewBox viewTarget xChannelSelector yChannelSelector zoomAndPan");
  private static final Set<String> NAMESPACED =
      HtmlNames.words(
          "xlink:actuate xlink:arcrole xlink:href xlink:role xlink:show xlink:title xlink:type"
              + " xml:lang xml:space xmlns xmlns:xlink");

  private ForeignNames() {}

  static String element(String namespaceUri, String name) {
    String lower = Ascii.lower(name);
    return namespaceUri.equals(Namespaces.SVG) ? SVG_ELEMENTS.getOrDefault(lower, lower) : lower;
  }

  static QualifiedName attribute(String elementNamespace, String name) {
    String lower = Ascii.lower(name);
    if (elementNamespace.equals(Namespaces.XHTML)) {
      return QualifiedName.of(null, lower);
    }
    if (NAMESPACED.contains(lower)) {
      return QualifiedName.parse(lower);
    }
    if (elementNamespace.equals(MATHML)) {
      return QualifiedName.of(null, lower.equals("definitionurl") ? "definitionURL" : lower);
    }
    return QualifiedName.of(null, SVG_ATTRIBUTES.getOrDefault(lower, lower));
  }

  private static Map<String, String> byLowerCase(String names) {
    Map<String, String> spellings = new HashMap<>();
    for (String name : HtmlNames.words(names)) {
      spellings.put(Ascii.lower(name), name);
    }
    return spellings;
  }
}
