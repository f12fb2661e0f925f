package org.revlens.writing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.revlens.analysis.BackwardsMask;
import org.revlens.cost.CostModel;
import org.revlens.format.Edit;
import org.revlens.format.Problem;
import org.revlens.format.Source;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.HeaderEdits;
import org.revlens.format.circuit.RowSource;
import org.revlens.format.circuit.StatedFunction;
import org.revlens.format.notes.CostNote;
import org.revlens.format.notes.FormNote;
import org.revlens.format.notes.MaskNote;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.model.Circuit;
import org.revlens.model.CubeList;
import org.revlens.model.Form;
import org.revlens.model.Netlist;
import org.revlens.ports.MappedCircuit;
import org.revlens.verification.FormProof;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/** Reads back the edits of a job, a rename or formatting. */
public final class EditWriter {
  private static final long FORM_WORK = 3 * Budget.SECOND;

  private EditWriter() {}

  /**
   * What a job wants to do to a circuit's text.
   *
   * @param proved the new circuit, with its bits in the order of the old one's, and any new ones
   *     last
   */
  public record Change(List<Edit> header, List<Edit> gates, MappedCircuit proved, Claim claim) {}

  /**
   * The outcome of a job. Its summary gives the totals before and after, the claim, and the remark.
   */
  public static Outcome.Edited circuit(
      RowSource source, Change change, CostModel model, String ownRemark, Budget budget) {
    return circuit(source, change, model, ownRemark, EditWriter::gatesAsWritten, budget);
  }

  /** The same for a job that counts gates in its own way. */
  public static Outcome.Edited circuit(
      RowSource source,
      Change change,
      CostModel model,
      String ownRemark,
      Function<CircuitSource, String> gateCount,
      Budget budget) {
    MappedCircuit proved = change.proved();
    var edits = new ArrayList<>(change.header());
    boolean hasNewMask =
        source.format().has(DirectiveKind.GARBAGE_MASK)
            && change.claim().keepsFunction
            && !proved.circuit().lines().equals(source.circuitLines());
    if (hasNewMask && !MaskNote.isIn(source) && BackwardsMask.isInDoubt(proved.circuit(), budget)) {
      edits.add(0, Edit.insertLine(0, "# " + MaskNote.TEXT));
    }
    edits.addAll(HeaderEdits.announcing(source, change.gates()));
    edits.addAll(change.gates());
    var written = (CircuitSource) source.after(edits);
    ReadBack.circuit(written, proved);
    return outcome(
        source, written, edits, proved, change.claim(), model, ownRemark, gateCount, budget);
  }

  /** For a text whose gates have been read back. */
  static Outcome.Edited outcome(
      CircuitSource source,
      CircuitSource written,
      List<Edit> edits,
      MappedCircuit proved,
      Claim claim,
      CostModel model,
      String ownRemark,
      Budget budget) {
    return outcome(
        source,
        written,
        edits,
        proved,
        claim,
        model,
        ownRemark,
        EditWriter::gatesAsWritten,
        budget);
  }

  private static Outcome.Edited outcome(
      CircuitSource source,
      CircuitSource written,
      List<Edit> edits,
      MappedCircuit proved,
      Claim claim,
      CostModel model,
      String ownRemark,
      Function<CircuitSource, String> gateCount,
      Budget budget) {
    boolean isClassical = source.obstacle().isEmpty();
    ReadBack.require(
        !claim.keepsFunction
            || !isClassical
            || ReadBack.pairsAsProved(
                StatedFunction.of(source),
                StatedFunction.of(written),
                StatedFunction.portsOf(written),
                proved),
        "a circuit whose labels tell its outputs apart");
    String remark =
        Result.sentences(
            isClassical
                ? formClaim(source, written, budget)
                : "What is not classical stays as it was.",
            ownRemark);
    var words =
        new Result.Words(
            Figures.change(
                model,
                source.model(),
                written.model(),
                gateCount.apply(source) + " → " + gateCount.apply(written)),
            claim,
            remark,
            model);
    List<Edit> all = withCostNotes(source, written, edits);
    CircuitSource delivered =
        all.size() == edits.size() ? written : (CircuitSource) source.after(all);
    ReadBack.require(
        all.size() == edits.size() || saysTheSame(written, delivered),
        "the same circuit under its new comment");
    return new Outcome.Edited(
        all,
        Result.sentences(
            words.lead(),
            isClassical ? claim.about(source.model(), written.model(), budget) : claim.sentence(),
            remark),
        name ->
            Result.edited(
                name, claim.keepsFunction ? source : delivered, delivered, proved, words));
  }

