package org.revlens.ide.editing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.revlens.format.FileFormat;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.circuit.CircuitSyntax;
import org.revlens.format.circuit.RowFormat;
import org.revlens.format.program.ProgramSource;
import org.revlens.format.scope.Definition;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.format.syntax.Syntax;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.editing.Completion.Kind;
import org.revlens.model.CubeList;
import org.revlens.model.Form;
import org.revlens.model.Gate;
import org.revlens.text.Wording;

/** Lists what may be typed at the cursor, the likeliest first. Internal to RevLens. */
public final class Completions {
  private static final int LARGEST_OFFERED_GATE = 6;

  private final Snapshot snapshot;
  private final Syntax syntax;
  private final int line;
  private final Statement statement;

  /** The words of the line, but for the one that is being typed. */
  private final List<Word> others;

  /** How many of them stand before the cursor. */
  private final int position;

  private final Span span;

  private Completions(Snapshot snapshot, Span cursor) {
    this.snapshot = snapshot;
    syntax = Syntax.of(snapshot.source());
    line = cursor.line();
    statement = syntax.statement(line);
    Optional<Word> typed =
        statement.words().stream().filter(word -> word.touches(cursor.column())).findFirst();
    others = statement.words().stream().filter(word -> !typed.equals(Optional.of(word))).toList();
    position = (int) others.stream().filter(word -> word.column() < cursor.column()).count();
    span = typed.map(word -> word.nameSpan(cursor.line())).orElse(Span.at(line, cursor.column()));
  }

  public static List<Completion> at(Snapshot snapshot, Span place) {
    Span cursor = snapshot.source().text().clamp(place);
    if (snapshot.source() instanceof ProgramSource program) {
      return ProgramCompletions.at(program, cursor);
    }
    var here = new Completions(snapshot, cursor);
    Word comment = here.statement.comment();
    if ((comment != null && comment.column() < cursor.column())
        || cursor.column() < here.span.column()
        || cursor.column() > here.span.endColumn()) {
      return List.of();
    }
    return here.position == 0 ? here.heads() : here.arguments();
  }

  private List<Completion> heads() {
    boolean takesGate = syntax instanceof CircuitSyntax circuit && circuit.takesGate(line);
    if (!takesGate
        && !statement.isEmpty()
        && !statement.isDirective()
        && !Character.isLetter(statement.head().text().charAt(0))) {
      return List.of();
    }
    var completions = new ArrayList<Completion>();
    if (isNewFile()) {
      completions.add(newFile(syntax, snapshot.format(), span));
    }
    if (takesGate && syntax instanceof CircuitSyntax circuit) {
      completions.addAll(gates(circuit));
    }
    syntax
        .directivesAt(line)
        .forEach(
            keyword ->
                completions.add(
                    Completion.word(
                        Kind.DIRECTIVE,
                        keyword.spelling(),
                        keyword.help().replace("`", ""),
                        span)));
    return completions;
  }

  static Completion newFile(Syntax syntax, FileFormat format, Span span) {
    return new Completion(
        Kind.NEW_FILE,
        "new " + format.ending() + " file",
        "A whole file to start from",
        span,
        syntax.skeleton(),
        syntax.plainSkeleton());
  }

  private boolean isNewFile() {
    return others.isEmpty()
        && IntStream.range(0, snapshot.source().text().lineCount())
            .allMatch(other -> other == line || syntax.statement(other).isEmpty());
  }

  private List<Completion> gates(CircuitSyntax circuit) {
    int width = circuit.linesAt(line).size();
    var gates = new LinkedHashMap<String, Completion>();
    for (Gate.Kind kind : Gate.Kind.values()) {
      int least = kind.takesAnyControls() ? 0 : 1;
      int most =
          Math.min(
              kind.takesAnyControls() ? LARGEST_OFFERED_GATE - kind.targetCount() : 1,
              width - kind.targetCount());
      for (int controls = least; controls <= most && circuit.format().has(kind); controls++) {
        String name = CircuitSyntax.nameOf(kind, controls + kind.targetCount());
        var operands = new ArrayList<>(Collections.nCopies(controls, "control"));
        operands.addAll(Collections.nCopies(kind.targetCount(), "target"));
        gates.put(name, gate(Kind.GATE, name, title(kind, controls), operands, circuit.format()));
      }
    }
    for (Definition module : circuit.definitionsAt(line)) {
      gates.put(
          module.name(),
          gate(
              Kind.MODULE,
              module.name(),
              Wording.count(module.gates().size(), "gate")
                  + " on "
                  + Wording.count(module.width(), "line"),
              Collections.nCopies(module.width(), "line"),
              circuit.format()));
    }
    return List.copyOf(gates.values());
  }

  private static String title(Gate.Kind kind, int controls) {
    return switch (kind) {
      case TOFFOLI ->
          controls == 0
              ? "NOT"
              : controls == 1 ? "CNOT" : "Toffoli, " + Wording.count(controls, "control");
      case FREDKIN -> controls == 0 ? "Swap" : "Fredkin, " + Wording.count(controls, "control");
      case PERES -> "Peres";
      case INVERSE_PERES -> "Inverse Peres";
      case V -> "Controlled square root of NOT";
      case V_DAGGER -> "Inverse of V";
    };
  }

  private Completion gate(
      Kind kind, String name, String detail, List<String> operands, RowFormat format) {
    if (!others.isEmpty()) {
      return Completion.word(kind, name, detail, span);
    }
    String places =
        IntStream.range(0, operands.size())
            .mapToObj(i -> "${%d:%s}".formatted(i + 1, operands.get(i)))
            .collect(joining(format.separator()));
    return new Completion(
        kind, name, detail, span, Completion.escaped(name) + " " + places, name + " ");
  }

  private List<Completion> arguments() {
    DirectiveKind head = syntax.keywords().kindOf(statement.head());
    if (!(syntax instanceof CircuitSyntax circuit)) {
      return head == DirectiveKind.TYPE && others.size() == 1
          ? Arrays.stream(CubeList.Type.values())
              .map(type -> Completion.word(Kind.VALUE, type.keyword(), "", span))
              .toList()
          : List.of();
    }
    int firstOperand = head == DirectiveKind.BUS ? 2 : 1;
    boolean takesLine =
        statement.isDirective()
            ? head.isAny(DirectiveKind.INPUT_LINES, DirectiveKind.OUTPUT_LINES)
                || (head == DirectiveKind.BUS && position >= firstOperand)
            : circuit.takesGate(line)
                && others.size()
                    <= CircuitSyntax.sizeOf(statement.head()).orElse(Integer.MAX_VALUE);
    if (!takesLine) {
      return List.of();
    }
    Set<String> used =
        others.stream().skip(firstOperand).map(Word::lineName).collect(Collectors.toSet());
    var roles = new HashMap<String, String>();
    if (!snapshot.rowSource().isInBlock(line)) {
      Form form = snapshot.form();
      snapshot
          .circuitSource()
          .circuitLines()
          .forEach(each -> roles.put(each.name(), Outline.ends(each, form)));
    }
    return circuit.linesAt(line).stream()
        .filter(name -> !used.contains(name))
        .map(name -> Completion.word(Kind.LINE, name, roles.getOrDefault(name, ""), span))
        .toList();
  }
}
