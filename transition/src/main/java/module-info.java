/** Animated transitions of selections and of plain values. */
module io.d3j.transition {
  requires transitive io.d3j.array;
  requires io.d3j.color;
  requires io.d3j.dom;
  requires transitive io.d3j.ease;
  requires io.d3j.format;
  requires transitive io.d3j.interpolate;
  requires transitive io.d3j.selection;
  requires transitive io.d3j.timer;
  requires transitive java.xml;
  requires transitive org.jspecify;

  exports io.d3j.transition;

  provides io.d3j.selection.internal.TransitionProvider with
      io.d3j.transition.SelectionTransitions.Provider;
}