  /** The edits that turn one text into the other, and those that keep its stated costs true. */
  static List<Edit> withCostNotes(CircuitSource source, CircuitSource written, List<Edit> edits) {
    return Stream.concat(edits.stream(), CostNote.keptUp(source, written).stream()).toList();
  }

  private static String gatesAsWritten(CircuitSource source) {
    return String.valueOf(source.model().gates().size());
  }

  /** No job may break a form that held. One that was broken before is for the checks to report. */
  private static String formClaim(CircuitSource before, CircuitSource after, Budget budget) {
    Form form = FormNote.formOf(after);
    FormProof.Finding finding = FormProof.check(after.model(), form, budget.renewed(FORM_WORK));
    if (finding instanceof FormProof.Holds || finding instanceof FormProof.Open) {
      return finding instanceof FormProof.Holds ? Claim.ofForm(form) : Claim.ofOpenForm(form);
    }
    if (FormProof.check(before.model(), FormNote.formOf(before), budget.renewed(FORM_WORK))
        instanceof FormProof.Holds) {
      throw new RefusedException(
          "the result would not be in the form %s; delete that comment first, if it need not be"
              .formatted(form.id()));
    }
    return "It is still not in the form %s.".formatted(form.id());
  }

  /** A job that has nothing to change. */
  public static Outcome.Edited unchanged(Source source, String summary) {
    return new Outcome.Edited(
        List.of(), summary, name -> Result.of(name, source).introducedBy(summary));
  }

  /** The edits, which change only how the file looks. */
  public static List<Edit> layout(Source source, List<Edit> edits) {
    ReadBack.require(
        edits.isEmpty() || saysTheSame(source, source.after(edits)), "the same function");
    return edits;
  }

  /** Whether edits change only names and labels. In a file with errors, they must add none. */
  public static boolean onlyRenames(Source source, List<Edit> edits) {
    Source renamed = source.after(edits);
    return errors(renamed) <= errors(source)
        && (errors(source) > 0 || withoutNames(renamed).equals(withoutNames(source)));
  }

  /**
   * A file whose paths have been made to lead from another folder, where it must read as it did.
   */
  public static Outcome.Created moved(Source before, Source after, String summary) {
    if (after.firstError().isPresent() || !saysTheSame(before, after)) {
      throw new RefusedException("the files that it names cannot be reached from that folder");
    }
    return new Outcome.Created(after.text().content(), summary);
  }

  static boolean saysTheSame(Source before, Source after) {
    return after.model().equals(before.model()) && order(after).equals(order(before));
  }

  static long errors(Source source) {
    return source.problems().stream().filter(Problem::isError).count();
  }

  private static List<?> order(Source source) {
    if (!(source instanceof CircuitSource circuitFile)) {
      return List.of();
    }
    MappedCircuit ports = StatedFunction.headerOf(circuitFile);
    return List.of(
        ports.inputs(),
        ports.outputs(),
        circuitFile.boxes().stream().map(box -> List.of(box.lines(), box.gatesBefore())).toList());
  }

  private static List<?> withoutNames(Source source) {
    if (source.model() instanceof Netlist netlist) {
      return List.of(
          netlist.relabelled(
              Collections.nCopies(netlist.inputs().size(), ""),
              Collections.nCopies(netlist.outputs().size(), "")));
    }
    return source.model() instanceof Circuit circuit
        ? List.of(
            circuit.gates(),
            circuit.buses(),
            order(source),
            circuit.lines().stream().map(line -> List.of(line.start(), line.garbage())).toList())
        : ((CubeList) source.model()).cubes();
  }
}
