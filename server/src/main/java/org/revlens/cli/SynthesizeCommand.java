package org.revlens.cli;

import java.io.IOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.revlens.ide.Job;
import org.revlens.ide.Methods;
import org.revlens.ide.Snapshot;
import org.revlens.ide.SynthesisJobs;
import org.revlens.synthesis.Synthesis;
import org.revlens.synthesis.SynthesisMethod;
import org.revlens.synthesis.Synthesized;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Build a circuit from a cube-list.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class SynthesizeCommand extends Subcommand {
  @Parameters(paramLabel = "SPEC", description = Subcommand.FUNCTION)
  private String function;

  @Option(
      names = "--method",
      paramLabel = "M",
      completionCandidates = Names.class,
      description = "One of: ${COMPLETION-CANDIDATES}. The first is the default.")
  private @Nullable String method;

  @Mixin private Destination destination;
  @Mixin private TimeLimit limit;
  @Mixin private SynthesisOptions options;

  @Override
  int call() throws IOException {
    SynthesisMethod chosen = Methods.synthesis(method);
    Snapshot snapshot = readFunction(function);
    destination.requireOtherThan(snapshot);
    destination.requireRoomForCircuit();
    Synthesized result =
        SynthesisJobs.synthesize(snapshot, chosen, options.get(), limit.budget(Job.DEFAULT_WORK));
    return destination.writeCircuit(
        this, snapshot, SynthesisJobs.file(snapshot, chosen, result, destination.folder()));
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Synthesis.METHODS.stream().map(SynthesisMethod::name).iterator();
    }
  }
}
