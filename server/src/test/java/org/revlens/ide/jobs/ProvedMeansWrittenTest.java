package org.revlens.ide.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.revlens.AwkwardFiles;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.cost.Objective;
import org.revlens.esop.Esops;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Format;
import org.revlens.format.Span;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.ide.Documents;
import org.revlens.ide.actions.Action;
import org.revlens.ide.actions.Actions;
import org.revlens.ide.comparison.Comparison;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.document.Workspace;
import org.revlens.ide.editing.Formatting;
import org.revlens.model.Library;
import org.revlens.optimization.Optimization;
import org.revlens.synthesis.Options;
import org.revlens.synthesis.Synthesis;
import org.revlens.synthesis.SynthesisMethod;
import org.revlens.synthesis.Synthesized;
import org.revlens.testability.Design;
import org.revlens.verification.Verdict;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.work.UndecidedException;
import org.revlens.writing.Outcome;
import org.revlens.writing.OutputFormat;
import org.revlens.writing.Result;

/**
 * Takes awkward files through every job, quick fix and output format, and verifies the text that
 * comes out.
 */
class ProvedMeansWrittenTest {
  private static Budget brief() {
    return Budget.ofWork(Budget.SECOND / 200);
  }

  private static Snapshot open(String ending, String text) {
    return new Workspace()
        .open("untitled:x" + ending, 1, text, Format.ofFile(ending).orElse(Format.SPEC));
  }

  private static Snapshot circuit(Random random) {
    return random.nextInt(3) == 0
        ? open(".tfc", AwkwardFiles.tfc(random))
        : open(".real", AwkwardFiles.real(random));
  }

  private static void assertVerifies(Snapshot origin, Snapshot written, boolean all) {
    assertThat(Comparison.of(origin, written, all, Examples.ample()).verdict())
        .as("%s\nbecame\n%s", origin.source().text().content(), written.source().text().content())
        .isInstanceOf(Verdict.Proved.class);
  }

  private static Snapshot after(Snapshot origin, List<Edit> edits) {
    return open(origin.format().ending(), origin.source().contentAfter(edits));
  }

  /** The other exports are read back as they are written, and fail there. */
  private static void assertEveryFormatVerifies(Snapshot origin, Result result, boolean isCircuit) {
    boolean hasV =
        isCircuit
            && OutputFormat.REAL
                .write(result, Examples.ample())
                .text()
                .matches("(?s).*\\nv\\+?\\d* .*");
    for (OutputFormat format : OutputFormat.ALL) {
      if ((isCircuit || !format.needsCircuit()) && !(hasV && format.id().equals("qc"))) {
        Outcome.Created file = format.write(result, Examples.ample());
        if (Format.ofFile(format.ending())
                .isPresent() // Version 2 spells a swap with CNOT gates, which have no Boolean
            // meaning on a halfway line.
            || format.id().matches(hasV ? "qasm3" : "qc|qasm[23]")
            || format.equals(OutputFormat.named("csv"))) {
          assertThat(file.summary()).contains("Proved");
          assertVerifies(origin, open(format.ending(), file.text()), false);
        }
      }
    }
  }

  @Property(seed = "1", tries = 150)
  void synthesis(@ForAll long seed) {
    var random = new Random(seed);
    Snapshot origin =
        random.nextInt(3) == 0 ? circuit(random) : open(".pla", AwkwardFiles.cubeList(random));
    var options =
        new Options(
            new Library(random.nextBoolean(), random.nextBoolean(), random.nextBoolean()),
            Options.Objective.COST,
            OptionalInt.empty());
    SynthesisMethod method =
        random.nextBoolean()
            ? Methods.synthesis(null)
            : AwkwardFiles.any(random, Synthesis.METHODS);
    Synthesized found;
    try {
      found = SynthesisJobs.synthesize(origin, method, options, brief());
    } catch (RefusedException | UndecidedException notThisMethod) {
      method = Methods.synthesis("shared-cube");
      found = SynthesisJobs.synthesize(origin, method, options, Examples.ample());
    }
    assertEveryFormatVerifies(
        origin, SynthesisJobs.result(origin, method, Options.DEFAULT, found, Path.of("")), true);
    assertEveryFormatVerifies(
        origin, FunctionJobs.minimize(origin, Esops.Goal.COST, brief()), false);
    assertEveryFormatVerifies(
        origin, Result.of("x", origin.source()), origin.source() instanceof CircuitSource);
  }

