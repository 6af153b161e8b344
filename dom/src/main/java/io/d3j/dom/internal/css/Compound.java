package io.d3j.dom.internal.css;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Holds if every part does. A type and a class reject most elements, so the first of each is tried
 * first, by a direct call.
 */
final class Compound implements Condition {
  private final @Nullable TypeCondition type;
  private final @Nullable ClassCondition firstClass;
  private final Condition[] others;

  Compound(List<Condition> parts) {
    TypeCondition foundType = null;
    ClassCondition foundClass = null;
    List<Condition> rest = new ArrayList<>();
    for (Condition part : parts) {
      if (foundType == null && part instanceof TypeCondition condition) {
        foundType = condition;
      } else if (foundClass == null && part instanceof ClassCondition condition) {
        foundClass = condition;
      } else {
        rest.add(part);
      }
    }
    type = foundType;
    firstClass = foundClass;
    others = rest.toArray(new Condition[0]);
  }

  @Override
  public boolean test(Element element, Search search) {
    if ((type != null && !type.test(element, search))
        || (firstClass != null && !firstClass.test(element, search))) {
      return false;
    }
    for (Condition other : others) {
      if (!other.test(element, search)) {
        return false;
      }
    }
    return true;
  }
}
