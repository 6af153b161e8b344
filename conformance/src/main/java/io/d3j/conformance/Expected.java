package io.d3j.conformance;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/** The cases that a Node script recorded into a module's {@code src/test/resources/expected}. */
public final class Expected {
  private static final int FAILURES_SHOWN = 5;

  private Expected() {}

  /** Returns the cases of {@code NAME.json}, or of {@code NAME.json.gz} where they are many. */
  public static List<Json> cases(String name) {
    try (InputStream in = open("expected/" + name + ".json")) {
      List<Json> cases = Json.read(in).list();
      if (cases.isEmpty()) {
        throw new AssertionError("No cases are recorded in " + name);
      }
      return cases;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a check on every case, then fails with the count and the first few that did not pass. */
  public static void forEachCase(String name, Consumer<Json> check) {
    List<Json> cases = cases(name);
    List<AssertionError> failures = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      try {
        check.accept(cases.get(i));
      } catch (AssertionError | RuntimeException e) {
        String shown = Comparison.abbreviate(cases.get(i));
        failures.add(new AssertionError("case " + i + " " + shown + "\n    " + e, e));
      }
    }
    if (!failures.isEmpty()) {
      var message = new StringBuilder(name + ": " + failures.size() + " of " + cases.size());
      message.append(" cases differ from D3");
      failures.stream().limit(FAILURES_SHOWN).forEach(e -> message.append("\n  " + e.getMessage()));
      throw new AssertionError(message.toString(), failures.get(0).getCause());
    }
  }

  private static InputStream open(String resource) throws IOException {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    InputStream plain = loader.getResourceAsStream(resource);
    if (plain != null) {
      return plain;
    }
    InputStream zipped = loader.getResourceAsStream(resource + ".gz");
    if (zipped == null) {
      throw new AssertionError(resource + " is missing: run `npm run generate` in conformance/");
    }
    return new GZIPInputStream(zipped);
  }
}
