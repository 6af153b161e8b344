package io.d3j.live;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other web sites out. Checking Host stops one that points its own name at this machine (DNS
 * rebinding); checking Origin stops one that opens a WebSocket from its page.
 */
final class Gate {
  private static final Pattern AUTHORITY =
      Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d+)?");
  private static final Pattern ADDRESS = Pattern.compile("\\d+\\.\\d+\\.\\d+\\.\\d+|\\[.*");

  private final Set<String> names = new HashSet<>(Set.of("localhost", "127.0.0.1", "[::1]"));
  private final boolean anyAddress;

  /** A server that listens on every interface answers to any numeric address. */
  Gate(String ownHost, Set<String> allowedHosts, boolean anyAddress) {
    names.add(ownHost.toLowerCase(Locale.ROOT));
    names.addAll(allowedHosts);
    this.anyAddress = anyAddress;
  }

  /** The port is free, since tunnels and containers change it. */
  boolean allowsHost(@Nullable String host) {
    Matcher authority = AUTHORITY.matcher(host == null ? "" : host.toLowerCase(Locale.ROOT));
    return authority.matches()
        && (names.contains(authority.group(1))
            || (anyAddress && ADDRESS.matcher(authority.group(1)).matches()));
  }

  static boolean isSameOrigin(@Nullable String origin, @Nullable String host) {
    return ("http://" + host).equalsIgnoreCase(origin)
        || ("https://" + host).equalsIgnoreCase(origin);
  }
}
