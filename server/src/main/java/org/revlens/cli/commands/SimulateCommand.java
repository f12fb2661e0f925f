package org.revlens.cli.commands;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revlens.cli.console.Status;
import org.revlens.format.Word;
import org.revlens.format.circuit.StatedFunction;
import org.revlens.ide.comparison.Evidence;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.jobs.Job;
import org.revlens.model.Circuit;
import org.revlens.model.Specification;
import org.revlens.simulation.Simulator;
import org.revlens.simulation.TruthTable;
import org.revlens.simulation.Value;
import org.revlens.text.Wording;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the outputs for one input, or the whole truth table.",
    footer =
        "%nAn output is - where it is a don't-care, v or V where V gates leave it halfway, and ?"
            + " where it is undefined.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
public final class SimulateCommand extends FunctionCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = FUNCTION)
  private String file;

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      description = "One bit for each input that is not constant, such as 101; or a=1 b=0 c=1.")
  private List<String> input = List.of();

  @Option(
      names = "--all",
      description = "Take constant lines as inputs too, and show garbage lines.")
  private boolean all;

  @Override
  public int call() throws IOException {
    if (file.matches("\\d{1,3},?") && input.size() > 2 && !new File(file).isFile()) {
      throw new RefusedException(
          "put the list of values in quotes, so that an input can follow it");
    }
    Snapshot snapshot = readFunction(file);
    Specification function =
        all && snapshot.source().model() instanceof Circuit circuit
            ? circuit.asPermutation()
            : StatedFunction.of(snapshot.requireTrusted(Budget.ofWork(Job.DEFAULT_WORK)).source())
                .function();
    Stream<String> rows =
        input.isEmpty() ? table(function) : Stream.of(row(function, parse(function.inputs())));
    console()
        .tell(String.join(" ", function.inputs()) + " → " + String.join(" ", function.outputs()));
    rows.forEach(console().out()::println);
    return Status.FINE;
  }

  private static Stream<String> table(Specification function) {
    int count = function.inputs().size();
    if (!TruthTable.fits(function)) {
      throw new RefusedException(
          "a table of %d inputs is too large; give one input".formatted(count));
    }
    try {
      return TruthTable.of(function, Budget.ofWork(Long.MAX_VALUE)).cubes().stream()
          .map(row -> row.inputs() + " " + row.outputs());
    } catch (RefusedException notBoolean) {
      // Only the plain simulator can show which values those are.
      return IntStream.range(0, 1 << count)
          .mapToObj(
              row ->
                  row(
                      function,
                      IntStream.range(0, count)
                          .mapToObj(i -> ((row >> (count - 1 - i)) & 1) == 1)
                          .toList()));
    }
  }

  private static String row(Specification function, List<Boolean> bits) {
    return Evidence.bits(bits) + " " + Value.symbols(Simulator.outputs(function, bits));
  }

  private List<Boolean> parse(List<String> labels) {
    String text = String.join(" ", input).strip();
    String bits = text.contains("=") ? byLabel(text, labels) : text.replaceAll("[\\s,_]", "");
    if (bits.length() != labels.size() || !bits.matches("[01]*")) {
      throw new RefusedException(
          "the input must be %s, each 0 or 1, for %s"
              .formatted(Wording.count(labels.size(), "bit"), Wording.names(labels)));
    }
    return bits.chars().mapToObj(bit -> bit == '1').toList();
  }

  private static String byLabel(String text, List<String> labels) {
    var values = new HashMap<String, String>();
    Matcher pair = Pattern.compile("\\G[\\s,]*([^=]+?)\\s*=\\s*([^\\s,]*)").matcher(text);
    int end = 0;
    for (; pair.find(); end = pair.end()) {
      if (!labels.contains(pair.group(1)) || values.put(pair.group(1), pair.group(2)) != null) {
        throw new RefusedException(
            "%s is given twice, or is not among the inputs %s"
                .formatted(Word.quote(pair.group(1)), Wording.names(labels)));
      }
    }
    boolean sound =
        end == text.length() && values.values().stream().allMatch(value -> value.length() == 1);
    return sound
        ? labels.stream().map(label -> values.getOrDefault(label, "?")).collect(joining())
        : "?";
  }
}
