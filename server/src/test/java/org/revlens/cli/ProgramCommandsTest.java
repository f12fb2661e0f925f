package org.revlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OpenQASM and .qc on the command line. */
class ProgramCommandsTest extends InFolder {
  private static final String AWKWARD =
      """
      .numvars 6
      .variables a b c d e k
      .inputs a b é d e 1
      .outputs g y x g w z
      .constants -----1
      .garbage 1--1--
      .begin
      t5 a -b c d k # large
      f3 a c e
      p3 a b c
      t6 a b c d k e
      .end
      """;
  private static final String MIXED =
      """
      OPENQASM 2.0;
      include "qelib1.inc";
      qreg q[2];
      x q[0];
      x q[0]; // again
      t q[1];
      swap q[0],q[1];
      """;

  private static void assertEqual(Path first, Path second) {
    Run run = Run.of("verify", first, second);
    assertThat(run.out()).as(run.err()).startsWith("Proved equivalent");
  }

  @ParameterizedTest
  @CsvSource({"a.qasm, qasm2", "a.qasm, qasm3", "a.qc, qc"})
  void anExportKeepsItsFunctionThroughEveryJob(String name, String format) throws IOException {
    Path origin = write("origin.real", AWKWARD);
    Path program = made(name, "convert", origin, "--format", format);
    assertEqual(origin, program);
    assertEqual(origin, made("back.real", "convert", program));
    assertEqual(
        origin,
        made("cheaper-" + name, "optimize", program, "--use-dont-cares", "--effort", "0.02"));
    assertEqual(origin, made("wider-" + name, "refactor", program, "--method", "add-line"));
    assertEqual(origin, made("guarded-" + name, "testable", program));
    assertThat(
            Run.of(
                    "verify",
                    origin,
                    made("clean-" + name, "refactor", program, "--method", "uncompute"))
                .out())
        .contains("Proved equivalent", "Proved clean");
    Path undone =
        made(
            "undone-" + name,
            "refactor",
            made("inverse-" + name, "refactor", program, "--method", "invert"),
            "--method",
            "invert");
    assertThat(Run.of("verify", "--all", program, undone).status()).isZero();
    assertThat(Run.of("faults", program).status()).isZero();
    assertThat(Run.of("tests", program).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"f.qasm", "f.qc"})
  void anOracleKeepsItsForm(String name) throws IOException {
    Path function = write("f.expr", "f = a & b & c | d\n");
    assertThat(
            Run.of(
                    "verify",
                    function,
                    made(name, "synthesize", function, "--form", "oracle", "--effort", "0.02"))
                .out())
        .contains("Proved an oracle");
  }

