/** A document shown live in a browser. */
module io.d3j.live {
  requires com.fasterxml.jackson.core;
  requires io.d3j.data;
  requires io.d3j.dom;
  requires io.d3j.format;
  requires io.d3j.interaction;
  requires io.d3j.path;
  requires transitive io.d3j.selection;
  requires io.d3j.timer;
  requires java.xml;
  requires org.eclipse.jetty.http;
  requires org.eclipse.jetty.io;
  requires org.eclipse.jetty.server;
  requires org.eclipse.jetty.util;
  requires org.eclipse.jetty.websocket.core.common;
  requires org.eclipse.jetty.websocket.core.server;
  requires transitive org.jspecify;
  requires org.slf4j;

  exports io.d3j.live;
}
