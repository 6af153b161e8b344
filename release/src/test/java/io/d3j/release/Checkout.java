package io.d3j.release;

import io.d3j.D3;
import io.d3j.conformance.Datasets;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files of the checkout that the tests run in. */
final class Checkout {
  static final Path ROOT = Datasets.path("README.md").getParent().getParent();

  private Checkout() {}

  /** Returns the sources of the published modules, which are those that declare a module. */
  static List<Path> publishedSources() {
    return list(ROOT).stream()
        .map(module -> module.resolve("src/main/java"))
        .filter(sources -> Files.exists(sources.resolve("module-info.java")))
        .flatMap(sources -> walk(sources).stream())
        .filter(
            file -> file.toString().endsWith(".java") && !file.toString().endsWith("-info.java"))
        .toList();
  }

  /** Returns the sources in exported packages. */
  static List<Path> apiSources() {
    return publishedSources().stream()
        .filter(file -> !className(file).contains(".internal."))
        .toList();
  }

  /** Returns every public type of the API, nested ones included. */
  static List<Class<?>> apiTypes() {
    List<Class<?>> types = new ArrayList<>(List.of(D3.class));
    apiSources().forEach(file -> types.add(load(className(file))));
    for (int i = 0; i < types.size(); i++) {
      if (isPublic(types.get(i))) {
        types.addAll(List.of(types.get(i).getDeclaredClasses()));
      }
    }
    return types.stream().filter(Checkout::isPublic).toList();
  }

  static List<Path> list(Path folder) {
    try (var files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> walk(Path folder) {
    try (var files = Files.walk(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers());
  }

  private static String className(Path source) {
    Path relative = ROOT.relativize(source);
    String name = relative.subpath(4, relative.getNameCount()).toString();
    return name.substring(0, name.length() - ".java".length()).replace(File.separatorChar, '.');
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Checkout.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new AssertionError(name + " is published, so the release module must depend on it", e);
    }
  }
}
