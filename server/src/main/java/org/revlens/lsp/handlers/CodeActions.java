package org.revlens.lsp.handlers;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.revlens.format.Span;
import org.revlens.ide.actions.Action;
import org.revlens.ide.actions.Actions;
import org.revlens.ide.actions.LightBulb;
import org.revlens.ide.checks.Analysis;
import org.revlens.ide.document.Snapshot;
import org.revlens.lsp.jobs.FixCommand;
import org.revlens.lsp.jobs.JobRequest;
import org.revlens.lsp.session.ClientFeatures;
import org.revlens.lsp.session.Protocol;
import org.revlens.lsp.session.Session;

/** Answers the request for the light bulb's entries. */
public final class CodeActions {
  public static final List<String> KINDS =
      Arrays.stream(Action.Kind.values()).map(CodeActions::kind).toList();

  private CodeActions() {}

  static List<Either<Command, CodeAction>> at(
      Analysis analysis, CodeActionParams params, Session session) {
    ClientFeatures features = session.features();
    boolean isForMarker =
        params.getContext() != null
            && params.getContext().getDiagnostics() != null
            && !params.getContext().getDiagnostics().isEmpty();
    if (session.servesLsp4e() && isForMarker) {
      return List.of();
    }
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    var commands = new HashSet<Command>();
    Span span = Protocol.span(params.getRange());
    List<Action> inDiagram =
        features.showsDiagrams() ? Actions.showingCounterexample(analysis, span) : List.of();
    LightBulb bulb = LightBulb.at(analysis, span);
    List<Command> ofSearches = session.searches.offer(analysis.snapshot().uri()).stream().toList();
    // LSP4E has no menu for source actions, and would show them among the others.
    List<Action> sources = session.servesLsp4e() && only == null ? List.of() : bulb.sourceActions();
    Function<List<Action>, Stream<CodeAction>> translated =
        actions -> actions.stream().map(action -> translate(action, analysis.snapshot(), session));
    return Stream.of(
            translated.apply(inDiagram),
            translated.apply(bulb.fixes()),
            ofSearches.stream().map(CodeActions::actionOf),
            translated.apply(bulb.general(ofSearches.size())),
            translated.apply(sources))
        .flatMap(Function.identity())
        .filter(
            action ->
                only == null
                    || only.isEmpty()
                    || only.stream()
                        .anyMatch(
                            kind ->
                                kind == null
                                    || kind.isEmpty()
                                    || (action.getKind() + ".").startsWith(kind + ".")))
        // A job is listed under several kinds, and a client that asks for all should get it once.
        .filter(action -> action.getCommand() == null || commands.add(action.getCommand()))
        .<Either<Command, CodeAction>>map(
            action ->
                features.takesActionLiterals()
                    ? Either.forRight(action)
                    : Either.forLeft(action.getCommand()))
        .toList();
  }

  private static CodeAction actionOf(Command command) {
    var action = new CodeAction(command.getTitle());
    action.setKind(CodeActionKind.RefactorRewrite);
    action.setCommand(command);
    return action;
  }

  private static CodeAction translate(Action action, Snapshot snapshot, Session session) {
    ClientFeatures features = session.features();
    var result = new CodeAction(action.title());
    result.setKind(kind(action.kind()));
    if (action instanceof Action.Mend mend) {
      result.setDiagnostics(List.of(Protocol.diagnostic(mend.problem(), features)));
      if (features.takesActionLiterals() && !session.servesLsp4e()) {
        result.setEdit(Protocol.edits(snapshot, mend.fix().edits(), features));
      } else {
        result.setCommand(FixCommand.of(snapshot, mend.fix()));
      }
    } else if (action instanceof Action.Start start) {
      result.setCommand(JobRequest.command(start, snapshot.uri()));
      result.setDiagnostics(
          start.mends().stream().map(problem -> Protocol.diagnostic(problem, features)).toList());
    }
    return result;
  }

  private static String kind(Action.Kind kind) {
    return switch (kind) {
      case QUICK_FIX -> CodeActionKind.QuickFix;
      case REFACTOR -> CodeActionKind.RefactorRewrite;
      case SOURCE -> CodeActionKind.Source + ".revlens";
    };
  }
}
