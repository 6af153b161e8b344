package io.d3j.live;

import static java.util.Objects.requireNonNull;

import io.d3j.selection.Selection;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The pages and settings of a server. Setters chain. It belongs to one thread at a time. */
public final class LiveBuilder {
  private final Map<String, Selection<?>> shared = new LinkedHashMap<>();
  private final Map<String, Supplier<? extends Selection<?>>> factories = new LinkedHashMap<>();
  private final Set<String> allowedHosts = new HashSet<>();
  private final Set<String> assetOrigins = new HashSet<>();
  private String host = "127.0.0.1";
  private int port;
  private int maxViewers = 200;
  private int maxMessageBytes = 1 << 20;
  private int maxMessagesPerSecond = 500;
  private Duration reconnectWithin = Duration.ofSeconds(30);
  private Consumer<? super Throwable> onError = Settings::log;

  LiveBuilder() {}

  /**
   * Sets the address to listen on, by default 127.0.0.1. There is no login: whoever can reach the
   * address can view the pages and send them events.
   */
  public LiveBuilder host(String host) {
    this.host = requireNonNull(host, "host");
    return this;
  }

  /** Sets the port. The default, 0, takes any free one. */
  public LiveBuilder port(int port) {
    require(port >= 0 && port <= 65_535, "port", port, "from 1 to 65535, or 0 for any free one");
    this.port = port;
    return this;
  }

  /** Accepts one more name in the Host header, such as that of a proxy in front of the server. */
  public LiveBuilder allowHost(String name) {
    require(
        name.matches("[\\w.-]+|\\[[\\p{XDigit}:]+]"),
        "host name",
        name,
        "a name with no scheme or port, such as charts.example.com");
    allowedHosts.add(name.toLowerCase(Locale.ROOT));
    return this;
  }

  /** Lets documents load images, fonts and style sheets, but no scripts, from an origin. */
  public LiveBuilder allowAssetsFrom(String origin) {
    require(
        origin.matches("https?://[\\w*.-]+(:\\d+)?"),
        "origin",
        origin,
        "a scheme and a host with no path, such as https://example.com");
    assetOrigins.add(origin);
    return this;
  }

  /** Sets how many viewers there may be at once, by default 200. Others wait their turn. */
  public LiveBuilder maxViewers(int count) {
    require(count > 0, "number of viewers", count, "at least 1");
    maxViewers = count;
    return this;
  }

  /** Sets the size of the largest message that a viewer may send, by default 1 MiB. */
  public LiveBuilder maxMessageBytes(int bytes) {
    require(bytes >= 16_384, "message size", bytes, "at least 16384, which the page needs");
    maxMessageBytes = bytes;
    return this;
  }

  /** Sets how many messages a viewer may send in a second, by default 500. */
  public LiveBuilder maxMessagesPerSecond(int count) {
    require(count >= 200, "message rate", count, "at least 200, which the page needs");
    maxMessagesPerSecond = count;
    return this;
  }

  /**
   * Sets how long a viewer's own document is kept after its connection breaks, by default 30
   * seconds. Closing the tab frees it at once.
   */
  public LiveBuilder reconnectWithin(Duration time) {
    require(!time.isNegative(), "time to reconnect", time, "zero or more");
    reconnectWithin = time;
    return this;
  }

  /**
   * Sets who is told when a factory, listener or timer throws; it may be called from several
   * threads at once. By default the failure goes to the {@link System.Logger} named {@code
   * io.d3j.live}.
   */
  public LiveBuilder onError(Consumer<? super Throwable> handler) {
    onError = requireNonNull(handler, "handler");
    return this;
  }

  /**
   * Adds a page, at a path such as {@code "/"} or {@code "/map"}, that shows every viewer the whole
   * tree that a selection's first element is in. Its clock runs from the start of the server.
   */
  public LiveBuilder page(String path, Selection<?> document) {
    shared.put(newPath(path), requireNonNull(document, "document"));
    return this;
  }

  /**
   * Adds a page that shows each viewer a document of their own. The factory must make a new one
   * each time, and may be called from several threads at once. When the viewer leaves, the
   * document's timers stop, and its scheduler is closed if it is a real-time one.
   */
  public LiveBuilder page(String path, Supplier<? extends Selection<?>> factory) {
    factories.put(newPath(path), requireNonNull(factory, "factory"));
    return this;
  }

  /** Adds a shared document at {@code "/"} and {@linkplain #start starts}. */
  public LiveServer serve(Selection<?> document) {
    return page("/", document).start();
  }

  /** Adds a factory at {@code "/"} and {@linkplain #start starts}. */
  public LiveServer serve(Supplier<? extends Selection<?>> factory) {
    return page("/", factory).start();
  }

  /**
   * Starts a server, which keeps the JVM alive until it is closed.
   *
   * @throws IllegalStateException if there is no page
   * @throws IllegalArgumentException if a shared document is empty, is being served already, or was
   *     not made or parsed by d3j
   * @throws UncheckedIOException if the address cannot be listened on
   */
  public LiveServer start() {
    if (shared.isEmpty() && factories.isEmpty()) {
      throw new IllegalStateException("There is nothing to serve: add a page(path, document)");
    }
    var settings =
        new Settings(
            host,
            port,
            Set.copyOf(allowedHosts),
            Set.copyOf(assetOrigins),
            maxViewers,
            maxMessageBytes,
            maxMessagesPerSecond,
            reconnectWithin,
            onError);
    return new LiveServer(settings, new Site(settings, shared, factories));
  }

  private String newPath(String path) {
    require(
        path.matches("/[\\w./-]*") && !path.contains("//") && !path.contains("/."),
        "path",
        path,
        "a slash and then letters, digits, hyphens or slashes, such as /map");
    require(
        !shared.containsKey(path) && !factories.containsKey(path),
        "path",
        path,
        "one that has no page yet");
    return path;
  }

  private static void require(boolean valid, String what, Object value, String expected) {
    if (!valid) {
      throw new IllegalArgumentException("Invalid " + what + " " + value + ": use " + expected);
    }
  }
}
