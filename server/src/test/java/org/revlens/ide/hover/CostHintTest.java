package org.revlens.ide.hover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.format.CubeWriter;
import org.revlens.format.Span;
import org.revlens.ide.Documents;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.CubeList;

class CostHintTest {
  private static List<String> hints(Documents.Document document, CostModel model) {
    return CostHint.within(document.snapshot(), document.cursor(), model).stream()
        .map(
            hint ->
                new StringBuilder(document.snapshot().source().text().line(hint.line()))
                    .insert(hint.column(), "«" + hint.label() + "»")
                    .toString())
        .toList();
  }

  @Test
  void eachReadableGateInTheRangeUnderEachModel() {
    Documents.Document document =
        Documents.real(
            Examples.real("a b c", "t1 a", "‸t3 a b c  # and", "t2 a", "t2 a b‸", "t1 c"));
    assertThat(hints(document, CostModel.QUANTUM))
        .containsExactly("t3 a b c«cost 5»  # and", "t2 a b«cost 1»");
    assertThat(hints(document, CostModel.T_COUNT)).containsExactly("t3 a b c«T-count 7»  # and");
    assertThat(hints(document, CostModel.DEPTH))
        .containsExactly("t3 a b c«level 2»  # and", "t2 a b«level 3»");
  }

  @Test
  void eachCubeThatAnOutputHas() {
    assertThat(hints(Documents.pla("‸.i 3\n.o 1\n111 1\n00- 1\n010 0‸"), CostModel.QUANTUM))
        .containsExactly("111 1«cost 13»", "00- 1«cost 6»");
  }

  @Test
  void totalsSayWhenTheyAreIncomplete() {
    assertThat(
            Summary.of(
                Documents.real(".garbage 1--\n" + Examples.real("a b c", "t3 a b c", "t2 a"))
                    .snapshot(),
                CostModel.QUANTUM))
        .isEqualTo(
            "3 lines · 1 gate · quantum cost 5 · T-count 7 · depth 1 · 1 garbage · 0 constants"
                + " (without the rows that have errors)");
  }

  @Property(seed = "1", tries = 50)
  void theTotalOfACubeListIsTheSumOfItsHints(@ForAll long seed) {
    String text =
        CubeWriter.write(
            Examples.randomCubes(new Random(seed), 6, 2, 60, CubeList.Type.FD), List.of());
    Snapshot snapshot = Documents.pla(text).snapshot();
    int sum =
        CostHint.within(snapshot, Span.lines(0, 100), CostModel.QUANTUM).stream()
            .mapToInt(hint -> Integer.parseInt(hint.label().substring("cost ".length())))
            .sum();
    assertThat(Summary.of(snapshot, CostModel.QUANTUM))
        .contains("60 cubes", "quantum cost " + sum + " at");
  }
}
