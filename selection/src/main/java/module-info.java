/** Selections and data joins on any W3C DOM. */
@SuppressWarnings("module") // The friends named below are built later.
module io.d3j.selection {
  requires transitive io.d3j.array;
  requires transitive io.d3j.dom;
  requires transitive io.d3j.ease;
  requires transitive io.d3j.format;
  requires transitive io.d3j.path;
  requires transitive io.d3j.timer;
  requires transitive java.xml;
  requires transitive org.jspecify;

  exports io.d3j.selection;
  exports io.d3j.selection.internal to
      io.d3j.export,
      io.d3j.interaction,
      io.d3j.live,
      io.d3j.transition;

  uses io.d3j.selection.internal.TransitionProvider;
}
