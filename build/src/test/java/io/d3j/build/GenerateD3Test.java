package io.d3j.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateD3Test {
  @TempDir Path root;

  @Test
  void forwardsPublicStaticMembersWithTheirJavadoc() throws IOException {
    entry(
        "a",
        "",
        "/** One. */ public static final int one = 1; /** Same. */ public static <T> T same(T x) { return x; } static void hidden() {}");
    assertThat(GenerateD3.source(root))
        .contains("* One.", "public static final int one = Entry.one;", "return Entry.<T>same(x);")
        .doesNotContain("hidden");
  }

  @Test
  void writesNamesakeTypesInFull() throws IOException {
    entry("a", "import java.nio.file.Path;", "/** Reads. */ public static void read(Path p) {}");
    entry(
        "b",
        "import other.Path;",
        "/** Path of {@link Path}. */ public static @Nullable Path path() { return null; }");
    assertThat(GenerateD3.source(root))
        .contains(
            "import java.nio.file.Path;",
            "other.@Nullable Path path()",
            "Path of {@link other.Path}");
  }

  @Test
  void refusesAMemberWithoutJavadoc() throws IOException {
    entry("a", "", "public static void bare() {}");
    assertThatThrownBy(() -> GenerateD3.source(root)).hasMessageContaining("has no Javadoc");
  }

  private void entry(String module, String imports, String members) throws IOException {
    Path folder = Files.createDirectories(root.resolve(module + "/src/main/java/io/d3j/" + module));
    Files.writeString(
        folder.resolve("Entry.java"),
        "package io.d3j." + module + ";" + imports + "public class Entry {" + members + "}");
    Files.writeString(
        Files.createDirectories(root.resolve("d3")).resolve("entry-classes.txt"),
        "io.d3j." + module + ".Entry\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
