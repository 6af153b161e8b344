package io.d3j.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.D3;
import io.d3j.conformance.Expected;
import io.d3j.conformance.Json;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the API against the names that real D3 exports, and the methods of what they make. */
class NamesTest {
  /** A server has no window, and loads bytes and images with the JDK. */
  private static final List<String> BROWSER_ONLY = List.of("blob", "buffer", "image", "window");

  @Test
  void everyNameOfD3IsAMemberOrAType() {
    Set<String> ours = new HashSet<>();
    Stream.of(D3.class.getFields()).forEach(field -> ours.add(field.getName()));
    Stream.of(D3.class.getDeclaredMethods()).forEach(method -> ours.add(method.getName()));
    Checkout.apiTypes().forEach(type -> ours.add(type.getSimpleName()));
    List<String> names = Expected.cases("names").stream().map(Json::string).toList();
    assertThat(names).hasSize(577);
    assertThat(names.stream().filter(name -> !ours.contains(name)))
        .containsExactlyElementsOf(BROWSER_ONLY);
  }

  @Test
  void whatEachNameMakesHasD3sMethods() {
    List<String> missing = new ArrayList<>();
    for (Json c : Expected.cases("methods")) {
      String maker = c.get("maker").string();
      Set<String> ours =
          typesMadeBy(maker)
              .flatMap(type -> Stream.of(type.getMethods()))
              .map(Method::getName)
              .collect(Collectors.toSet());
      c.get("methods").strings().stream()
          .filter(name -> !ours.contains(name))
          .forEach(name -> missing.add(maker + "." + name));
    }
    assertThat(missing).isEmpty();
  }

  private static Stream<Class<?>> typesMadeBy(String maker) {
    return Stream.of(
            Stream.of(D3.class.getDeclaredMethods())
                .filter(m -> m.getName().equals(maker))
                .<Class<?>>map(Method::getReturnType),
            Stream.of(D3.class.getFields())
                .filter(f -> f.getName().equals(maker))
                .<Class<?>>map(Field::getType),
            Checkout.apiTypes().stream().filter(type -> type.getSimpleName().equals(maker)))
        .flatMap(types -> types);
  }
}
