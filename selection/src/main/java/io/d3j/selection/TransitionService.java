package io.d3j.selection;

import io.d3j.selection.internal.TransitionProvider;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the provider of transitions, once, when the first is asked for. */
final class TransitionService {
  private static final @Nullable TransitionProvider PROVIDER =
      ServiceLoader.load(TransitionProvider.class, TransitionProvider.class.getClassLoader())
          .findFirst()
          .orElse(null);

  private TransitionService() {}

  static TransitionProvider get() {
    if (PROVIDER == null) {
      throw new IllegalStateException(
          "Transitions are not on the class path or module path: add io.d3j:d3j-transition");
    }
    return PROVIDER;
  }
}
