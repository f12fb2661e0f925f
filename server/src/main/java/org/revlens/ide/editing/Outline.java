package org.revlens.ide.editing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revlens.format.Source;
import org.revlens.format.Span;
import org.revlens.format.Text;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.CircuitSyntax;
import org.revlens.format.notes.FormNote;
import org.revlens.format.pla.CubeListSource;
import org.revlens.format.program.ProgramSyntax;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.format.syntax.Entity;
import org.revlens.format.syntax.Lexeme;
import org.revlens.format.syntax.Syntax;
import org.revlens.format.table.TruthTableSource;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Form;
import org.revlens.model.Line;
import org.revlens.ports.Labels;
import org.revlens.text.Symbols;
import org.revlens.text.Wording;

/** The parts of a document, as a tree. Internal to RevLens. */
public final class Outline {
  private static final int MOST_STAGES = 1000;

  /** What a part is. */
  public enum Kind {
    SECTION,
    /** The gates or rows from one comment to the next. */
    STAGE,
    MODULE,
    LINE,
    LABEL
  }

  /** A part: all its text, and the words that name it. */
  public record Part(
      Kind kind, String name, String detail, Span span, Span title, List<Part> children) {}

  private final Source source;
  private final Text text;
  private final Syntax syntax;
  private final Form form;
  private final Map<Entity, Line> lines = new HashMap<>();

  private Outline(Source source) {
    this.source = source;
    text = source.text();
    syntax = Syntax.of(source);
    form = FormNote.formOf(source);
    List<Line> declared =
        source instanceof CircuitSource circuitFile
            ? circuitFile.circuitLines()
            : source instanceof TruthTableSource table ? table.lines() : List.of();
    declared.forEach(line -> lines.put(Entity.line(line.name()), line));
  }

  public static List<Part> of(Snapshot snapshot) {
    var outline = new Outline(snapshot.source());
    if (snapshot.source() instanceof Source.OfNetlist) {
      return outline.declarations(0, Math.min(MOST_STAGES, outline.text.lineCount() - 1));
    }
    Optional<Span> body = outline.syntax.body();
    if (outline.syntax instanceof ProgramSyntax program) {
      return Stream.concat(
              outline.declaredIn(program, body.map(Span::line).orElse(outline.text.lineCount())),
              body.map(outline::body).stream())
          .toList();
    }
    return Stream.concat(
            outline.header(body.map(Span::line).orElse(outline.text.lineCount())).stream(),
            body.map(outline::body).stream())
        .toList();
  }

  /** What a line starts and ends as, without repeating its name. */
  static String ends(Line line, Form form) {
    String start =
        Labels.ofStart(line.start(), line.input().equals(line.name()) ? "input" : line.input());
    return start
        + " → "
        + (line.garbage()
            ? (form.restores(line) ? "restored" : "garbage")
            : line.output().equals(line.name()) ? "output" : line.output());
  }

  private Optional<Part> header(int end) {
    int[] directives =
        IntStream.range(0, end)
            .filter(line -> !text.line(line).isBlank() && !Symbols.isComment(text.line(line)))
            .dropWhile(line -> !syntax.statement(line).isDirective())
            .toArray();
    if (directives.length == 0) {
      return Optional.empty();
    }
    int last = directives[directives.length - 1];
    String detail =
        source instanceof CubeListSource cubes
            ? Wording.count(cubes.outline().inputs().size(), "input")
                + ", "
                + Wording.count(cubes.outline().outputs().size(), "output")
            : Wording.count(lines.size(), "line");
    return Optional.of(
        new Part(
            Kind.SECTION,
            "Header",
            detail,
            whole(directives[0], last),
            whole(directives[0], directives[0]),
            declarations(directives[0], last)));
  }

