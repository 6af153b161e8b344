package io.d3j.selection;

import io.d3j.dom.internal.Nodes;
import java.lang.invoke.MethodType;

/** Checks that selected elements have data of the class that a caller names. */
final class DatumCheck {
  private DatumCheck() {}

  static Groups require(Groups groups, Class<?> type) {
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    groups.forEach(
        (node, i) -> {
          Object datum = Nodes.datum(node);
          if (datum != null && !boxed.isInstance(datum)) {
            throw new IllegalArgumentException(
                "A selected <"
                    + node.getNodeName()
                    + "> has a datum of "
                    + datum.getClass()
                    + ", not of "
                    + type
                    + ": narrow the selector");
          }
        });
    return groups;
  }
}
