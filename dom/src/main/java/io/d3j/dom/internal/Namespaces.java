package io.d3j.dom.internal;

import java.util.Map;

/** The namespaces that D3 knows by prefix. */
public final class Namespaces {
  public static final String SVG = "http://www.w3.org/2000/svg";
  public static final String XHTML = "http://www.w3.org/1999/xhtml";
  public static final String XLINK = "http://www.w3.org/1999/xlink";
  public static final String XML = "http://www.w3.org/XML/1998/namespace";
  public static final String XMLNS = "http://www.w3.org/2000/xmlns/";

  /** Each prefix with its namespace. */
  public static final Map<String, String> PREFIXES =
      Map.of("svg", SVG, "xhtml", XHTML, "xlink", XLINK, "xml", XML, "xmlns", XMLNS);

  private Namespaces() {}
}
