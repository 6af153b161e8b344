package io.d3j.live;

import java.util.List;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.core.Configuration;
import org.eclipse.jetty.websocket.core.WebSocketComponents;
import org.eclipse.jetty.websocket.core.server.Handshaker;

/** Answers a request for a page's path with the shell, or with a WebSocket if it asks for one. */
final class Routes extends Handler.Abstract {
  private final Settings settings;
  private final Site site;
  private final Gate gate;
  private final WebSocketComponents components;
  private final Shell shell;
  private final Handshaker handshaker = Handshaker.newInstance();

  Routes(Settings settings, Site site, Gate gate, WebSocketComponents components) {
    this.settings = settings;
    this.site = site;
    this.gate = gate;
    this.components = components;
    shell = Shell.of(settings.assetOrigins());
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    String host = request.getHeaders().get(HttpHeader.HOST);
    String path = request.getHttpURI().getPath();
    var reply = new Reply(response, callback);
    if (!gate.allowsHost(host)) {
      return reply.refuse(HttpStatus.FORBIDDEN_403, "Unknown Host: add it with allowHost(name)");
    }
    if (path == null || !site.hasPage(path)) {
      return reply.refuse(HttpStatus.NOT_FOUND_404, "There is no page at this path");
    }
    if (!List.of("GET", "HEAD").contains(request.getMethod())) {
      response.getHeaders().put(HttpHeader.ALLOW, "GET, HEAD");
      return reply.refuse(HttpStatus.METHOD_NOT_ALLOWED_405, "Only GET and HEAD are allowed");
    }
    if (!handshaker.isWebSocketUpgradeRequest(request)) {
      response.getHeaders().put("Content-Security-Policy", shell.policy());
      return reply.send("text/html", shell.html());
    }
    if (!Gate.isSameOrigin(request.getHeaders().get(HttpHeader.ORIGIN), host)) {
      return reply.refuse(HttpStatus.FORBIDDEN_403, "The Origin must be this server's own page");
    }
    String token = Request.extractQueryParameters(request).getValue("resume");
    return handshaker.upgradeRequest(
        (upgrade, answer, done) -> {
          // Compression would cost each viewer time and memory, and let small messages grow large.
          answer.setExtensions(List.of());
          return new Connection(settings, site, path, token);
        },
        request,
        response,
        callback,
        components,
        Routes::configure);
  }

  private static void configure(Configuration socket) {
    socket.setIdleTimeout(Connection.PATIENCE);
  }

  private record Reply(Response response, Callback callback) {
    boolean refuse(int status, String reason) {
      response.setStatus(status);
      return send("text/plain", reason + "\n");
    }

    boolean send(String type, String body) {
      response
          .getHeaders()
          .put(HttpHeader.CONTENT_TYPE, type + "; charset=utf-8")
          .put(HttpHeader.CACHE_CONTROL, "no-store")
          .put("X-Content-Type-Options", "nosniff");
      Content.Sink.write(response, true, body, callback);
      return true;
    }
  }
}
