package io.d3j.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java in the README and the docs. The blocks of a page are the body of one
 * method, in order; a block that declares {@code main} is a program by itself.
 */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("^```java\\R(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern IMPORT = Pattern.compile("^import .*;", Pattern.MULTILINE);
  private static final Pattern CLASS = Pattern.compile("class (\\w+)");
  private static final String IMPORTS =
      """
      import static io.d3j.D3.*;
      import java.io.*;
      import java.nio.file.Files;
      import java.nio.file.Path;
      import java.time.*;
      import java.util.*;
      import java.util.function.*;
      import org.w3c.dom.Document;
      import org.w3c.dom.Element;
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void copyDatasets() throws IOException {
    for (Path file : Checkout.list(Checkout.ROOT.resolve("datasets"))) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
  }

  static Stream<String> pages() {
    return Stream.concat(
            Stream.of(Checkout.ROOT.resolve("README.md")),
            Checkout.list(Checkout.ROOT.resolve("docs")).stream())
        .filter(page -> page.toString().endsWith(".md") && BLOCK.matcher(read(page)).find())
        .map(page -> Checkout.ROOT.relativize(page).toString());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesCompileWithoutWarningAndRun(String page) throws IOException, InterruptedException {
    var imports = new StringBuilder(IMPORTS);
    Checkout.apiTypes().stream()
        .map(Class::getPackageName)
        .distinct()
        .forEach(name -> imports.append("import " + name + ".*;\n"));
    var body = new StringBuilder();
    for (String block :
        BLOCK
            .matcher(read(Checkout.ROOT.resolve(page)))
            .results()
            .map(match -> match.group(1))
            .toList()) {
      if (block.contains("static void main")) {
        compileAndRun(
            page, CLASS.matcher(block).results().findFirst().orElseThrow().group(1), block);
      } else {
        IMPORT.matcher(block).results().forEach(line -> imports.append(line.group()));
        body.append(IMPORT.matcher(block).replaceAll(""));
      }
    }
    if (!body.isEmpty()) {
      String name = "Page_" + page.replaceAll("\\W", "_");
      compileAndRun(
          page,
          name,
          imports
              + "public class "
              + name
              + " { public static void main(String[] unused) throws Exception {\n"
              + body
              + "}}");
    }
  }

  @Test
  void linksBetweenPagesLeadSomewhere() {
    List<Path> pages = new ArrayList<>(Checkout.list(Checkout.ROOT.resolve("docs")));
    pages.add(Checkout.ROOT.resolve("README.md"));
    Pattern link = Pattern.compile("\\]\\((?!https?:|#)([^)#]+)");
    for (Path page : pages.stream().filter(file -> file.toString().endsWith(".md")).toList()) {
      link.matcher(read(page))
          .results()
          .forEach(
              match -> assertThat(page.resolveSibling(match.group(1))).as("in %s", page).exists());
    }
  }

  private static void compileAndRun(String page, String name, String source)
      throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-Xlint:unchecked,rawtypes",
                "-Werror",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString());
    assertThat(status)
        .as("%s compiles:%n%s", page, messages.toString(StandardCharsets.UTF_8))
        .isZero();
    Jvm.run(folder, List.of(), name);
  }

  private static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
