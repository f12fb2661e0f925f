package org.revlens.cli.commands;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.revlens.cli.console.Status;
import org.revlens.cli.options.TimeLimit;
import org.revlens.ide.comparison.Comparison;
import org.revlens.ide.comparison.Evidence;
import org.revlens.ide.comparison.FormVerdict;
import org.revlens.ide.comparison.Verification;
import org.revlens.ide.jobs.Methods;
import org.revlens.verification.Equivalence;
import org.revlens.verification.Pairing;
import org.revlens.verification.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Prove that B computes what A says, or find an input on which they differ.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
public final class VerifyCommand extends FunctionCommand {
  /** The JSON form. Fields that do not apply are left out. */
  record Row(
      String verdict,
      String inputPairing,
      String outputPairing,
      int outputsCompared,
      List<String> outputsLeftOut,
      @Nullable List<String> inputLabels,
      @Nullable String input,
      @Nullable List<Output> differences,
      @Nullable String form,
      @Nullable String formFlaw) {}

  record Output(String output, char expected, char actual) {}

  @Parameters(index = "0", paramLabel = "A", description = "The reference. " + FUNCTION)
  private String first;

  @Parameters(
      index = "1",
      paramLabel = "B",
      description = "Any of the same. If only B is no circuit, it is the reference.")
  private String second;

  @Option(
      names = "--all",
      description =
          "Compare whole permutations: every line on every input, ignoring constants and garbage.")
  private boolean all;

  @Option(
      names = "--form",
      paramLabel = "F",
      description =
          "Also prove that the circuit is in-place, clean or an oracle; any proves none. The"
              + " default is the form that its file states.")
  private @Nullable String form;

  @Option(names = "--json", description = "Print a JSON object.")
  private boolean json;

  @Mixin private TimeLimit limit;

  @Override
  public int call() throws IOException {
    Verification verification =
        Verification.of(
            readFunction(first),
            readFunction(second),
            all,
            form == null ? null : Methods.form(form),
            limit.budget(Equivalence.PROOF_WORK));
    if (json) {
      printJson(row(verification));
    } else {
      console().print(verification.describe());
    }
    return verification.verdict() instanceof Verdict.Proved
        ? Status.FINE
        : verification.verdict() instanceof Verdict.Refuted ? Status.FOUND : Status.UNDECIDED;
  }

  private static Row row(Verification verification) {
    Comparison comparison = verification.comparison();
    String form = verification.ofForm().map(each -> each.form().id()).orElse(null);
    String inputs = name(comparison.inputs());
    String outputs = name(comparison.outputs());
    if (verification.verdict() instanceof Verdict.Refuted refuted) {
      return new Row(
          "refuted",
          inputs,
          outputs,
          comparison.scope().outputs(),
          comparison.scope().leftOut(),
          refuted.labels(),
          Evidence.bits(refuted.input()),
          refuted.differences().stream()
              .map(
                  each ->
                      new Output(each.output(), each.expected().symbol(), each.actual().symbol()))
              .toList(),
          form,
          verification
              .ofForm()
              .filter(FormVerdict::isRefuted)
              .map(FormVerdict::evidence)
              .orElse(null));
    }
    return new Row(
        verification.verdict() instanceof Verdict.Proved ? "proved" : "undecided",
        inputs,
        outputs,
        comparison.scope().outputs(),
        comparison.scope().leftOut(),
        null,
        null,
        null,
        form,
        null);
  }

  private static String name(Pairing pairing) {
    return pairing == Pairing.BY_LABEL ? "label" : "position";
  }
}
