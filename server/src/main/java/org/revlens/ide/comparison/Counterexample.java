package org.revlens.ide.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Circuit;
import org.revlens.model.Line;

/**
 * An input on which a circuit fails, as a {@code CircuitDiagram} takes it. Internal to RevLens.
 *
 * @param flipped the names of the inputs that are 1, and of the constants that have the other value
 */
public record Counterexample(String uri, List<String> flipped, String message) {

  /**
   * @param input a value for each input of the circuit as it was compared, whose lines have the
   *     document's names
   */
  static Counterexample of(Snapshot shown, Circuit compared, List<Boolean> input, String message) {
    Set<String> ones =
        shown.circuitSource().circuitLines().stream()
            .filter(line -> line.start() == Line.Start.ONE)
            .map(Line::name)
            .collect(Collectors.toSet());
    int[] inputs = compared.inputLines();
    var flipped = new ArrayList<String>();
    for (int i = 0; i < inputs.length; i++) {
      String name = compared.lines().get(inputs[i]).name();
      if (input.get(i) != ones.contains(name)) {
        flipped.add(name);
      }
    }
    return new Counterexample(shown.uri(), flipped, message);
  }
}
