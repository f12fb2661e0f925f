package org.revlens.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A reversible gate. Its lines are distinct, and its controls are kept in the order of their lines.
 */
public final class Gate {
  /** What a gate does to its targets when every control is satisfied. */
  public enum Kind {
    /** Flips the target. */
    TOFFOLI(1),
    /** Swaps the two targets. */
    FREDKIN(2),
    /** Adds the first target to the second, then flips the first. */
    PERES(2),
    /** Flips the first target, then adds it to the second. */
    INVERSE_PERES(2),
    /** The square root of NOT. */
    V(1),
    /** The inverse of {@link #V}. */
    V_DAGGER(1);

    private final int targetCount;

    Kind(int targetCount) {
      this.targetCount = targetCount;
    }

    public int targetCount() {
      return targetCount;
    }

    /** Whether gates of this kind take any number of controls; the others take exactly one. */
    public boolean takesAnyControls() {
      return this == TOFFOLI || this == FREDKIN;
    }
  }

  private final Kind kind;
  // Each is 2 * line, plus 1 if negative: a million gates must stay small.
  private final int[] controls;
  private final int target;
  private final int lastTarget;

  private Gate(Kind kind, int[] controls, int target, int lastTarget) {
    this.kind = kind;
    this.controls = controls;
    this.target = target;
    this.lastTarget = lastTarget;
  }

  /** Returns the gate, or throws {@link IllegalArgumentException} if it would not be reversible. */
  public static Gate of(Kind kind, Collection<Control> controls, int... targets) {
    if (targets.length != kind.targetCount()
        || (!kind.takesAnyControls() && controls.size() != 1)) {
      throw new IllegalArgumentException("wrong number of lines for " + kind);
    }
    int[] packed = new int[controls.size()];
    int count = 0;
    for (Control control : controls) {
      packed[count++] = 2 * control.line() + (control.positive() ? 0 : 1);
    }
    Arrays.sort(packed);
    var gate = new Gate(kind, packed, targets[0], targets[targets.length - 1]);
    boolean distinct = targets.length == 1 || gate.target != gate.lastTarget;
    for (int i = 0; i < count; i++) {
      distinct &= !gate.writes(packed[i] >> 1) && (i == 0 || packed[i - 1] >> 1 != packed[i] >> 1);
    }
    if (!distinct || gate.target < 0 || gate.lastTarget < 0) {
      throw new IllegalArgumentException("lines must be distinct and not negative: " + gate);
    }
    return gate;
  }

  public static Gate toffoli(Collection<Control> controls, int target) {
    return of(Kind.TOFFOLI, controls, target);
  }

  public static Gate not(int target) {
    return toffoli(List.of(), target);
  }

  public static Gate cnot(int control, int target) {
    return toffoli(List.of(Control.on(control)), target);
  }

  public Kind kind() {
    return kind;
  }

  /** The number of lines that the gate touches. */
  public int size() {
    return controls.length + kind.targetCount();
  }

  public int controlCount() {
    return controls.length;
  }

  public int controlLine(int index) {
    return controls[index] >> 1;
  }

  public boolean isPositive(int index) {
    return (controls[index] & 1) == 0;
  }

  public List<Control> controls() {
    var list = new ArrayList<Control>(controls.length);
    for (int i = 0; i < controls.length; i++) {
      list.add(new Control(controlLine(i), isPositive(i)));
    }
    return list;
  }

  public int negativeControlCount() {
    int count = 0;
    for (int control : controls) {
      count += control & 1;
    }
    return count;
  }

  /** The target, or the first of two. */
  public int target() {
    return target;
  }

  /** The second of two targets, or the only one. */
  public int lastTarget() {
    return lastTarget;
  }

  /** The lines of the controls, then the targets. */
  public int[] lines() {
    int[] lines = new int[size()];
    for (int i = 0; i < controls.length; i++) {
      lines[i] = controlLine(i);
    }
    lines[controls.length] = target;
    lines[lines.length - 1] = lastTarget;
    return lines;
  }

  /** The lines that any of the gates touches, ascending. */
  public static int[] linesOf(List<Gate> gates) {
    var lines = new BitSet();
    gates.forEach(gate -> Arrays.stream(gate.lines()).forEach(lines::set));
    return lines.stream().toArray();
  }

  public boolean writes(int line) {
    return line == target || line == lastTarget;
  }

  /** Whether what the gate does depends on the line. A gate with two targets reads them too. */
  public boolean reads(int line) {
    for (int control : controls) {
      if (control >> 1 >= line) {
        if (control >> 1 == line) {
          return true;
        }
        break;
      }
    }
    return target != lastTarget && writes(line);
  }

  /** The moving rule: two gates may change places if neither writes a line that the other reads. */
  public boolean canPass(Gate other) {
    return !readsTargetOf(other) && !other.readsTargetOf(this);
  }

  private boolean readsTargetOf(Gate other) {
    return reads(other.target) || (other.lastTarget != other.target && reads(other.lastTarget));
  }

  /** The same gate on other lines. */
  public Gate onLines(IntUnaryOperator newLine) {
    var moved = new ArrayList<Control>(controls.length);
    for (int i = 0; i < controls.length; i++) {
      moved.add(new Control(newLine.applyAsInt(controlLine(i)), isPositive(i)));
    }
    int[] targets = targets();
    for (int i = 0; i < targets.length; i++) {
      targets[i] = newLine.applyAsInt(targets[i]);
    }
    return of(kind, moved, targets);
  }

  /** The same action on the same targets, under other controls. */
  public Gate withControls(Collection<Control> newControls) {
    return of(kind, newControls, targets());
  }

  /** The two Toffoli gates of a Peres gate or its inverse; any other gate stands for itself. */
  public List<Gate> withoutPeres() {
    if (kind != Kind.PERES && kind != Kind.INVERSE_PERES) {
      return List.of(this);
    }
    Gate flip = toffoli(controls(), target);
    Gate add = toffoli(List.of(controls().get(0), Control.on(target)), lastTarget);
    return kind == Kind.PERES ? List.of(add, flip) : List.of(flip, add);
  }

  public boolean isV() {
    return kind == Kind.V || kind == Kind.V_DAGGER;
  }

  /** The Toffoli gates that make up this gate, which must not be a V gate. */
  public List<Gate> asToffolis() {
    if (isV()) {
      throw new IllegalStateException("a V gate is not classical");
    }
    if (kind != Kind.FREDKIN) {
      return withoutPeres();
    }
    List<Control> widened = controls();
    widened.add(Control.on(target));
    return List.of(
        cnot(lastTarget, target), toffoli(widened, lastTarget), cnot(lastTarget, target));
  }

  private int[] targets() {
    return kind.targetCount() == 1 ? new int[] {target} : new int[] {target, lastTarget};
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gate gate
        && kind == gate.kind
        && target == gate.target
        && lastTarget == gate.lastTarget
        && Arrays.equals(controls, gate.controls);
  }

  @Override
  public int hashCode() {
    // The kind's name, not its identity, so that hash order is the same in every run.
    return ((Arrays.hashCode(controls) * 31 + target) * 31 + lastTarget) * 31
        + kind.name().hashCode();
  }

  @Override
  public String toString() {
    String condition =
        controls().stream().map(c -> (c.positive() ? "" : "-") + c.line()).collect(joining(" "));
    return kind
        + "("
        + condition
        + "; "
        + target
        + (target == lastTarget ? "" : " " + lastTarget)
        + ")";
  }
}
