package io.d3j.dom.internal.css;

import static io.d3j.dom.internal.css.CssScanner.END;

import io.d3j.dom.internal.Ascii;

/** Reads the parts of a selector that hold no other selector, and words the errors. */
final class SelectorSyntax {
  private static final int LONGEST_QUOTE = 200;

  /** A malformed selector, which {@code :is} and {@code :where} forgive. */
  static final class Malformed extends IllegalArgumentException {
    Malformed(String message) {
      super(message);
    }
  }

  record Formula(long step, long offset) {}

  private final CssScanner in;

  SelectorSyntax(CssScanner in) {
    this.in = in;
  }

  Malformed error(String problem, int position) {
    String text = in.text;
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return new Malformed(
        "Invalid selector \"" + shown + "\": " + problem + " at column " + (position + 1));
  }

  Malformed expected(String what) {
    return error("expected " + what, in.position);
  }

  String identifier() {
    if (!in.atIdentifier()) {
      throw expected(
          Ascii.isDigit(in.peek()) ? "a name, which cannot start with a digit," : "a name");
    }
    return in.name();
  }

  /** As everywhere in CSS, the end of the text closes what is open. */
  void close(char bracket) {
    in.skipSpace();
    if (!in.take(bracket) && in.peek() != END) {
      throw expected("\"" + bracket + "\"");
    }
  }

  /** Reads an attribute selector from after its opening bracket. */
  Condition attribute() {
    in.skipSpace();
    boolean anyNamespace = takeAnyNamespace();
    if (anyNamespace || in.take('|')) {
      in.skipComments();
    }
    int start = in.position;
    String name = identifier();
    if (in.peek() == '|' && in.peek(1) != '=') {
      throw undeclaredPrefix(name, start);
    }
    in.skipSpace();
    char operator = operator();
    String operand = "";
    boolean ignoresCase = false;
    if (operator != AttributeCondition.PRESENT) {
      operand = operand();
      in.skipSpace();
      ignoresCase = takeWord("i");
    }
    close(']');
    return new AttributeCondition(name, anyNamespace, operator, operand, ignoresCase);
  }

  boolean takeAnyNamespace() {
    int start = in.position;
    if (in.take('*')) {
      in.skipComments();
      if (in.take('|')) {
        return true;
      }
    }
    in.position = start;
    return false;
  }

  Malformed undeclaredPrefix(String prefix, int position) {
    return error("write *| for the undeclared namespace " + prefix + "|", position);
  }

  private char operator() {
    int c = in.peek();
    if (in.take('=')) {
      return '=';
    }
    if (in.peek(1) == '=' && "~|^$*".indexOf(c) >= 0) {
      in.position += 2;
      return (char) c;
    }
    return AttributeCondition.PRESENT;
  }

  private String operand() {
    in.skipSpace();
    if (in.atIdentifier()) {
      return in.name();
    }
    if (in.peek() != '"' && in.peek() != '\'') {
      throw expected("a name or a quoted value");
    }
    String value = in.string();
    if (value == null) {
      throw expected("a closing quote");
    }
    return value;
  }

  boolean takeWord(String word) {
    int start = in.position;
    if (Ascii.lower(in.name()).equals(word)) {
      return true;
    }
    in.position = start;
    return false;
  }

  /** Reads An+B. */
  Formula formula() {
    in.skipSpace();
    if (takeWord("odd")) {
      return new Formula(2, 1);
    }
    if (takeWord("even")) {
      return new Formula(2, 0);
    }
    int sign = sign();
    boolean hasDigits = Ascii.isDigit(in.peek());
    long first = (sign == 0 ? 1 : sign) * (hasDigits ? integer() : 1);
    Formula formula;
    if (in.take('n') || in.take('N')) {
      int end = in.position;
      in.skipSpace();
      int offsetSign = sign();
      if (offsetSign == 0) {
        in.position = end;
        formula = new Formula(first, 0);
      } else {
        in.skipSpace();
        formula = new Formula(first, offsetSign * integer());
      }
    } else if (hasDigits) {
      formula = new Formula(0, first);
    } else {
      throw expected("a position such as 3, 2n+1 or odd");
    }
    if (in.atNameCharacter()) {
      throw expected("\")\"");
    }
    return formula;
  }

  private int sign() {
    return in.take('-') ? -1 : in.take('+') ? 1 : 0;
  }

  private long integer() {
    if (!Ascii.isDigit(in.peek())) {
      throw expected("a whole number");
    }
    long value = 0;
    for (; Ascii.isDigit(in.peek()); in.position++) {
      value = Math.min(10 * value + (in.peek() - '0'), Integer.MAX_VALUE);
    }
    return value;
  }

  /** Passes one malformed member of a list, up to its comma or the list's closing bracket. */
  void skipMember() {
    var awaited = new StringBuilder();
    for (in.skipSpace(); in.peek() != END; in.skipSpace()) {
      int c = in.peek();
      int last = awaited.length() - 1;
      if (last < 0 && (c == ',' || c == ')')) {
        return;
      }
      if (c == '"' || c == '\'') {
        in.string();
        continue;
      }
      if ("([{".indexOf(c) >= 0) {
        awaited.append(")]}".charAt("([{".indexOf(c)));
      } else if (last >= 0 && awaited.charAt(last) == c) {
        awaited.setLength(last);
      }
      in.character();
    }
  }
}
