package org.revlens.ide.editing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.revlens.format.Edit;
import org.revlens.format.Source;
import org.revlens.format.Span;
import org.revlens.format.Word;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.CircuitSyntax;
import org.revlens.format.program.ProgramSyntax;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.format.syntax.Entity;
import org.revlens.format.syntax.Lexeme;
import org.revlens.format.syntax.Syntax;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.document.SpecLink;
import org.revlens.model.Line;
import org.revlens.model.Specification;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.writing.EditWriter;

/**
 * Renames a line, a module or a label, or throws {@link RefusedException} with the reason not to.
 * Internal to RevLens.
 */
public final class Rename {
  private final Snapshot snapshot;
  private final SymbolIndex symbols;
  private final Lexeme chosen;
  private final Entity entity;

  public Rename(Snapshot snapshot, Span cursor, Budget budget) {
    this.snapshot = snapshot;
    symbols = new SymbolIndex(snapshot, budget);
    chosen =
        symbols
            .at(cursor)
            .filter(
                lexeme ->
                    !lexeme.role().isInRow()
                        && requireNonNull(lexeme.entity()).kind() != Entity.Kind.FILE)
            .orElseThrow(
                () ->
                    new RefusedException(
                        "only the name of a line, a module, an input or an output can be renamed"));
    entity = requireNonNull(chosen.entity());
  }

  /** The name at the cursor. */
  public Span span() {
    return chosen.span();
  }

  public List<Edit> to(String name) {
    Source source = snapshot.source();
    if (!Syntax.of(source).canSpell(name)) {
      throw new RefusedException(
          "%s cannot be a name in a %s file: %s"
              .formatted(
                  Word.quote(name), snapshot.format().ending(), Syntax.of(source).nameRule()));
    }
    requireNoClash(name);
    var edits = new ArrayList<Edit>();
    symbols
        .spelling(entity.name())
        .filter(lexeme -> entity.equals(lexeme.entity()))
        .forEach(lexeme -> edits.add(new Edit(lexeme.span(), name)));
    if (source instanceof CircuitSource circuit
        && entity.equals(Entity.line(entity.name()))
        && !name.equals(entity.name())) {
      edits.addAll(keepingLabels(circuit));
    }
    if (!EditWriter.onlyRenames(source, edits)) {
      throw new RefusedException(
          "with the name " + Word.quote(name) + " the file would read differently");
    }
    return edits;
  }

  private void requireNoClash(String name) {
    if (entity.kind() == Entity.Kind.GATE
        && (Syntax.of(snapshot.source()) instanceof ProgramSyntax program
            ? program.isBuiltIn(name)
            : CircuitSyntax.isBuiltIn(name))) {
      throw new RefusedException(Word.quote(name) + " is a built-in gate");
    }
    symbols
        .spelling(name)
        .filter(lexeme -> clashes(requireNonNull(lexeme.entity()), name))
        .findFirst()
        .ifPresent(
            taken -> {
              throw new RefusedException(
                  "%s is already in use on row %d"
                      .formatted(Word.quote(name), taken.span().line() + 1));
            });
  }

  private boolean clashes(Entity other, String name) {
    return other.kind() == entity.kind()
        && !other.equals(entity)
        && switch (entity.kind()) {
          case GATE -> true;
          case LINE -> other.home() == entity.home() && other.name().equals(name);
          case INPUT, OUTPUT, FILE -> other.name().equals(name);
        };
  }

  /**
   * A label that is not written out follows its line's name. If the circuit's specification knows
   * it by the old one, that would undo their pairing, so it is written out first.
   */
  private List<Edit> keepingLabels(CircuitSource source) {
    Specification wanted =
        SpecLink.specificationOf(snapshot).map(each -> each.source().model()).orElse(null);
    Line line =
        source.circuitLines().stream()
            .filter(each -> each.name().equals(entity.name()))
            .findFirst()
            .orElse(null);
    if (wanted == null || line == null) {
      return List.of();
    }
    boolean input = !line.isConstant() && wanted.inputs().contains(line.name());
    if (input && !source.format().has(DirectiveKind.INPUT_LABELS)) {
      throw new RefusedException(
          "the specification knows this input as %s, and %s has no labels for inputs; rename it there first"
              .formatted(Word.quote(line.name()), source.format().ending()));
    }
    return source
        .format()
        .headerEditor()
        .writingOutLabels(source, input, !line.garbage() && wanted.outputs().contains(line.name()));
  }
}
