package io.d3j.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded strings pieced together from what means something to a parser of XML, HTML or CSS. */
final class HostileText {
  private static final List<String> PIECES =
      List.of(
          "</script>",
          "</SCRIPT ",
          "</style>",
          "</title>",
          "</textarea>",
          "</svg>",
          "<script>",
          "<!--",
          "-->",
          "--!>",
          "<![CDATA[",
          "]]>",
          "<?",
          "?>",
          "<img src=x onerror=a()>",
          "<",
          ">",
          "</",
          "&",
          "&amp;",
          "&lt",
          "&#60;",
          "&nbsp;",
          "\"",
          "'",
          "`",
          "=",
          "/",
          "\\",
          ";",
          ";color:red",
          "!important",
          "{",
          "}",
          "(",
          ")",
          "[",
          "url(",
          "/*",
          "*/",
          ":",
          " ",
          "\t",
          "\n",
          "\r",
          "\r\n",
          "\f",
          "\0",
          "\3",
          "\177",
          "\u0085",
          "\u00A0",
          "\u2028",
          "\uFEFF",
          "\uFFFE",
          "\uFFFF",
          "\uD800",
          "\uDC00",
          "😀",
          "İ",
          "ſ",
          "a",
          "1");

  private static final List<String> TAGS =
      List.of(
          ("a b p div span li ul dl dd h1 h2 pre table caption colgroup col tbody tr td ruby rt img"
                  + " br hr svg g text title desc foreignObject use set math mtext mglyph style"
                  + " script noscript template textarea select option button form object iframe xmp"
                  + " plaintext frameset body marquee font nobr image")
              .split(" ", -1));
  private static final List<String> ATTRIBUTES =
      List.of(
          "",
          "",
          "",
          "/",
          " onload=a()",
          " href='\tjava\nscript:a()'",
          " xlink:href=data:a",
          " src=&#106;avascript&colon;a",
          " style='fill:u\\72l(a);color:red'",
          " fill=URL(a)",
          " title='</title></style><img src=x onerror=a()>'",
          " id=a",
          " color=red");

  private HostileText() {}

  static List<String> strings(int count) {
    List<String> strings = new ArrayList<>(PIECES);
    var random = new Random(11);
    while (strings.size() < count) {
      var text = new StringBuilder();
      for (int i = random.nextInt(7); i >= 0; i--) {
        text.append(random.nextInt(12) == 0 ? (char) random.nextInt() : pick(PIECES, random));
      }
      strings.add(text.toString());
    }
    return strings;
  }

  static List<String> markup(int count) {
    List<String> soups = new ArrayList<>();
    var random = new Random(12);
    while (soups.size() < count) {
      var soup = new StringBuilder();
      for (int i = random.nextInt(12); i >= 0; i--) {
        soup.append(
            switch (random.nextInt(8)) {
              case 0 -> pick(PIECES, random);
              case 1 -> "</" + pick(TAGS, random) + ">";
              default -> "<" + pick(TAGS, random) + pick(ATTRIBUTES, random) + ">";
            });
      }
      soups.add(soup.toString());
    }
    return soups;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
