package io.d3j.dom.internal.css;

import static io.d3j.dom.internal.css.CssScanner.END;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.css.Related.Axis;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles a selector list into conditions, by the grammar of Selectors Level 4. */
final class SelectorParser {
  /** One member of a list. */
  record Complex(Condition condition, long specificity) {}

  private static final long TYPE = 1;
  private static final long CLASS = 1L << 20;
  private static final long ID = 1L << 40;
  // A level of :not( takes several times the stack that a combinator does.
  private static final int FUNCTION_WEIGHT = 10;

  private final CssScanner in;
  private final SelectorSyntax syntax;
  private final Limits limits;
  private long specificity;
  // Combinators and functions so far in the outermost member: a bound on matching's recursion.
  private int links;
  private int depth;
  private boolean inHas;
  private boolean afterPseudoElement;
  boolean usesScope;

  SelectorParser(String text, Limits limits) {
    this.in = new CssScanner(text);
    this.syntax = new SelectorSyntax(in);
    this.limits = limits;
  }

  List<Complex> parse() {
    List<Complex> members = list(false);
    if (in.peek() != END) {
      throw syntax.error("unexpected \"" + (char) in.peek() + "\"", in.position);
    }
    return members;
  }

  /** Compiles the commonest selectors, a lone type or class, without a parser; else gives null. */
  static @Nullable Complex lone(String text) {
    int start = text.startsWith(".") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      char c = Ascii.lower(text.charAt(i));
      if ((c < 'a' || c > 'z') && (i == start || !(c == '-' || Ascii.isDigit(c)))) {
        return null;
      }
    }
    if (text.length() == start) {
      return null;
    }
    return start == 0
        ? new Complex(new TypeCondition(text), TYPE)
        : new Complex(new ClassCondition(text.substring(1)), CLASS);
  }

  static Condition anyOf(List<Complex> members) {
    return members.size() == 1
        ? members.get(0).condition()
        : new Alternatives(conditions(members), false);
  }

  private static List<Condition> conditions(List<Complex> members) {
    List<Condition> conditions = new ArrayList<>();
    for (Complex member : members) {
      conditions.add(member.condition());
    }
    return conditions;
  }

  static long highestSpecificity(List<Complex> members) {
    long highest = 0;
    for (Complex member : members) {
      highest = Math.max(highest, member.specificity());
    }
    return highest;
  }

  private List<Complex> list(boolean relative) {
    List<Complex> members = new ArrayList<>();
    do {
      members.add(complex(relative));
    } while (in.take(','));
    return members;
  }

  private List<Complex> forgivingList() {
    List<Complex> members = new ArrayList<>();
    int ownDepth = depth;
    boolean wasInHas = inHas;
    do {
      int start = in.position;
      try {
        Complex member = complex(false);
        if (in.peek() != ',' && in.peek() != ')' && in.peek() != END) {
          throw syntax.expected("\")\"");
        }
        members.add(member);
      } catch (SelectorSyntax.Malformed forgiven) {
        depth = ownDepth;
        inHas = wasInHas;
        in.position = start;
        syntax.skipMember();
      }
    } while (in.take(','));
    return members;
  }

  private Complex complex(boolean relative) {
    if (depth == 0) {
      links = 0;
      afterPseudoElement = false;
    }
    specificity = 0;
    List<Axis> axes = new ArrayList<>();
    List<List<Condition>> compounds = new ArrayList<>();
    in.skipSpace();
    Axis leading = relative ? combinator() : null;
    Axis axis = leading == null ? Axis.ANCESTOR : leading;
    while (true) {
      axes.add(axis);
      compounds.add(compound());
      boolean spaced = in.skipSpace();
      Axis explicit = afterPseudoElement ? null : combinator();
      if (explicit == null
          && (afterPseudoElement
              || !spaced
              || in.peek() == ','
              || in.peek() == ')'
              || in.peek() == END)) {
        break;
      }
      axis = explicit == null ? Axis.ANCESTOR : explicit;
      countLink();
    }
    return new Complex(
        relative ? linkForward(axes, compounds) : linkBackward(axes, compounds), specificity);
  }

  private static Condition linkBackward(List<Axis> axes, List<List<Condition>> compounds) {
    Condition left = new Compound(compounds.get(0));
    for (int i = 1; i < compounds.size(); i++) {
      compounds.get(i).add(new Related(axes.get(i), left));
      left = new Compound(compounds.get(i));
    }
    return left;
  }

  private static Condition linkForward(List<Axis> axes, List<List<Condition>> compounds) {
    for (int i = compounds.size() - 1; i > 0; i--) {
      compounds.get(i - 1).add(new Related(axes.get(i).reversed(), new Compound(compounds.get(i))));
    }
    return new Related(axes.get(0).reversed(), new Compound(compounds.get(0)));
  }

  private void countLink() {
    limits.check(
        Limit.NESTING,
        ++links + (double) (FUNCTION_WEIGHT - 1) * depth,
        "The nesting of a selector, counting 1 for a combinator and "
            + FUNCTION_WEIGHT
            + " for each enclosing function");
  }

  private @Nullable Axis combinator() {
    Axis axis =
        in.take('>')
            ? Axis.PARENT
            : in.take('+') ? Axis.PREVIOUS : in.take('~') ? Axis.PRECEDING : null;
    in.skipSpace();
    return axis;
  }

  private List<Condition> compound() {
    List<Condition> parts = new ArrayList<>();
    boolean typed = type(parts);
    for (in.skipComments(); !afterPseudoElement; in.skipComments()) {
      if (in.take(':')) {
        parts.add(pseudo());
      } else if (in.take('#')) {
        parts.add(new AttributeCondition("id", false, '=', syntax.identifier(), false));
        specificity += ID;
      } else if (in.take('.')) {
        in.skipComments();
        parts.add(new ClassCondition(syntax.identifier()));
        specificity += CLASS;
      } else if (in.take('[')) {
        parts.add(syntax.attribute());
        specificity += CLASS;
      } else {
        break;
      }
    }
    if (!typed && parts.isEmpty()) {
      throw syntax.expected("a name");
    }
    return parts;
  }

  private boolean type(List<Condition> parts) {
    int start = in.position;
    if (syntax.takeAnyNamespace()) {
      in.skipComments();
    } else if (in.take('|')) {
      in.skipComments();
      parts.add(State.NO_NAMESPACE);
    } else if (in.peek() != '*' && !in.atIdentifier()) {
      return false;
    }
    if (!in.take('*')) {
      String name = syntax.identifier();
      if (in.peek() == '|') {
        throw syntax.undeclaredPrefix(name, start);
      }
      parts.add(new TypeCondition(name));
      specificity += TYPE;
    }
    return true;
  }

  private Condition pseudo() {
    int start = in.position - 1;
    boolean element = in.take(':');
    in.skipComments();
    String name = Ascii.lower(syntax.identifier());
    if (element || PseudoClasses.isLegacyElement(name)) {
      if (depth > 0 || !PseudoClasses.isElement(name)) {
        throw syntax.error("unknown or misplaced pseudo-element ::" + name, start);
      }
      afterPseudoElement = true;
      specificity += TYPE;
      return State.NEVER;
    }
    if (in.take('(')) {
      depth++;
      countLink();
      Condition condition = function(name, start);
      depth--;
      syntax.close(')');
      return condition;
    }
    Condition condition = PseudoClasses.named(name);
    if (condition == null) {
      throw syntax.error("unknown pseudo-class :" + name, start);
    }
    usesScope |= condition == State.SCOPE;
    specificity += CLASS;
    return condition;
  }

  private Condition function(String name, int start) {
    long outer = specificity;
    List<Complex> members = List.of();
    Condition condition;
    switch (name) {
      case "is", "where" -> {
        members = forgivingList();
        condition = anyOf(members);
      }
      case "not" -> {
        members = list(false);
        condition = new Alternatives(conditions(members), true);
      }
      case "has" -> {
        if (inHas) {
          throw syntax.error(":has cannot be inside :has", start);
        }
        inHas = true;
        members = list(true);
        inHas = false;
        condition = anyOf(members);
      }
      case "lang" -> {
        in.skipSpace();
        condition = new Language(syntax.identifier());
        outer += CLASS;
      }
      case "nth-child", "nth-last-child", "nth-of-type", "nth-last-of-type" -> {
        SelectorSyntax.Formula formula = syntax.formula();
        boolean ofType = name.endsWith("type");
        in.skipSpace();
        members = !ofType && syntax.takeWord("of") ? list(false) : members;
        Condition filter = members.isEmpty() ? null : anyOf(members);
        condition =
            new Nth(formula.step(), formula.offset(), name.contains("last"), ofType, filter);
        outer += CLASS;
      }
      default -> throw syntax.error("unknown pseudo-class :" + name + "()", start);
    }
    specificity = outer + (name.equals("where") ? 0 : highestSpecificity(members));
    return condition;
  }
}
