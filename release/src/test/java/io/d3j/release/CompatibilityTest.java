package io.d3j.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program written against the released API keeps compiling and linking. */
class CompatibilityTest {
  private static final Path RELEASED = Checkout.ROOT.resolve("release/api-baseline.jar");

  @TempDir Path folder;

  @Test
  void nothingBreaksAndEveryAdditionIsRecorded() throws IOException {
    Path current =
        ApiBaseline.write(
            Checkout.apiTypes(),
            Files.createDirectories(Checkout.ROOT.resolve("release/target"))
                .resolve("api-current.jar"));
    var changes = ApiBaseline.compare(RELEASED, current);
    assertThat(changes.breaking()).as("changes that would break users' programs").isEmpty();
    assertThat(changes.all())
        .as("additions: to promise them for good, copy %s over %s", current, RELEASED)
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public interface Api { }",
        "public interface Api { java.util.List<String> names(long n); }",
        "public interface Api { java.util.List<Integer> names(int n); }",
        "public interface Api { java.util.List<String> names(int n); void more(); }"
      })
  void theCheckNoticesABreak(String changed) throws Exception {
    Path before = jarOf("public interface Api { java.util.List<String> names(int n); }");
    assertThat(ApiBaseline.compare(before, jarOf(changed)).breaking()).contains("Api");
  }

  @Test
  void theCheckTellsAnAdditionFromABreak() throws Exception {
    var changes =
        ApiBaseline.compare(
            jarOf("public final class Api {}"),
            jarOf("public final class Api { public void more() {} }"));
    assertThat(changes.breaking()).isEmpty();
    assertThat(changes.all()).contains("more");
  }

  private Path jarOf(String source) throws IOException, ClassNotFoundException {
    Path classes = Files.createTempDirectory(folder, "api");
    Path file = Files.writeString(classes.resolve("Api.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", file.toString()))
        .isZero();
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return ApiBaseline.write(List.of(loader.loadClass("Api")), classes.resolve("api.jar"));
    }
  }
}
