package org.revlens.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revlens.model.Control;
import org.revlens.model.Gate;
import org.revlens.work.RefusedException;

/**
 * Breaks a gate into small ones with positive controls. Internal to RevLens.
 *
 * <p>It follows Barenco and others, "Elementary gates for quantum computation" (1995). A large gate
 * borrows lines that it does not touch, whatever they hold, and leaves them as they were, so the
 * whole permutation is kept. The result is not proved here: callers prove it in its place.
 */
public final class GateDecomposition {
  private final boolean usesV;
  private final List<Gate> gates = new ArrayList<>();

  private GateDecomposition(boolean usesV) {
    this.usesV = usesV;
  }

  /**
   * Toffoli or V gates of any size with positive controls, between NOT gates on the lines of the
   * negative ones.
   */
  public static List<Gate> toPositiveToffolis(Gate gate) {
    return betweenNots(gate, plain -> plain.isV() ? List.of(plain) : plain.asToffolis());
  }

  /** Whether the gate is too large to be broken up without a line that it does not touch. */
  public static boolean borrows(Gate gate) {
    return gate.size() > 3;
  }

  /**
   * NOT, CNOT and Toffoli gates that do what the gate does in a circuit of {@code width} lines. A V
   * gate stays one.
   *
   * @throws RefusedException if a gate on more than three lines has no line to borrow
   */
  public static List<Gate> toToffolis(Gate gate, int width) {
    return toToffolis(gate, width, line -> true);
  }

  /**
   * As {@link #toToffolis(Gate, int)}, borrowing only some lines, such as those that are Boolean.
   */
  public static List<Gate> toToffolis(Gate gate, int width, IntPredicate mayBorrow) {
    return betweenNots(gate, plain -> new GateDecomposition(false).of(plain, width, mayBorrow));
  }

  /**
   * NOT, CNOT, V and V+ gates that do what the gate does in a circuit of {@code width} lines. It
   * borrows only some lines, such as those that are Boolean.
   *
   * @throws RefusedException if a gate on more than three lines has no line to borrow
   */
  public static List<Gate> toVGates(Gate gate, int width, IntPredicate mayBorrow) {
    return betweenNots(gate, plain -> new GateDecomposition(true).of(plain, width, mayBorrow));
  }

  /**
   * Gates of at most two controls, of either polarity, for one that {@linkplain #borrows borrows}.
   *
   * @param clean what is known of some other line, which halves the gates
   * @throws RefusedException if there is no line to borrow either
   */
  public static List<Gate> toChain(
      Gate gate, Optional<Control> clean, int width, IntPredicate mayBorrow) {
    return gate.asToffolis().stream()
        .flatMap(
            part ->
                (!borrows(part)
                        ? List.of(part)
                        : clean.isPresent()
                            ? ToffoliChain.besideClean(part.controls(), part.target(), clean.get())
                            : ToffoliChain.borrowing(
                                part.controls(),
                                part.target(),
                                spareLines(gate, width, mayBorrow).get(0)))
                    .stream())
        .toList();
  }

  private static List<Gate> betweenNots(Gate gate, Function<Gate, List<Gate>> middle) {
    if (gate.negativeControlCount() == 0) {
      return middle.apply(gate);
    }
    List<Control> controls = gate.controls();
    List<Gate> nots =
        controls.stream().filter(c -> !c.positive()).map(c -> Gate.not(c.line())).toList();
    Gate plain = gate.withControls(controls.stream().map(c -> Control.on(c.line())).toList());
    return Stream.of(nots, middle.apply(plain), nots).flatMap(List::stream).toList();
  }

  private List<Gate> of(Gate gate, int width, IntPredicate mayBorrow) {
    if (gate.isV()) {
      return List.of(gate);
    }
    if (usesV && gate.kind() == Gate.Kind.PERES) {
      return peres(gate.controlLine(0), gate.target(), gate.lastTarget());
    }
    if (usesV && gate.kind() == Gate.Kind.INVERSE_PERES) {
      return inverse(peres(gate.controlLine(0), gate.target(), gate.lastTarget()));
    }
    List<Integer> spare = borrows(gate) ? spareLines(gate, width, mayBorrow) : List.of();
    for (Gate part : gate.asToffolis()) {
      flip(part.controls().stream().map(Control::line).toList(), part.target(), spare);
    }
    return List.copyOf(gates);
  }

  /** The lines below a bound that the gate leaves alone. */
  public static IntStream untouched(Gate gate, int bound) {
    int[] touched = Gate.linesOf(List.of(gate));
    return IntStream.range(0, bound).filter(line -> Arrays.binarySearch(touched, line) < 0);
  }

