package org.revlens.ide.document;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.revlens.cost.CostModel;
import org.revlens.cost.Totals;
import org.revlens.format.FileFormat;
import org.revlens.format.Problem;
import org.revlens.format.Source;
import org.revlens.format.Span;
import org.revlens.format.circuit.Box;
import org.revlens.format.circuit.CircuitFormat;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.RowSource;
import org.revlens.format.notes.FormNote;
import org.revlens.format.pla.CubeListSource;
import org.revlens.format.syntax.Syntax;
import org.revlens.format.table.TruthTableSource;
import org.revlens.ide.parity.ExtendedGate;
import org.revlens.model.Circuit;
import org.revlens.model.CubeList;
import org.revlens.model.Form;
import org.revlens.model.Netlist;
import org.revlens.verification.HalfwayLines;
import org.revlens.work.Budget;
import org.revlens.work.Lazy;
import org.revlens.work.RefusedException;

/** One version of a document, with what has been worked out about it. Immutable to its users. */
public final class Snapshot {
  private final String uri;
  private final int version;
  private final FileFormat format;
  private final Source source;
  private final References references;
  private final Workspace workspace;
  private final Map<CostModel, BigInteger> costs = new ConcurrentHashMap<>();
  private final Lazy<Totals> totals = new Lazy<>(() -> Totals.of(circuit()));
  private final Lazy<Integer> joinedGates =
      new Lazy<>(() -> ExtendedGate.countJoined(circuitSource()));
  private final Lazy<int[]> levels = new Lazy<>(() -> CostModel.levels(circuit()));

  private final Lazy<HalfwayLines> halfway = new Lazy<>(() -> new HalfwayLines(circuit().gates()));

  private final Lazy<IntFunction<BigInteger>> pairedCosts =
      new Lazy<>(() -> CostModel.withPeresPairs(circuit()));

  Snapshot(
      String uri,
      int version,
      FileFormat format,
      Source source,
      References references,
      Workspace workspace) {
    this.references = references;
    this.uri = uri;
    this.version = version;
    this.format = format;
    this.source = source;
    this.workspace = workspace;
  }

  public String uri() {
    return uri;
  }

  public int version() {
    return version;
  }

  public FileFormat format() {
    return format;
  }

  public Source source() {
    return source;
  }

  /** The file, unless the document was never saved. */
  public Optional<Path> path() {
    return FilePaths.ofUri(uri);
  }

  public String name() {
    return Workspace.nameOf(uri);
  }

  /** The totals of a circuit. */
  public Totals totals() {
    return totals.get();
  }

  /** A circuit's cost in any model. */
  public BigInteger total(CostModel model) {
    return costs.computeIfAbsent(model, each -> each.of(circuit()));
  }

  /** The number of a circuit's gates, when each extended gate of a protection counts as one. */
  public int joinedGates() {
    return joinedGates.get();
  }

  /**
   * Throws {@link RefusedException} if the model lacks anything: broken lines, or operations that
   * are not classical.
   */
  public Snapshot requireNoErrors() {
    requireReadable()
        .obstacle()
        .ifPresent(
            box -> {
              throw new RefusedException(name() + " " + box.objection());
            });
    if (source instanceof CircuitSource circuitFile && circuitFile.circuitLines().isEmpty()) {
      throw new RefusedException(name() + " declares no qubits");
    }
    return this;
  }

  /** What keeps a program from having a function. */
  public Optional<Box> obstacle() {
    return source instanceof CircuitSource circuitFile ? circuitFile.obstacle() : Optional.empty();
  }

  /**
   * Throws {@link RefusedException} if the text has an error. For work that keeps to the classical
   * stretches.
   */
  public Snapshot requireReadable() {
    Optional<Problem> error = source.firstError();
    if (error.isPresent()) {
      throw new RefusedException(
          "%s has an error on row %d: %s"
              .formatted(name(), error.get().span().line() + 1, error.get().message()));
    }
    return this;
  }

  /** As {@link #requireNoErrors}, for work that relies on which lines are garbage. */
  public Snapshot requireTrusted(Budget budget) {
    GarbageMask.requireTrusted(requireNoErrors(), budget);
    return this;
  }

  /** Whether it is another program's file, of which nothing is said. */
  public boolean isForeign() {
    return source instanceof TruthTableSource table
        ? table.isForeign()
        : source instanceof CircuitSource circuitFile && circuitFile.isForeign();
  }

  /** The source of a circuit, or {@link RefusedException} for another kind of file. */
  public CircuitSource circuitSource() {
    if (source instanceof CircuitSource circuitFile) {
      return circuitFile;
    }
    throw new RefusedException(
        name()
            + CircuitFormat.all().stream()
                .map(CircuitFormat::ending)
                .collect(joining(" or ", " is not a circuit (", ")")));
  }

  /**
   * The source of a circuit with a gate on each row, or {@link RefusedException} for another kind
   * of file.
   */
  public RowSource rowSource() {
    if (circuitSource() instanceof RowSource rows) {
      return rows;
    }
    throw new RefusedException(
        "parity gates are kept up only in .real and .tfc files; export %s as one first"
            .formatted(name()));
  }

  /** The source of a cube-list, or {@link RefusedException} for another kind of file. */
  public CubeListSource cubes() {
    if (source instanceof CubeListSource cubes) {
      return cubes;
    }
    throw new RefusedException(name() + " is not a cube-list (.pla or .esop)");
  }

  /** The same without its rows, which takes no time in a large file. */
  public CubeList outline() {
    if (source instanceof CircuitSource circuitFile) {
      var lines = new Circuit(circuitFile.circuitLines(), List.of());
      return new CubeList(lines.inputs(), lines.outputs(), CubeList.Type.FD, List.of());
    }
    if (source instanceof Source.OfNetlist file) {
      Netlist netlist = file.model();
      return new CubeList(netlist.inputs(), netlist.outputs(), CubeList.Type.FD, List.of());
    }
    return source instanceof TruthTableSource table ? table.outline() : cubes().outline();
  }

  /** What a circuit's file promises beyond its outputs. */
  public Form form() {
    return FormNote.formOf(source);
  }

  public Circuit circuit() {
    return circuitSource().model();
  }

  /** The level at which a gate of a circuit runs. */
  public int levelOf(int gate) {
    return levels.get()[gate];
  }

  /** Whether V gates may leave a line of a circuit between 0 and 1. */
  public boolean mayBeHalfway(int line) {
    return halfway.get().contains(line);
  }

  /** What a gate of a circuit costs as Maslov's tables count. */
  public BigInteger pairedCostOf(int gate) {
    return pairedCosts.get().apply(gate);
  }

  public References references() {
    return references;
  }

  Snapshot with(int newVersion, Source newSource) {
    return new Snapshot(uri, newVersion, format, newSource, references, workspace);
  }

  public Workspace workspace() {
    return workspace;
  }

  public Span headline() {
    return Syntax.of(source).headline();
  }
}
