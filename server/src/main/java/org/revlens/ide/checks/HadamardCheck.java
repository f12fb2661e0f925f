package org.revlens.ide.checks;

import java.util.ArrayList;
import java.util.List;
import org.revlens.format.Code;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Word;
import org.revlens.format.program.Instruction;
import org.revlens.format.program.Operation;
import org.revlens.format.program.Program;
import org.revlens.format.program.ProgramEdits;
import org.revlens.format.program.ProgramSource;
import org.revlens.format.program.StrayHadamard;
import org.revlens.ide.document.Snapshot;
import org.revlens.work.Budget;

/** Finds the one H gate without which, or with whose partner, a program would be classical. */
final class HadamardCheck implements Check {
  @Override
  public String subject() {
    return "whether the H gates pair up";
  }

  @Override
  public boolean appliesTo(Snapshot snapshot) {
    return snapshot.source() instanceof ProgramSource && snapshot.source().firstError().isEmpty();
  }

  @Override
  public boolean isDeep() {
    return false;
  }

  @Override
  public boolean needsFunction() {
    return false;
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    var source = (ProgramSource) snapshot.source();
    source
        .program()
        .stray()
        .ifPresent(
            stray ->
                findings.add(
                    new Problem(
                        Code.UNPAIRED_HADAMARD,
                        source.program().instructionAt(stray.operation()).span(),
                        "This H gate on %s has no partner. %s, the circuit would be classical."
                            .formatted(
                                Word.quote(source.circuitLines().get(stray.line()).name()),
                                stray.isSpare() ? "Without it" : "With one"),
                        fixes(source, stray))));
  }

  private static List<Fix> fixes(ProgramSource source, StrayHadamard stray) {
    Program program = source.program();
    Instruction own = program.instructionAt(stray.operation());
    boolean isAtEnd = stray.trouble() == program.operations().size();
    Span place = program.instructionAt(stray.trouble() - (isAtEnd ? 1 : 0)).span();
    var hadamard = new Operation.Hadamard(stray.line());
    var fixes = new ArrayList<Fix>();
    if (stray.isSpare() && own.operations().size() == 1) {
      fixes.add(new Fix("Remove this H gate", ProgramEdits.removal(source, own.span())));
    }
    if (source.spell(hadamard, place.endLine()).isPresent()) {
      fixes.add(
          new Fix(
              "Add its partner %s row %d".formatted(isAtEnd ? "after" : "before", place.line() + 1),
              ProgramEdits.insertion(source, hadamard, place, isAtEnd)));
    }
    return fixes;
  }
}