  @Test
  void aMixedProgramIsOptimisedInItsOwnVersion() throws IOException {
    assertThat(made("b.qasm", "optimize", write("a.qasm", MIXED), "--effort", "0.02"))
        .hasContent(MIXED.replace("x q[0];\nx q[0]; ", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate",
        "convert",
        "synthesize",
        "minimize",
        "faults",
        "tests",
        "testable",
        "compare"
      })
  void whatNeedsTheFunctionNamesTheGateInTheWay(String command) throws IOException {
    Run run = Run.of(command, write("a.qasm", MIXED));
    assertThat(run.err()).contains("a.qasm is not classical: 't' on row 6 stands in the way");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aSpecificationIsCheckedOrSaidNotToBe() throws IOException {
    write("id.expr", "x = a\ny = b\n");
    assertThat(Run.of("check", write("a.qasm", "// spec: id.expr\n" + MIXED)).out())
        .contains("Not checked, because the circuit is not classical");
    assertThat(
            Run.of("check", write("b.qasm", "// spec: id.expr\n" + MIXED.replace("t q[1];", "")))
                .out())
        .contains("[spec-mismatch]");
  }

  @Test
  void whatIsLeftOutOrInTheWayIsNamed() throws IOException {
    assertThat(Run.of("simulate", write("empty.qasm", "")).err())
        .contains("empty.qasm declares no qubits");
    Path fenced = write("a.qasm", MIXED.replace("t q[1]", "barrier q"));
    assertThat(Run.of("convert", fenced, "--format", "real").err())
        .contains("Barriers and identities are left out.");
    assertThat(
            Run.of(
                    "refactor",
                    write("b.qasm", MIXED.replace("t q[1]", "qreg r[1]")),
                    "--method",
                    "invert")
                .err())
        .contains("the declaration on row 6 stands in the way");
    assertThat(Run.of("check", write("c.qasm", "OPENQASM 3; input int n; qubit[n] q;")).out())
        .contains("The size of 'q' is not worked out");
    assertThat(Run.of("simulate", write("d.qc", ".v a\nBEGIN main\nX a\nEND main\n"), "0").out())
        .isEqualTo("0 1\n");
  }

  @Test
  void aPlainProgramsConstantsAreZero() throws IOException {
    Path nand = write("nand.qc", ".v a b c\n.i a b\n.c 1\nBEGIN\ntof a b c\nEND\n");
    String and = "qreg q[3];\nccx q[0], q[1], q[2];\nbarrier;\n";
    assertThat(Run.of("verify", nand, write("and.qasm", and)).out()).startsWith("Not equivalent");
    assertEqual(nand, write("nand.qasm", and + "x q[2];"));
    assertEqual(
        folder.resolve("and.qasm"),
        made("wider.qasm", "refactor", folder.resolve("and.qasm"), "--method", "add-line"));
  }

  @Test
  void gatesMeetAcrossABoxOnOtherLinesFromEitherSide() throws IOException {
    String head = ".v a b c\nBEGIN\n";
    assertThat(
            made(
                "down.qc",
                "optimize",
                write("a.qc", head + "X b\nT a\ntof a b\nX b\nEND\n"),
                "--effort",
                "0.05"))
        .hasContent(head + "T a\ntof a b\nEND\n");
    assertThat(
            made(
                "up.qc",
                "optimize",
                write("b.qc", head + "X b\ntof a b\nT a\nX b\nEND\n"),
                "--effort",
                "0.05"))
        .hasContent(head + "tof a b\nT a\nEND\n");
    // The first gate could come along, but gains nothing by it.
    assertThat(
            made(
                "home.qc",
                "optimize",
                write("c.qc", head + "tof b c # stays\nX b\nT a\nX b\nEND\n"),
                "--effort",
                "0.05"))
        .hasContent(head + "tof b c # stays\nT a\nEND\n");
  }

  @Test
  void invertingTurnsTheBarriersRoundToo() throws IOException {
    String head = "OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[3];\n";
    Path program =
        write(
            "a.qasm",
            head
                + """
                x q[0];
                barrier q[0],q[1];
                h q[2];
                cz q[0],q[2];
                barrier q[1];
                id q[0];
                cz q[1],q[2];
                h q[2];
                """);
    Path inverse = made("b.qasm", "refactor", program, "--method", "invert");
    assertThat(Files.readString(inverse))
        .containsSubsequence(
            "q[1],q[2];\n",
            "id q[0];\nbarrier q[1];\n",
            "q[0],q[2];\n",
            "barrier q[0],q[1];\n",
            "x q[0];\n");
    assertEqual(write("c.qasm", head + "cx q[1],q[2]; cx q[0],q[2]; x q[0];"), inverse);
  }

  @Test
  void aProgramWithVGatesIsInverted() throws IOException {
    String head = "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[2] q;\n";
    assertThat(
            made(
                "b.qasm",
                "refactor",
                write("a.qasm", head + "x q[0];\n" + "ctrl @ sx q[0], q[1];\n".repeat(2)),
                "--method",
                "invert"))
        .hasContent(head + "ctrl @ inv @ sx q[0], q[1];\n".repeat(2) + "x q[0];\n");
  }

  @Test
  void uncomputingLeavesABarrierBetweenItsGates() throws IOException {
    String gates = "ccx q[0], q[1], q[2];\nbarrier q;\nccx q[0], q[2], q[3];\n";
    Path program =
        write(
            "a.qasm",
            """
            OPENQASM 2.0;
            include "qelib1.inc";
            qreg q[4];
            // q[0] is a: input a, garbage
            // q[1] is b: input b, garbage
            // q[2] is c: constant 0, garbage
            // q[3] is d: constant 0, output f
            """
                + gates);
    Path clean = made("b.qasm", "refactor", program, "--method", "uncompute");
    assertThat(Files.readString(clean)).contains(gates).containsOnlyOnce("barrier");
    assertThat(Run.of("verify", program, clean).out())
        .contains("Proved equivalent", "Proved clean");
  }

  @Test
  void physicalQubitsAreLines() throws IOException {
    String head = "OPENQASM 3.0;\ninclude \"stdgates.inc\";\n";
    String gates = "x $0;\ncx $0, $2;\ncx $0, $2;\n";
    assertEqual(write("a.qc", ".v a b c\nBEGIN\nX a\nEND\n"), write("a.qasm", head + gates));
    assertThat(
            made(
                "c.qasm",
                "optimize",
                write("b.qasm", head + gates + "bit c = measure $2;\n"),
                "--effort",
                "0.02"))
        .hasContent(head + "x $0;\nbit c = measure $2;\n");
    assertThat(Run.of("optimize", folder.resolve("a.qasm"), "--effort", "0.02").err())
        .contains("no gate would be left on '$2'");
    assertThat(Run.of("check", write("d.qasm", head + "x $100000;\nx $0;\nqubit q;\n")).out())
        .contains("[too-large]", "cannot be declared below physical ones");
  }

  @Test
  void anExportSaysWhatCanNoLongerBeFollowed() throws IOException {
    String head = ".numvars 3\n.variables a b c\n.begin\n";
    Path halfway = write("a.real", head + "v a b\nf2 b c\nv a c\n.end\n");
    assertThat(Run.of("convert", halfway, "--format", "qasm2").err())
        .contains("left halfway is now a control");
    assertEqual(halfway, made("a.qasm", "convert", halfway, "--format", "qasm3"));
    assertThat(
            Run.of(
                    "convert",
                    write("b.real", head + "v a b\nv a b\nf2 b c\n.end\n"),
                    "--format",
                    "qasm2")
                .err())
        .contains("Proved")
        .doesNotContain("halfway", "protection");
  }

  @Test
  void aProtectionIsNeverLostInSilence() throws IOException {
    Path and = write("a.qc", ".v a b c\nBEGIN\ntof a b c\nEND\n");
    assertThat(Run.of("testable", and, "--format", "qasm2").err())
        .contains("optimising this file would remove the protection");
    assertThat(Run.of("optimize", made("b.qc", "testable", and)).err())
        .contains("parity gates are kept up only in .real and .tfc files");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "barrier q;\n"})
  void optimisingMakesNoControlOfAQubitThatIsHalfway(String barrier) throws IOException {
    String roots = "ctrl @ sx q[0], q[1];\nctrl @ sx q[0], q[3];\n";
    Path program =
        write(
            "a.qasm",
            "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[4] q;\n"
                + roots
                + barrier
                + "ccx q[0], q[2], q[1];\nccx q[0], q[2], q[3];\n"
                + roots
                + "x q[2];\nx q[2];\n");
    Path cheaper = made("b.qasm", "optimize", program, "--effort", "0.1");
    assertEqual(program, cheaper);
    assertThat(Files.readString(cheaper)).doesNotContain("\nx q[2];");
  }

  @Test
  void anotherProgramsFileInAFolderIsLeftOut() throws IOException {
    write("not.qc", ".v a\nBEGIN\nX a\nEND\n");
    Path quake = write("quake.qc", "void() main = {\n};\n");
    Run run = Run.of("cost", folder);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("not.qc: 1 line");
    assertThat(run.err()).contains("quake.qc: left out").hasLineCount(1);
    assertThat(Run.of("cost", quake).err()).contains("quake.qc has errors");
  }
}