  /** The lines above the body, and the definitions. */
  private Stream<Part> declaredIn(ProgramSyntax program, int end) {
    Stream<Part> registers =
        IntStream.range(0, end)
            .boxed()
            .flatMap(
                line ->
                    leaves(
                        program.lexemes(line).stream()
                            .filter(
                                lexeme ->
                                    lexeme.role() == Lexeme.Role.DECLARATION
                                        && requireNonNull(lexeme.entity()).home()
                                            == Entity.FILE_WIDE)
                            .toList()));
    Stream<Part> definitions =
        program.blocks().stream()
            .map(
                block ->
                    new Part(
                        Kind.MODULE,
                        text.line(block.name().line())
                            .substring(block.name().column(), block.name().endColumn()),
                        "",
                        block.whole(),
                        block.name(),
                        List.of()));
    return Stream.concat(registers, definitions)
        .sorted(Comparator.comparingInt(part -> part.span().line()));
  }

  private List<Part> declarations(int first, int last) {
    var parts = new ArrayList<Part>();
    int line = first;
    while (line <= last) {
      List<Lexeme> declared =
          syntax.lexemes(line).stream()
              .filter(lexeme -> lexeme.role() == Lexeme.Role.DECLARATION)
              .toList();
      int end = line;
      if (!declared.isEmpty()
          && requireNonNull(declared.get(0).entity()).kind() == Entity.Kind.GATE
          && syntax instanceof CircuitSyntax circuit) {
        end = Math.min(last, circuit.endOfBlock(line));
        Span title = declared.get(0).span();
        List<Part> inside =
            Stream.concat(leaves(declared), declarations(line + 1, end).stream()).toList();
        parts.add(
            new Part(
                Kind.MODULE,
                text.line(line).substring(title.column(), title.endColumn()),
                "",
                whole(line, end),
                title,
                inside));
      } else {
        leaves(declared).forEach(parts::add);
      }
      line = end + 1;
    }
    return parts;
  }

  /** A circuit's labels are shown beside its lines, not as parts of their own. */
  private Stream<Part> leaves(List<Lexeme> declared) {
    var parts = new ArrayList<Part>();
    for (Lexeme lexeme : declared) {
      Entity entity = requireNonNull(lexeme.entity());
      if (entity.kind() == Entity.Kind.LINE) {
        Line line = lines.get(entity);
        parts.add(
            new Part(
                Kind.LINE,
                entity.name(),
                line == null ? "" : ends(line, form),
                lexeme.span(),
                lexeme.span(),
                List.of()));
      } else if (source instanceof CubeListSource) {
        parts.add(
            new Part(
                Kind.LABEL,
                entity.name(),
                entity.kind() == Entity.Kind.INPUT ? "input" : "output",
                lexeme.span(),
                lexeme.span(),
                List.of()));
      }
    }
    return parts.stream();
  }

  private Part body(Span span) {
    String name =
        source instanceof CircuitSource
            ? "Gates"
            : source instanceof TruthTableSource && syntax.directive(DirectiveKind.BEGIN).isEmpty()
                ? "Values"
                : "Rows";
    int[] starts =
        IntStream.range(span.line() + 1, span.endLine())
            .filter(
                line ->
                    Symbols.isComment(text.line(line)) && !Symbols.isComment(text.line(line - 1)))
            .limit(MOST_STAGES + 1)
            .toArray();
    int closing =
        syntax.statement(span.endLine()).isDirective() ? span.endLine() : span.endLine() + 1;
    var stages = new ArrayList<Part>();
    for (int i = 0; i < Math.min(MOST_STAGES, starts.length); i++) {
      int last = (i + 1 < starts.length ? starts[i + 1] : closing) - 1;
      while (text.line(last).isBlank()) {
        last--;
      }
      String title = text.line(starts[i]).replaceFirst("^[\\s#/]+", "").strip();
      stages.add(
          new Part(
              Kind.STAGE,
              title.isEmpty() ? "#" : title,
              gateCount(starts[i], last),
              whole(starts[i], last),
              whole(starts[i], starts[i]),
              List.of()));
    }
    return new Part(
        Kind.SECTION,
        name,
        gateCount(span.line(), span.endLine()),
        span,
        whole(span.line(), span.line()),
        stages);
  }

  private String gateCount(int first, int last) {
    return source instanceof CircuitSource circuitFile
        ? Wording.count(circuitFile.gatesBefore(last + 1) - circuitFile.gatesBefore(first), "gate")
        : "";
  }

  private Span whole(int first, int last) {
    return new Span(first, 0, last, text.line(last).length());
  }
}
