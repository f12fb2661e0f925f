package org.revlens.analysis;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revlens.dd.Bdd;
import org.revlens.dd.FunctionDiagrams;
import org.revlens.model.Specification;
import org.revlens.work.Budget;
import org.revlens.work.UndecidedException;

/**
 * Finds μ on decision diagrams by branch and bound. Split a set of inputs by one output after
 * another, the larger half first, and drop a half that is no larger than the best class so far.
 * Outputs that share no input are searched apart, since their shares of the inputs multiply.
 */
final class DiagramMultiplicity {
  private static final int TIDY_AT = 500_000;

  /** The inputs that agree on the outputs before {@code next}. */
  private record Part(int inputs, BigInteger size, int next) {}

  /**
   * The largest class found, with the ones of two of its inputs, and a size that no class exceeds.
   */
  private record Largest(BigInteger size, List<BitSet> members, BigInteger bound) {}

  /** Outputs that depend on each other's inputs. */
  private record Group(BitSet inputs, List<Integer> outputs) {}

  private final Budget budget;
  private final Bdd bdd;
  private final int[] values;
  private final int[] cares;

  private DiagramMultiplicity(FunctionDiagrams function, Budget budget) {
    this.budget = budget;
    bdd = function.bdd();
    values = function.values();
    cares = function.cares();
  }

  /** μ; or bounds on it, if there are don't-cares or the budget ends. */
  static Multiplicity of(Specification function, Budget budget) {
    return new DiagramMultiplicity(FunctionDiagrams.of(function, budget), budget).search();
  }

  private Multiplicity search() {
    int count = bdd.variableCount();
    BigInteger least = BigInteger.ONE.shiftLeft(count);
    BigInteger most = least;
    var first = new BitSet();
    var change = new BitSet();
    var unused = new BitSet();
    unused.set(0, count);
    for (Group group : groups()) {
      boolean complete = group.outputs().stream().allMatch(output -> cares[output] == Bdd.TRUE);
      Largest certain = largestClass(group, true);
      least = least.multiply(certain.size()).shiftRight(count);
      most =
          most.multiply((complete ? certain : largestClass(group, false)).bound())
              .shiftRight(count);
      unused.andNot(group.inputs());
      certain.members().stream().findFirst().ifPresent(first::or);
      if (certain.members().size() == 2) {
        change = (BitSet) certain.members().get(0).clone();
        change.xor(certain.members().get(1));
      }
    }
    var second = (BitSet) first.clone();
    second.xor(change.isEmpty() ? unused : change);
    List<List<Boolean>> collision =
        Stream.of(first, second)
            .map(ones -> IntStream.range(0, count).mapToObj(ones::get).toList())
            .toList();
    return Multiplicity.between(
        least,
        most,
        least.compareTo(BigInteger.ONE) > 0 ? collision : List.of(),
        count,
        values.length);
  }

  /** The smallest first, so that a hard one cannot use up the budget of the easy ones. */
  private List<Group> groups() {
    var groups = new ArrayList<Group>();
    for (int output = 0; output < values.length; output++) {
      var group =
          new Group(bdd.support(values[output], cares[output]), new ArrayList<>(List.of(output)));
      budget.require(20L * groups.size() + output);
      for (Group other : List.copyOf(groups)) {
        if (other.inputs().intersects(group.inputs())) {
          groups.remove(other);
          group.inputs().or(other.inputs());
          group.outputs().addAll(0, other.outputs());
        }
      }
      groups.add(group);
    }
    groups.sort(Comparator.comparingInt(group -> group.outputs().size()));
    return groups;
  }

  private Largest largestClass(Group group, boolean onlySpecified) {
    BigInteger all = BigInteger.ONE.shiftLeft(bdd.variableCount());
    var best = new Largest(BigInteger.ZERO, List.of(), all);
    var pending = new ArrayDeque<Part>();
    try {
      int among =
          onlySpecified
              ? group.outputs().stream()
                  .mapToInt(output -> cares[output])
                  .reduce(Bdd.TRUE, bdd::and)
              : Bdd.TRUE;
      pending.push(new Part(among, bdd.count(among), 0));
      for (int tidyAt = TIDY_AT; !pending.isEmpty(); ) {
        if (bdd.nodeCount() > tidyAt) {
          bdd.keepOnly(
              Stream.of(values, cares, pending.stream().mapToInt(Part::inputs).toArray())
                  .flatMapToInt(Arrays::stream)
                  .toArray());
          tidyAt = TIDY_AT + bdd.nodeCount();
        }
        budget.require(200);
        Part part = pending.pop();
        if (part.size().compareTo(best.size()) > 0 && part.next() == group.outputs().size()) {
          best = new Largest(part.size(), members(part.inputs(), group.inputs()), all);
        } else if (part.size().compareTo(best.size()) > 0) {
          split(part, values[group.outputs().get(part.next())]).forEach(pending::push);
        }
      }
      return new Largest(best.size(), best.members(), best.size());
    } catch (UndecidedException outOfBudget) {
      return best;
    }
  }

  /** The two halves, the smaller first. */
  private Stream<Part> split(Part part, int output) {
    int ones = bdd.and(part.inputs(), output);
    BigInteger count = ones == part.inputs() ? part.size() : bdd.count(ones);
    return Stream.of(
            new Part(ones, count, part.next() + 1),
            new Part(bdd.xor(part.inputs(), ones), part.size().subtract(count), part.next() + 1))
        .sorted(Comparator.comparing(Part::size));
  }

  /**
   * An input of a class, and another that differs from it within the given variables, if there is
   * one.
   */
  private List<BitSet> members(int inputs, BitSet variables) {
    BitSet first = bdd.satisfying(inputs);
    int same =
        variables.stream()
            .map(
                variable ->
                    first.get(variable) ? bdd.variable(variable) : Bdd.not(bdd.variable(variable)))
            .reduce(Bdd.TRUE, bdd::and);
    int others = bdd.xor(inputs, same);
    return others == Bdd.FALSE ? List.of(first) : List.of(first, bdd.satisfying(others));
  }
}