  private static List<Integer> spareLines(Gate gate, int width, IntPredicate mayBorrow) {
    List<Integer> spare =
        untouched(gate, width).filter(mayBorrow).limit(gate.size() - 3).boxed().toList();
    if (spare.isEmpty()) {
      // It exchanges just two patterns, which is odd; on four or more lines, small gates are even.
      throw new RefusedException(
          "a gate on %d lines has no other line to borrow, and smaller gates cannot make it without one; add a line first"
                  .formatted(gate.size())
              + (gate.size() == width
                  ? ". It is an odd permutation, and so needs %d lines".formatted(width + 1)
                  : ""));
    }
    return spare;
  }

  private void flip(List<Integer> controls, int target, List<Integer> spare) {
    if (controls.size() == 2 && usesV) {
      gates.addAll(peres(controls.get(0), controls.get(1), target));
      gates.add(Gate.cnot(controls.get(0), controls.get(1)));
    } else if (controls.size() <= 2) {
      gates.add(toffoli(controls, target));
    } else if (spare.size() >= controls.size() - 2) {
      // Lemma 7.2: the second ladder, which is one rung shorter, restores the borrowed lines.
      ladder(controls, target, spare, false);
      ladder(controls.subList(0, controls.size() - 1), spare.get(controls.size() - 3), spare, true);
    } else if (!usesV) {
      gates.addAll(
          PositiveControls.of(
              ToffoliChain.borrowing(
                  controls.stream().map(Control::on).toList(), target, spare.get(0))));
    } else {
      halves(controls, target, spare.get(0));
    }
  }

  /** Lemma 7.3: each half of the controls borrows the lines of the other half. */
  private void halves(List<Integer> controls, int target, int borrowed) {
    List<Integer> first = controls.subList(0, (controls.size() + 1) / 2);
    List<Integer> second = controls.subList(first.size(), controls.size());
    for (int twice = 0; twice < 2; twice++) {
      flip(first, borrowed, second);
      flip(with(second, borrowed), target, first);
    }
  }

  /**
   * Adds the product of the controls to the target, and shorter products to the spare lines. Each
   * rung comes twice, around a change of the line that it reads, so only the change gets through.
   */
  private void ladder(List<Integer> controls, int target, List<Integer> spare, boolean undoing) {
    var down = new ArrayList<Gate>();
    int written = target;
    for (int i = controls.size() - 1; i >= 2; i--) {
      down.addAll(rung(controls.get(i), spare.get(i - 2), written));
      written = spare.get(i - 2);
    }
    // Nothing else reads the first two controls, so a Peres gate may change one until it is undone.
    List<Gate> bottom =
        usesV
            ? peres(controls.get(0), controls.get(1), written)
            : List.of(toffoli(controls.subList(0, 2), written));
    gates.addAll(down);
    gates.addAll(undoing ? inverse(bottom) : bottom);
    gates.addAll(inverse(down));
  }

  /** Of a Toffoli gate's five V and CNOT gates, two cancel against the rung's mirror image. */
  private List<Gate> rung(int control, int read, int target) {
    return usesV
        ? List.of(v(read, target), Gate.cnot(control, read), vDagger(read, target))
        : List.of(toffoli(List.of(control, read), target));
  }

  private static List<Gate> peres(int control, int middle, int target) {
    return List.of(
        v(control, target), v(middle, target), Gate.cnot(control, middle), vDagger(middle, target));
  }

  private static List<Gate> inverse(List<Gate> cascade) {
    var inverse = new ArrayList<Gate>();
    for (Gate gate : cascade) {
      inverse.add(
          switch (gate.kind()) {
            case V -> vDagger(gate.controlLine(0), gate.target());
            case V_DAGGER -> v(gate.controlLine(0), gate.target());
            default -> gate;
          });
    }
    Collections.reverse(inverse);
    return inverse;
  }

  private static Gate toffoli(List<Integer> controls, int target) {
    return Gate.toffoli(controls.stream().map(Control::on).toList(), target);
  }

  private static Gate v(int control, int target) {
    return Gate.of(Gate.Kind.V, List.of(Control.on(control)), target);
  }

  private static Gate vDagger(int control, int target) {
    return Gate.of(Gate.Kind.V_DAGGER, List.of(Control.on(control)), target);
  }

  private static List<Integer> with(List<Integer> lines, int another) {
    return Stream.concat(lines.stream(), Stream.of(another)).toList();
  }
}
