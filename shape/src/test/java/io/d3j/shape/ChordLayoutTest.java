package io.d3j.shape;

import static io.d3j.shape.Shapes.chord;
import static io.d3j.shape.Shapes.chordDirected;
import static io.d3j.shape.Shapes.chordTranspose;
import static io.d3j.shape.Shapes.ribbon;
import static io.d3j.shape.Shapes.ribbonArrow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.d3j.conformance.Expected;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChordLayoutTest {
  @Test
  void laysChordsOutAsD3Does() {
    Expected.forEachCase(
        "chord",
        c -> {
          ChordLayout layout =
              switch (c.get("kind").string()) {
                case "chordDirected" -> chordDirected();
                case "chordTranspose" -> chordTranspose();
                default -> chord();
              };
          Chords chords =
              layout
                  .padAngle(c.get("padAngle").number())
                  .sortGroups(Recorded.order(c.get("sortGroups")))
                  .sortSubgroups(Recorded.order(c.get("sortSubgroups")))
                  .sortChords(Recorded.order(c.get("sortChords")))
                  .copy()
                  .apply(Recorded.matrix(c.get("matrix")));
          c.get("groups").assertEqualTo(chords.groups());
          c.get("chords").assertEqualTo(chords);
        });
  }

  @Test
  void drawsRibbonsAsD3Does() {
    Expected.forEachCase(
        "ribbon",
        c -> {
          Object datum = Recorded.plain(c.get("d"));
          double padAngle = c.get("padAngle").number();
          c.get("plain").assertEqualTo(ribbon().padAngle(padAngle).apply(datum));
          c.get("arrow").assertEqualTo(ribbonArrow().padAngle(padAngle).copy().apply(datum));
          c.get("narrow")
              .assertEqualTo(
                  ribbonArrow().headRadius(4).sourceRadius(90).targetRadius(80).apply(datum));
        });
  }

  @Test
  void takesMatricesWhereNothingFlows() {
    assertThat(chord().apply(new int[2][2])).isEmpty();
    assertThat(chord().apply(new double[0][]).groups()).isEmpty();
  }

  @Test
  void namesWhatIsWrongWithAMatrix() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chord().apply(List.of(List.of(1, 2), List.of(3))))
        .withMessageContaining("Row 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chord().apply(new double[][] {{0, Double.NaN}, {0, 0}}))
        .withMessageContaining("NaN at [0][1]");
  }
}
