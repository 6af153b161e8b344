package io.d3j.build;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One member of {@code io.d3j.D3}, as source text. */
record Forwarder(String javadoc, String code) {
  private static final Pattern TYPE_NAME =
      Pattern.compile("//.*|(@Nullable\\s+)?(?<![.\\w])([A-Z]\\w*)");
  private static final Pattern REFERENCE =
      Pattern.compile("(\\{@link(?:plain)?|@see|@throws)[\\s*]+[\\w.#]+(\\([^)]*\\))?");

  /** Returns the member with each simple type name, in code and in links, spelt by a function. */
  String render(UnaryOperator<String> spelling) {
    String comment =
        REFERENCE
            .matcher(javadoc)
            .replaceAll(link -> Matcher.quoteReplacement(respell(link.group(), spelling)));
    return "\n  " + comment + "\n  " + respell(code, spelling) + "\n";
  }

  private static String respell(String text, UnaryOperator<String> spelling) {
    return TYPE_NAME
        .matcher(text)
        .replaceAll(
            match -> {
              if (match.group(2) == null) {
                return "$0"; // a comment
              }
              String name = spelling.apply(match.group(2));
              // A type annotation goes between the package and the simple name.
              int simple = name.lastIndexOf('.') + 1;
              return name.substring(0, simple)
                  + (match.group(1) == null ? "" : "@" + spelling.apply("Nullable") + " ")
                  + name.substring(simple);
            });
  }
}
