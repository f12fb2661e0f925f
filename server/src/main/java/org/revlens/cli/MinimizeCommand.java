package org.revlens.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.revlens.esop.Esops;
import org.revlens.ide.FunctionJobs;
import org.revlens.ide.Job;
import org.revlens.ide.Methods;
import org.revlens.ide.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a function as a small or cheap ESOP, using its don't-cares.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class MinimizeCommand extends Subcommand {
  @Parameters(paramLabel = "SPEC", description = Subcommand.FUNCTION)
  private String function;

  @Option(
      names = "--objective",
      paramLabel = "cost|cubes",
      description = "What to keep small. The default is cost.")
  private @Nullable String objective;

  @Mixin private Destination destination;
  @Mixin private TimeLimit limit;

  @Override
  int call() throws IOException {
    Esops.Goal goal = Methods.goal(objective);
    Snapshot snapshot = readFunction(function);
    return destination.write(
        this, snapshot, FunctionJobs.minimize(snapshot, goal, limit.budget(Job.DEFAULT_WORK)));
  }
}
