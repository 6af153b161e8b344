package io.d3j.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostTest {
  @Test
  void aLongRunLeavesTheHeapFlatAndTheHostAsItWas(@TempDir Path folder) throws Exception {
    List<String> options = List.of("-Xmx64m", "-XX:+UseSerialGC");
    assertThat(Jvm.run(folder, options, LongRun.class.getName())).contains("100000 documents");
  }
}
