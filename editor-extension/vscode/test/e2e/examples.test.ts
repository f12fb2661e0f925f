import assert from "node:assert/strict";
import { readFile, readdir } from "node:fs/promises";
import { join } from "node:path";
import { after, afterEach, before, describe, it } from "node:test";
import { EXAMPLES, type VsCode, eventually, expectOnScreen, launchVsCode } from "./harness";

describe("the examples in VS Code", () => {
  let vscode: VsCode;
  const files: Record<string, string> = {};

  before(async () => {
    for (const name of await readdir(EXAMPLES)) {
      files[name] = await readFile(join(EXAMPLES, name), "utf8");
    }
    vscode = await launchVsCode({ files });
  });
  afterEach(() => vscode.editor.clearNotifications());
  after(() => vscode.close());

  // A hover shows the diagnostics at once, and the server's answer when it comes.
  const expectHover = (line: number, column: number, text: RegExp) =>
    expectOnScreen(async () => [await vscode.editor.hover(line, column)], text);

  it("shows costs, totals and a hover", async () => {
    const { editor } = vscode;
    await editor.open("templates.real");
    await expectOnScreen(() => editor.inlayHints(), /^cost 13\ncost 1\ncost 13\ncost 29/);
    await expectOnScreen(() => editor.codeLenses(), /7 gates · quantum cost 103/);
    await expectHover(12, 1, /g \^= a·b·¬c·d[^]*Quantum cost 29/);
    await editor.screenshot("hover");
  });

  it("applies a template from the light bulb, and all of them in one undo step", async () => {
    const { editor } = vscode;
    await editor.goTo(9);
    await editor.openActions("Quick Fix...", "Merge into one gate: cost 26 → 5");
    await editor.screenshot("light-bulb");
    await editor.quickFix("Merge into one gate");
    await expectOnScreen(() => editor.codeLenses(), /quantum cost 82/);

    await editor.sourceAction("Apply templates to the whole file");
    await expectOnScreen(() => editor.notifications(), /Quantum cost 82 → 31.*Proved/);
    await expectOnScreen(() => editor.codeLenses(), /quantum cost 31/);
    await editor.undo();
    await expectOnScreen(() => editor.codeLenses(), /quantum cost 82/);
  });

  it("optimises from the palette", async () => {
    const { editor } = vscode;
    await editor.runCommand("RevLens: Optimise");
    await expectOnScreen(() => editor.notifications(), /Quantum cost 82 → [12]\d,.*Proved/);
    await editor.screenshot("optimised");
    await editor.undo();
    await expectOnScreen(() => editor.codeLenses(), /quantum cost 82/);
  });

  it("follows the cost model setting", async () => {
    await vscode.disk.configure({ "revlens.costModel": "t-count" });
    await expectOnScreen(() => vscode.editor.inlayHints(), /^T-count 7\n/);
    await vscode.editor.goTo(11);
    await vscode.editor.openActions("Quick Fix...", "Optimise the whole file for T-count");
    await vscode.editor.screenshot("objective-titles");
    await vscode.editor.quickFix("Optimise the whole file for T-count");
    await expectOnScreen(() => vscode.editor.notifications(), /T-count \d+ → \d+, quantum cost 82/);
    await vscode.editor.screenshot("objective-summary");
    await vscode.editor.undo();
    await expectOnScreen(() => vscode.editor.codeLenses(), /quantum cost 82/);
    await vscode.disk.configure({ "revlens.costModel": "quantum" });
    await expectOnScreen(() => vscode.editor.inlayHints(), /^cost 5\n/);
  });

  it("synthesises a circuit beside a cube-list, and protects it in one undo step", async () => {
    const { editor, disk } = vscode;
    await editor.open("comparator.esop");
    await editor.runCommand("RevLens: Synthesise…");
    await editor.pick("shared-cube");
    await expectOnScreen(() => editor.codeLenses(), /Proved to match comparator\.esop/);
    assert.equal(await editor.activeFile(), "comparator.real");
    assert.match(await disk.read("comparator.real"), /^\.outputs g g g g less equal greater$/m);

    await editor.quickFix("Insert parity-testing gates");
    await expectOnScreen(() => editor.codeLenses(), /Proved to match[^]*8 lines/);
    await editor.screenshot("parity");
    await editor.undo();
    await expectOnScreen(() => editor.codeLenses(), /7 lines/);
  });

  it("compares the methods, and writes the circuit that is picked", async () => {
    const { editor, disk } = vscode;
    await editor.open("adder.pla");
    await editor.moreAction("Compare methods…");
    await eventually(async () => {
      assert.ok((await editor.choices()).includes("bidirectional"));
    });
    await editor.screenshot("compare");
    await editor.pick("bidirectional");
    await expectOnScreen(() => editor.codeLenses(), /Proved to match adder\.pla[^]*4 lines/);
    assert.match(await disk.read("adder.real"), /with the method bidirectional/);
  });

  it("embeds and minimises a function", async () => {
    const { editor } = vscode;
    await editor.open("adder.pla");
    await editor.goTo(2);
    await editor.openActions("Quick Fix...", "Embed in a reversible function");
    await editor.screenshot("not-reversible");
    await editor.quickFix("Embed in a reversible function");
    await expectOnScreen(() => editor.codeLenses(), /4 lines · 3 inputs · 2 outputs/);
    assert.equal(await editor.language(), "RevLib Specification");
    await editor.screenshot("embedding");
    await editor.runCommand("RevLens: Minimise the ESOP");
    await expectOnScreen(() => editor.codeLenses(), /cubes, combined by XOR/);
  });

  it("reports the failing input when an edit to the specification breaks the match", async () => {
    const { editor } = vscode;
    await editor.open("checked-adder.real");
    await expectOnScreen(() => editor.codeLenses(), /✓ Proved to match adder\.pla/);
    await expectHover(15, 6, /After it: a ⊕ b ⊕ cin/);

    await editor.open("adder.pla");
    await editor.goTo(13, 6);
    await editor.press("Backspace");
    await editor.type("0");
    await editor.open("checked-adder.real");
    await expectOnScreen(() => editor.codeLenses(), /✗ Does not match adder\.pla/);
    await expectHover(3, 10, /On input a=1 b=1 cin=1, 'sum' should be 0 but is 1/);
    await editor.screenshot("specification");
  });

  it("converts a circuit and verifies it against the result", async () => {
    const { editor, disk } = vscode;
    await editor.open("parity.real");
    await editor.runCommand("RevLens: Export…");
    await editor.pick("pla");
    await expectOnScreen(() => editor.codeLenses(), /3 inputs · 3 outputs · 8 cubes/);
    assert.match(await disk.read("parity.pla"), /^011 100$/m);
    await editor.clearNotifications();
    await editor.runCommand("RevLens: Verify Against…");
    await editor.pick("parity.real");
    await expectOnScreen(() => editor.notifications(), /Proved equivalent/);
  });

  it("lists mistakes and mends one", async () => {
    const { editor } = vscode;
    await editor.runCommand("File: Save All Files");
    await editor.runCommand("View: Close All Editors");
    await editor.open("mistakes.real");
    await expectOnScreen(() => editor.problems(), /There is no line 'cary'/);
    await editor.screenshot("mistakes");
    await editor.goTo(7, 9);
    await editor.quickFix("Change to 'carry'");
    await eventually(async () => {
      assert.deepEqual(await editor.inlayHints(), ["cost 5", "cost 1"]);
    });
  });
});
