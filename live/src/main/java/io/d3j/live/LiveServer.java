package io.d3j.live;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A running server. Every method may be called from any thread. */
public final class LiveServer implements AutoCloseable {
  private final Site site;
  private final WebServer web;

  LiveServer(Settings settings, Site site) {
    this.site = site;
    try {
      web = new WebServer(settings, site);
    } catch (RuntimeException failure) {
      site.close();
      throw failure;
    }
  }

  /** Returns the address to open in a browser, ending in a slash. */
  public URI uri() {
    return web.uri();
  }

  /** Returns the number of viewers, with those whose own document waits for them to reconnect. */
  public int viewers() {
    return site.viewers();
  }

  /**
   * Changes shared documents safely: waits until none of their listeners or timers is running, and
   * runs the change on the calling thread. Viewers see all of it in one patch. What it throws is
   * thrown to the caller.
   *
   * @throws IllegalStateException if the server is closed or has no shared document
   */
  public void update(Runnable change) {
    requireNonNull(change, "change");
    site.withShared(
        () -> {
          change.run();
          return true;
        });
  }

  /**
   * Reads shared documents safely, in the way of {@link #update}: {@code read(svg::toSvg)}.
   *
   * @throws IllegalStateException if the server is closed or has no shared document
   */
  public <T extends @Nullable Object> T read(Supplier<T> query) {
    return site.withShared(requireNonNull(query, "query"));
  }

  /**
   * Disconnects the viewers and frees the port. Shared documents stop where they are, and are the
   * caller's again. Closing twice is harmless.
   */
  @Override
  public void close() {
    try {
      web.stop();
    } finally {
      site.close();
    }
  }

  @Override
  public String toString() {
    return "LiveServer[" + uri() + "]";
  }
}
