package org.revlens.lsp.jobs;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import org.revlens.format.Edit;
import org.revlens.format.Span;
import org.revlens.ide.actions.Action;
import org.revlens.ide.jobs.Job;
import org.revlens.ide.jobs.Methods;
import org.revlens.lsp.session.Protocol;
import org.revlens.model.Form;
import org.revlens.work.RefusedException;

/** The one argument of a server command. Its fields are promised to clients. */
public record JobRequest(
    @Nullable String uri,
    @Nullable String method,
    @Nullable Range range,
    @Nullable String other,
    @Nullable String format,
    @Nullable Integer version,
    @Nullable List<Edit> edits,
    @Nullable Boolean all,
    @Nullable Boolean choose,
    @Nullable String library,
    @Nullable String objective,
    @Nullable String model,
    @Nullable Boolean useDontCares,
    @Nullable Boolean positiveControls,
    @Nullable String effort,
    @Nullable Long seed,
    @Nullable String maxLines,
    @Nullable Boolean ask,
    @Nullable Boolean table,
    @Nullable Boolean lines,
    @Nullable String form,
    @Nullable String maxControls,
    @Nullable Boolean minimum) {
  private static final Gson JSON = new Gson();

  public static Command command(
      String title, Job job, String uri, Map<String, ?> arguments, @Nullable Span selection) {
    var argument = new TreeMap<String, Object>(arguments);
    argument.put("uri", uri);
    if (selection != null) {
      argument.put("range", Protocol.range(selection));
    }
    return new Command(title, job.id(), List.of(argument));
  }

  public static Command command(Action.Start action, String uri) {
    return command(action.title(), action.job(), uri, action.arguments(), action.selection());
  }

  /** What a client would send back for an action. */
  static JobRequest of(Action.Start action, String uri) {
    return JSON.fromJson(
        JSON.toJsonTree(command(action, uri).getArguments().get(0)), JobRequest.class);
  }

  static JobRequest of(ExecuteCommandParams params) {
    List<Object> arguments = params.getArguments();
    if (arguments == null
        || arguments.isEmpty()
        || !(arguments.get(0) instanceof JsonObject argument)) {
      throw new RefusedException(
          "the command takes one argument, an object with the document's uri");
    }
    try {
      return JSON.fromJson(argument, JobRequest.class);
    } catch (JsonParseException e) {
      throw new RefusedException("the command's argument is malformed");
    }
  }

  @Nullable Span selection() {
    if (range != null && (range.getStart() == null || range.getEnd() == null)) {
      throw new RefusedException("the range needs a start and an end");
    }
    return range == null ? null : Protocol.span(range);
  }

  @Nullable Form askedForm() {
    return form == null ? null : Methods.form(form);
  }
}
