package io.d3j.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.websocket.core.server.WebSocketServerComponents;
import org.slf4j.LoggerFactory;

/** Starts and stops Jetty. No document's code runs on its threads. */
final class WebServer {
  static {
    startLoggingQuietly();
  }

  private final Server jetty;
  private final URI uri;

  WebServer(Settings settings, Site site) {
    var threads = new QueuedThreadPool(16, 2);
    threads.setName("d3j-live-http");
    jetty = new Server(threads);
    var http = new HttpConfiguration();
    http.setSendServerVersion(false);
    var connector = new ServerConnector(jetty, 0, 1, new HttpConnectionFactory(http));
    connector.setHost(settings.host());
    connector.setPort(settings.port());
    connector.setAcceptQueueSize(settings.maxViewers());
    jetty.addConnector(connector);
    try {
      boolean everywhere = InetAddress.getByName(settings.host()).isAnyLocalAddress();
      connector.open();
      uri = uriOf(everywhere ? "localhost" : settings.host(), connector.getLocalPort());
      var gate = new Gate(uri.getHost(), settings.allowedHosts(), everywhere);
      var components = WebSocketServerComponents.ensureWebSocketComponents(jetty);
      jetty.setHandler(new Routes(settings, site, gate, components));
      jetty.start();
    } catch (Exception failure) {
      connector.close();
      stop();
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      throw new UncheckedIOException(
          "Cannot listen on %s port %s (%s): choose another address, or port 0 for any free one"
              .formatted(settings.host(), settings.port(), cause.getMessage()),
          failure instanceof IOException io ? io : new IOException(failure));
    }
  }

  URI uri() {
    return uri;
  }

  void stop() {
    try {
      jetty.stop();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (Exception e) {
      throw new IllegalStateException("The server did not stop cleanly", e);
    }
  }

  private static URI uriOf(String host, int port) throws URISyntaxException {
    return new URI("http", null, host, port, "/", null, null);
  }

  /**
   * Jetty logs through SLF4J, which complains at its first use if the program has no provider.
   * Shipping a provider would compete with the program's own, so the complaint is muted instead.
   */
  private static void startLoggingQuietly() {
    String verbosity = "slf4j.internal.verbosity";
    if (System.getProperty(verbosity) == null) {
      System.setProperty(verbosity, "ERROR");
      try {
        LoggerFactory.getILoggerFactory();
      } finally {
        System.clearProperty(verbosity);
      }
    }
  }
}
