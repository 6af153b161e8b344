package io.d3j.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @Test
  void eachIsRefusedByNameOnASmallHeapAndCanBeRaised(@TempDir Path folder) throws Exception {
    String output = Jvm.run(folder, List.of("-Xmx256m"), PastTheLimits.class.getName());
    for (Limit limit : Limit.values()) {
      assertThat(output).contains("refused " + limit, "raised " + limit);
    }
  }

  @Test
  void theManualStatesEveryDefault() throws IOException {
    String page = Files.readString(Checkout.ROOT.resolve("docs/limits.md"));
    for (Limit limit : Limit.values()) {
      assertThat(page)
          .contains(String.format(Locale.ROOT, "| `%s` | %,d ", limit, Limits.DEFAULT.get(limit)));
    }
  }
}
