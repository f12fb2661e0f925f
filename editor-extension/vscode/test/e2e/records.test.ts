import { after, afterEach, before, describe, it } from "node:test";
import { type VsCode, expectOnScreen, launchVsCode } from "./harness";

/** Each output is the sum of three neighbouring inputs, in a ring of eight. */
const MATRIX = Array.from({ length: 8 }, (_, row) =>
  Array.from({ length: 8 }, (_, column) => ((column - row + 8) % 8 < 3 ? 1 : 0)).join(" "),
).join("\n");

/** Adds a·b to c modulo x³ + x + 1, with nine Toffoli gates. */
const MULTIPLIER = `.numvars 9
.variables a0 a1 a2 b0 b1 b2 c0 c1 c2
.begin
t3 a1 b2 c0
t3 a2 b1 c0
t3 a2 b2 c1
t2 c1 c2
t2 c0 c1
t3 a0 b0 c0
t3 a0 b1 c1
t3 a1 b0 c1
t3 a0 b2 c2
t3 a1 b1 c2
t3 a2 b0 c2
.end
`;

describe("few Toffoli and CNOT gates in VS Code", () => {
  let vscode: VsCode;

  before(async () => {
    vscode = await launchVsCode({
      files: {
        "present.spec": "C56B90AD3EF84712\n",
        "ring.spec": `${MATRIX}\n`,
        "multiplier.real": MULTIPLIER,
      },
    });
    await vscode.disk.configure({ "revlens.costModel": "toffoli" });
  });
  afterEach(() => vscode.editor.clearNotifications());
  after(() => vscode.close());

  const synthesise = async () => {
    await vscode.editor.runCommand("RevLens: Synthesise…");
    for (const answer of ["best", "Usual", "the lowest Toffoli count", "No spare line"])
      await vscode.editor.pick(answer);
  };

  it("finds an S-box's least Toffoli count", async () => {
    const { editor } = vscode;
    await editor.open("present.spec");
    await expectOnScreen(() => editor.codeLenses(), /4 inputs · 4 outputs/);
    await synthesise();
    await expectOnScreen(() => editor.notifications(), /Toffoli count 4, CNOT count \d+/);
    await expectOnScreen(() => editor.codeLenses(), /Toffoli count 4 · .* Toffoli depth 4/);
    await editor.screenshot("sbox");
  });

  it("does a pasted matrix on its own lines", async () => {
    const { editor } = vscode;
    await editor.open("ring.spec");
    await expectOnScreen(
      async () => [await editor.hover(1, 1)],
      /Read as a binary matrix of 8 rows/,
    );
    await editor.press("Escape");
    await synthesise();
    await expectOnScreen(() => editor.codeLenses(), /8 lines · .*Toffoli count 0/);
    await editor.screenshot("matrix");
  });

  it("takes a multiplier down to its rank", async () => {
    const { editor } = vscode;
    await editor.open("multiplier.real");
    await expectOnScreen(() => editor.codeLenses(), /Toffoli count 9/);
    await editor.runCommand("RevLens: Optimise");
    await expectOnScreen(() => editor.notifications(), /Toffoli count 9 → 6.*Proved equivalent/);
    await editor.screenshot("multiplier");
  });
});
