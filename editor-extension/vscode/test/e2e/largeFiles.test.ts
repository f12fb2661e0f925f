import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { type VsCode, expectOnScreen, launchVsCode } from "./harness";

const GATES = 100_000;
const WIDTH = 61;

function largeCircuit(): string {
  const names = Array.from({ length: WIDTH }, (_, line) => `x${line}`);
  const gates = Array.from({ length: GATES }, (_, gate) => {
    const step = 1 + (gate % (WIDTH - 1));
    return `t3 ${[0, 1, 2].map((i) => names[(7 * gate + i * step) % WIDTH]).join(" ")}`;
  });
  return [`.numvars ${WIDTH}`, `.variables ${names.join(" ")}`, ".begin", ...gates, ".end\n"].join(
    "\n",
  );
}

describe("large and odd files in VS Code", () => {
  let vscode: VsCode;

  before(async () => {
    vscode = await launchVsCode({
      files: {
        "large.real": largeCircuit(),
        "pasted.real":
          "\uFEFFAufgabe 3\r\n.NUMVARS\u00A03\r\n.VARIABLES 𝑥 😀 線\r\n.BEGIN\r\nT3\t–𝑥 😀 q\r\n# NOT\u0085T1 𝑥\r\n.END",
      },
    });
  });
  after(() => vscode.close());

  it("follows typing in the middle of a large circuit", async () => {
    const { editor } = vscode;
    await editor.open("large.real");
    await expectOnScreen(() => editor.statusBar(), new RegExp(`quantum cost ${5 * GATES}$`, "m"));
    await editor.goTo(GATES / 2);
    await editor.type("t4 x1 x2 x3 y9 \n");
    await expectOnScreen(() => editor.problems(), /There is no line 'y9'/);
    await editor.goTo(GATES / 2, 14);
    await editor.quickFix("Change to 'x9'");
    await expectOnScreen(() => editor.inlayHints(), /cost 13/);
    await expectOnScreen(() => editor.statusBar(), new RegExp(`quantum cost ${5 * GATES + 13}`));
    assert.match(await editor.hover(GATES / 2, 1), /x9 \^= x1·x2·x3/);
    await editor.screenshot("large-circuit");
  });

  it("mends a file that was pasted together", async () => {
    const { editor, disk } = vscode;
    await editor.open("pasted.real");
    await expectOnScreen(() => editor.problems(), /U\+0085 ends a row in some programs/);
    await editor.screenshot("pasted-file");
    await editor.goTo(6);
    await editor.quickFix("Start a new row here");
    await editor.goTo(5);
    await editor.quickFix("Add the line 'q'");
    await expectOnScreen(() => editor.codeLenses(), /4 lines · 2 gates · quantum cost 6 /);
    await editor.save();
    assert.match(await disk.read("pasted.real"), /\.VARIABLES 𝑥 😀 線 q\r\n/u);
  });
});