  @Property(seed = "2", tries = 150)
  void optimisation(@ForAll long seed) {
    var random = new Random(seed);
    Snapshot origin = circuit(random);
    var optimizeOptions =
        new OptimizeOptions(
            List.of(Objective.values()).get(random.nextInt(4)),
            random.nextBoolean(),
            random.nextBoolean());
    Outcome.Edited outcome =
        CircuitJobs.optimize(
            origin, AwkwardFiles.any(random, Optimization.METHODS), optimizeOptions, null, brief());
    assertVerifies(origin, after(origin, outcome.edits()), false);
    assertVerifies(origin, after(origin, outcome.edits()), !optimizeOptions.useDontCares());
    assertEveryFormatVerifies(origin, outcome.result("x"), true);
  }

  @Property(seed = "3", tries = 100)
  void protection(@ForAll long seed) {
    var random = new Random(seed);
    Snapshot origin = circuit(random);
    Design design = AwkwardFiles.any(random, List.of(Design.values()));
    Assume.that(design.obstacle(origin.circuit()).isEmpty());
    Outcome.Edited outcome =
        ProtectionJobs.protect(origin, design.id(), CostModel.QUANTUM, Examples.ample());
    Snapshot guarded = after(origin, outcome.edits());
    assertVerifies(origin, guarded, false);
    assertVerifies(
        origin, after(guarded, ProtectionJobs.unprotect(guarded, CostModel.QUANTUM).edits()), true);
    Outcome.Edited optimized =
        CircuitJobs.optimize(
            guarded,
            Methods.optimization(null),
            new OptimizeOptions(
                List.of(Objective.values()).get(random.nextInt(4)), random.nextBoolean(), false),
            null,
            brief());
    assertVerifies(origin, after(guarded, optimized.edits()), false);
    for (OutputFormat format : List.of(OutputFormat.REAL, OutputFormat.named("tfc"))) {
      Snapshot written =
          open(
              format.ending(),
              FunctionJobs.convert(origin, () -> outcome, format, Examples.ample()).text());
      assertVerifies(origin, written, false);
      assertThat(ProtectionJobs.isIntact(written)).as(written.source().text().content()).isTrue();
    }
    assertEveryFormatVerifies(guarded, Result.of("x", guarded.source()), true);
  }

  @Property(seed = "4", tries = 100)
  void refactorings(@ForAll long seed) {
    Snapshot origin = circuit(new Random(seed));
    for (Refactoring refactoring : Refactoring.values()) {
      Snapshot written;
      try {
        written =
            after(
                origin,
                RefactoringJobs.run(origin, refactoring, null, CostModel.QUANTUM, Examples.ample())
                    .edits());
      } catch (RefusedException e) {
        assertThat(e).hasMessageFindingMatch("V gate|every line is garbage");
        continue;
      }
      if (refactoring == Refactoring.INVERT) {
        written =
            after(
                written,
                RefactoringJobs.run(written, refactoring, null, CostModel.QUANTUM, Examples.ample())
                    .edits());
      }
      assertVerifies(
          origin,
          written,
          refactoring != Refactoring.ADD_LINE && refactoring != Refactoring.UNCOMPUTE);
    }
  }

  @Property(seed = "5", tries = 100)
  void quickFixesAndFormatting(@ForAll long seed) {
    var random = new Random(seed);
    Snapshot origin =
        random.nextInt(4) == 0 ? open(".pla", AwkwardFiles.cubeList(random)) : circuit(random);
    assertVerifies(origin, after(origin, Formatting.of(origin.source(), Examples.ample())), false);
    for (Action action :
        Actions.at(Documents.analyse(origin, Examples::ample), Span.lines(0, Integer.MAX_VALUE))) {
      // Putting a mask right is meant to change the function.
      if (action instanceof Action.Mend mend && mend.problem().code() != Code.MASK_AGAINST_LABELS) {
        assertVerifies(
            origin, after(origin, mend.fix().edits()), mend.problem().code() == Code.TEMPLATE);
      }
    }
  }
}
