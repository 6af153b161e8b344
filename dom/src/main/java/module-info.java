/** W3C documents: parsing, writing, selectors, style and events. */
@SuppressWarnings("module") // The friends named below are built later.
module io.d3j.dom {
  requires transitive io.d3j.array;
  requires io.d3j.color;
  requires transitive io.d3j.data;
  requires io.d3j.format;
  requires io.d3j.path;
  requires transitive java.xml;
  requires org.jsoup;
  requires transitive org.jspecify;

  exports io.d3j.dom;
  exports io.d3j.dom.internal to
      io.d3j.axis,
      io.d3j.export,
      io.d3j.interaction,
      io.d3j.live,
      io.d3j.selection,
      io.d3j.transition;
  exports io.d3j.dom.internal.css to
      io.d3j.export,
      io.d3j.interaction,
      io.d3j.selection,
      io.d3j.transition;
  exports io.d3j.dom.internal.font to
      io.d3j.axis,
      io.d3j.export,
      io.d3j.live,
      io.d3j.selection;
  exports io.d3j.dom.internal.markup to
      io.d3j.selection;
  exports io.d3j.dom.internal.measure to
      io.d3j.export,
      io.d3j.interaction,
      io.d3j.selection;
  exports io.d3j.dom.internal.style to
      io.d3j.axis,
      io.d3j.export,
      io.d3j.selection;
}
