package io.d3j.shape;

import static io.d3j.shape.Shapes.symbol;
import static io.d3j.shape.Shapes.symbolStar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.d3j.conformance.Expected;
import io.d3j.path.PathSink;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SymbolTest {
  @Test
  void drawsEverySymbolAsD3Does() {
    Expected.forEachCase(
        "symbol",
        c -> {
          var symbol =
              symbol(Recorded.constant(c.get("type"), SymbolType.class), c.get("size").number());
          c.get("path").assertEqualTo(symbol.apply());
          c.get("exact").assertEqualTo(symbol.digits(null).copy().apply());
        });
  }

  @Test
  void takesAUsersOwnType() {
    var dash =
        new SymbolType() {
          @Override
          public void draw(PathSink sink, double size) {
            sink.rect(-size / 2, 0, size, 1);
          }
        };
    assertThat(symbol(dash, 8).apply()).isEqualTo("M-4,0h8v1h-8Z");
  }

  @Test
  void namesADatumWithoutAType() {
    Map<String, SymbolType> types = Map.of("a", symbolStar);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> symbol((String d) -> types.get(d)).apply("b"))
        .withMessageContaining("for b");
  }
}
