package io.d3j.export.internal.scene;

import io.d3j.array.Limits;
import java.io.IOException;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one export may use, and where it reports. Each problem is reported once. */
public final class Surroundings {
  private final Limits limits;
  private final Consumer<? super String> listener;
  private final Set<String> reported = new HashSet<>();
  final ImageLoader images;

  /** Starts an export. Relative addresses are resolved against the base. */
  public Surroundings(
      Limits limits, Consumer<? super String> listener, URI base, Predicate<? super URI> allowed) {
    this.limits = limits;
    this.listener = listener;
    this.images = new ImageLoader(limits, base, allowed);
  }

  /** Returns the limits in force. */
  public Limits limits() {
    return limits;
  }

  /** Reports something that is left out or drawn otherwise than in a browser. */
  public void warn(String message) {
    if (reported.add(message)) {
      listener.accept(message);
    }
  }

  /** Returns the bytes of an image as a data URI, or reports why not and returns null. */
  public @Nullable String embed(String href) {
    try {
      return images.toDataUri(href);
    } catch (IOException e) {
      warnOfImage(href, e);
      return null;
    }
  }

  void warnOfImage(String href, Exception cause) {
    String name = href.length() > 80 ? href.substring(0, 80) + "…" : href;
    warn("The image \"" + name + "\" is left out: " + cause.getMessage());
  }
}
