package org.revlens.ide.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.StatedFunction;
import org.revlens.format.table.TruthTableSource;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.document.SpecLink;
import org.revlens.ide.parity.DesignNote;
import org.revlens.model.Circuit;
import org.revlens.model.Cube;
import org.revlens.model.CubeList;
import org.revlens.model.Line;
import org.revlens.model.Specification;
import org.revlens.ports.Labels;
import org.revlens.ports.MappedCircuit;
import org.revlens.text.Wording;
import org.revlens.verification.Correspondence;
import org.revlens.verification.Equivalence;
import org.revlens.verification.Pairing;
import org.revlens.verification.Verdict;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/** Two documents as reference and candidate, with their inputs and outputs paired. */
public record Sides(
    Snapshot reference,
    Snapshot candidate,
    Specification expected,
    Specification actual,
    Correspondence pairs) {
  static Sides of(Snapshot first, Snapshot second, boolean all) {
    boolean turned = isTurned(first, second);
    Snapshot reference = turned ? second : first;
    Snapshot candidate = turned ? first : second;
    StatedFunction expected = function(reference, candidate, all);
    StatedFunction actual = function(candidate, reference, all);
    Function<Specification, Sides> against =
        function ->
            new Sides(
                reference,
                candidate,
                expected.function(),
                function,
                new Correspondence(
                    expected.function(),
                    function,
                    expected.inputsAreOrdered() || actual.inputsAreOrdered(),
                    expected.outputsAreOrdered() || actual.outputsAreOrdered()));
    try {
      return against.apply(actual.function());
    } catch (RefusedException unpaired) {
      // Labels or not, a parity line is no output of the function.
      return against.apply(
          withoutParity(candidate).filter(any -> !all).orElseThrow(() -> unpaired));
    }
  }

  /**
   * Whether a circuit would no longer match its specification if its inputs or outputs changed
   * places.
   */
  public static boolean pairsByPosition(Snapshot circuit) {
    try {
      return SpecLink.specificationOf(circuit)
          .map(specification -> of(specification, circuit, false).pairs.equivalence())
          .filter(
              pairs ->
                  pairs.inputPairing() == Pairing.BY_POSITION
                      || pairs.outputPairing() == Pairing.BY_POSITION)
          .isPresent();
    } catch (RefusedException unpaired) {
      return false;
    }
  }

  /** Whether the second file is the reference. */
  static boolean isTurned(Snapshot first, Snapshot second) {
    return first.source() instanceof CircuitSource && !(second.source() instanceof CircuitSource);
  }

  /**
   * The candidate, which must be a circuit, with its lines in the reference's order. Any other
   * output counts as garbage.
   */
  static MappedCircuit pairedLines(Snapshot first, Snapshot second) {
    Sides sides = of(first, second, false);
    if (sides.expected.inputs().size() != sides.actual.inputs().size()) {
      throw new RefusedException(
          "a form needs a line for each input and constants on the others, but %s has %s and %s has %d"
              .formatted(
                  sides.reference.name(),
                  Wording.count(sides.expected.inputs().size(), "input"),
                  sides.candidate.name(),
                  sides.actual.inputs().size()));
    }
    MappedCircuit stated =
        LentEnds.of(sides.candidate, sides.reference)
            .orElseGet(() -> StatedFunction.portsOf(sides.candidate.circuitSource()));
    var compared = (Circuit) sides.actual;
    Set<String> kept =
        Arrays.stream(compared.outputLines())
            .mapToObj(line -> compared.lines().get(line).name())
            .collect(Collectors.toSet());
    List<Integer> offered =
        stated.outputs().stream()
            .filter(line -> kept.contains(stated.circuit().lines().get(line).name()))
            .toList();
    List<Integer> outputs = sides.pairs.outputPartners().stream().map(offered::get).toList();
    var lines = new ArrayList<>(stated.circuit().lines());
    Set<Integer> paired = Set.copyOf(outputs);
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      lines.set(
          i, new Line(line.name(), line.input(), line.output(), line.start(), !paired.contains(i)));
    }
    return new MappedCircuit(
        new Circuit(lines, stated.circuit().gates()),
        sides.pairs.inputPartners().stream().map(stated.inputs()::get).toList(),
        outputs);
  }

  static void requireComparable(Snapshot first, Snapshot second, boolean all, Budget budget) {
    Specification a = function(first, second, all).function();
    Specification b = function(second, first, all).function();
    if (all
        && (a.inputs().size() != b.inputs().size() || a.outputs().size() != b.outputs().size())) {
      throw new RefusedException(
          "whole permutations need the same lines, but %s has %d and %s has %d"
              .formatted(first.name(), a.inputs().size(), second.name(), b.inputs().size()));
    }
    if (a.outputs().isEmpty() || b.outputs().isEmpty()) {
      throw new RefusedException(
          "there is nothing to compare: every line of %s is garbage. --all compares garbage too"
              .formatted((a.outputs().isEmpty() ? first : second).name()));
    }
    if (!all) {
      first.requireTrusted(budget);
      second.requireTrusted(budget);
    }
  }

  private static StatedFunction function(Snapshot snapshot, Snapshot other, boolean all) {
    return LentEnds.of(snapshot, other)
        .filter(any -> !all)
        .map(ports -> LentEnds.function(ports, other))
        .orElseGet(() -> function(snapshot, all));
  }

  private static StatedFunction function(Snapshot snapshot, boolean all) {
    return all && snapshot.source().model() instanceof Circuit circuit
        ? StatedFunction.of(circuit.asPermutation())
        : StatedFunction.of(snapshot.source());
  }

  private static Optional<Specification> withoutParity(Snapshot snapshot) {
    List<Integer> checks =
        snapshot.source() instanceof CircuitSource circuitFile
            ? DesignNote.checkLines(circuitFile)
            : List.of();
    if (checks.isEmpty()) {
      return Optional.empty();
    }
    MappedCircuit ports = StatedFunction.portsOf(snapshot.circuitSource());
    var lines = new ArrayList<>(ports.circuit().lines());
    for (int check : checks) {
      Line line = lines.get(check);
      lines.set(check, new Line(line.name(), line.input(), line.output(), line.start(), true));
    }
    return Optional.of(ports.carriedTo(new Circuit(lines, ports.circuit().gates())).function());
  }

  /**
   * Where order decides, a file whose labels say that its outputs have moved is read against its
   * author's meaning.
   */
  String remarkOnMovedLabels(Pairing pairing) {
    List<Snapshot> files = List.of(reference, candidate);
    if (pairing == Pairing.BY_LABEL
        && files.stream().noneMatch(file -> function(file, false).outputsAreOrdered())) {
      return "";
    }
    for (Snapshot file : files) {
      StatedFunction stated = function(file, false);
      List<String> outputs = stated.function().outputs();
      for (List<String> usual :
          List.of(stated.function().inputs(), CubeList.numbered("f", outputs.size()))) {
        if (!stated.outputsAreOrdered()
            && Labels.areDistinct(outputs)
            && !outputs.equals(usual)
            && Set.copyOf(outputs).equals(Set.copyOf(usual))) {
          return " The outputs of %s are taken as they stand, in the order %s, although those labels suggest that they have moved. Give both files the same labels to follow them."
              .formatted(file.name(), Wording.names(outputs));
        }
      }
    }
    return "";
  }

  /** Papers and tables disagree on which end is the lowest bit, and a newcomer cannot know that. */
  boolean matchMirrored(Budget budget) {
    boolean isFirst = reference.source() instanceof TruthTableSource table && table.isPasted();
    if (!isFirst && !(candidate.source() instanceof TruthTableSource table && table.isPasted())) {
      return false;
    }
    var list = (CubeList) (isFirst ? expected : actual);
    Specification other = isFirst ? actual : expected;
    UnaryOperator<String> mirror = symbols -> new StringBuilder(symbols).reverse().toString();
    if (other.outputs().size() != list.outputs().size()) {
      return false;
    }
    var mirrored =
        new CubeList(
            other.inputs(),
            other.outputs(),
            list.type(),
            list.cubes().stream()
                .map(cube -> new Cube(mirror.apply(cube.inputs()), mirror.apply(cube.outputs())))
                .toList());
    return (isFirst ? new Equivalence(mirrored, other) : new Equivalence(other, mirrored))
            .check(budget.renewed(Budget.SECOND))
        instanceof Verdict.Proved;
  }
}
