package io.d3j.dom.internal.css;

import io.d3j.array.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pseudo-classes that take no argument. A form control's state is that of its attributes. */
final class PseudoClasses {
  private static final String CONTROL =
      ":is(button,input,select,textarea,fieldset,optgroup,option)";
  private static final String DISABLED =
      ":is([disabled], optgroup[disabled] > option, :is(fieldset[disabled] > :not(legend:first-of-type),"
          + " fieldset[disabled] > :not(legend:first-of-type) *):not(option,optgroup))";

  private PseudoClasses() {}

  /** Returns null for an unknown name. */
  static @Nullable Condition named(String name) {
    return switch (name) {
      case "root" -> State.ROOT;
      case "scope" -> State.SCOPE;
      case "empty" -> State.EMPTY;
      case "first-child" -> edge(false, false);
      case "last-child" -> edge(true, false);
      case "only-child" -> both(edge(false, false), edge(true, false));
      case "first-of-type" -> edge(false, true);
      case "last-of-type" -> edge(true, true);
      case "only-of-type" -> both(edge(false, true), edge(true, true));
      case "link", "any-link" ->
          new Alternatives(
              List.of(html("a[href], area[href]"), both(State.SVG, parse("a[*|href]"))), false);
      case "checked" ->
          html("input[checked]:is([type=checkbox i],[type=radio i]), option[selected]");
      case "disabled" -> html(CONTROL + DISABLED);
      case "enabled" -> html(CONTROL + ":not(" + DISABLED + ")");
      // Nobody has visited, pointed at or focused anything in a static tree.
      case "visited", "hover", "active", "focus", "focus-visible", "focus-within", "target" ->
          State.NEVER;
      default -> null;
    };
  }

  /** Returns whether a pseudo-element may be written with one colon. */
  static boolean isLegacyElement(String name) {
    return List.of("before", "after", "first-line", "first-letter").contains(name);
  }

  static boolean isElement(String name) {
    return isLegacyElement(name)
        || List.of("marker", "selection", "placeholder", "backdrop").contains(name);
  }

  private static Condition edge(boolean last, boolean ofType) {
    return new Nth(0, 1, last, ofType, null);
  }

  private static Condition html(String selector) {
    return both(State.HTML, parse(selector));
  }

  private static Condition both(Condition first, Condition second) {
    return new Compound(List.of(first, second));
  }

  private static Condition parse(String selector) {
    return SelectorParser.anyOf(new SelectorParser(selector, Limits.DEFAULT).parse());
  }
}
