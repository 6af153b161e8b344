/** PNG, PDF, animated SVG and GIF, with no browser. */
module io.d3j.export {
  requires com.github.weisj.jsvg;
  requires transitive io.d3j.array;
  requires io.d3j.color;
  requires io.d3j.data;
  requires io.d3j.dom;
  requires io.d3j.format;
  requires io.d3j.path;
  requires transitive io.d3j.selection;
  requires io.d3j.timer;
  requires jasperreports.fonts.liberation;
  requires transitive java.desktop;
  requires java.xml;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;
  requires transitive org.jspecify;

  // PDFBox needs these but, being an automatic module, cannot say so.
  requires jdk.unsupported;
  requires org.apache.commons.logging;

  exports io.d3j.export;
}
