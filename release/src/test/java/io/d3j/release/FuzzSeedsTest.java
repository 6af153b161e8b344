package io.d3j.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds, which include every input that it has found a fault with. */
class FuzzSeedsTest {
  static List<Path> targets() {
    return Checkout.list(Checkout.ROOT.resolve("release/src/test/resources/fuzz"));
  }

  @ParameterizedTest
  @MethodSource("targets")
  void everySeedIsReadOrClearlyRefused(Path seeds) throws IOException {
    var target = FuzzTarget.named(seeds.getFileName().toString().replace(".txt", ""));
    assertThat(Files.readAllLines(seeds))
        .isNotEmpty()
        .allSatisfy(seed -> target.accept(seed.translateEscapes()));
  }
}
