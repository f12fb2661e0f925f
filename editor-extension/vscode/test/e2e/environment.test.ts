import { after, before, describe, it } from "node:test";
import { type VsCode, expectOnScreen, launchVsCode } from "./harness";

describe("VS Code in the C locale, with options for Java", () => {
  let vscode: VsCode;

  before(async () => {
    vscode = await launchVsCode({
      files: {
        "A.REAL": "# spec: 否定 я.PLA\n.numvars 1\n.variables a\n.begin\n.end\n",
        "否定 я.PLA": ".i 1\n.o 1\n0 1\n",
        "not.Tfc": ".v a\n.i a\n.o a\nBEGIN\nt1 a\nEND\n",
      },
      environment: { LC_ALL: "C", REVLENS_JAVA_OPTS: "-Xmx300m -XX:+UseParallelGC" },
    });
  });
  after(() => vscode.close());

  it("reads a specification whose name is not ASCII", async () => {
    await vscode.editor.open("A.REAL");
    await expectOnScreen(() => vscode.editor.problems(), /should be 1 but is 0/);
  });

  it("verifies against a .tfc file, whatever the case of its ending", async () => {
    const { editor } = vscode;
    await editor.open("A.REAL");
    await editor.runCommand("RevLens: Verify Against…");
    await editor.pick("not.Tfc");
    await editor.pick(/Whole permutation/);
    await expectOnScreen(() => editor.notifications(), /Not equivalent/);
  });
});
