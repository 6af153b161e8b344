package io.d3j.live;

import io.d3j.selection.Selection;
import java.util.function.Supplier;

/**
 * Serves documents to browsers, with their transitions, simulations and listeners running in Java.
 *
 * <pre>{@code
 * System.out.println(Live.serve(() -> chart()).uri());
 * }</pre>
 */
public final class Live {
  private Live() {}

  /**
   * Serves a selection's document on a free loopback port, the same one to every viewer. From now
   * on, touch it only from its listeners and timers, or through {@link LiveServer#update}.
   *
   * @see LiveBuilder#page(String, Selection)
   */
  public static LiveServer serve(Selection<?> shared) {
    return builder().serve(shared);
  }

  /**
   * Serves each viewer a new document from a factory, on a free loopback port.
   *
   * @see LiveBuilder#page(String, Supplier)
   */
  public static LiveServer serve(Supplier<? extends Selection<?>> factory) {
    return builder().serve(factory);
  }

  /** Returns a builder, to choose the port, the limits, or several pages. */
  public static LiveBuilder builder() {
    return new LiveBuilder();
  }
}
