import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { type VsCode, eventually, expectOnScreen, launchVsCode } from "./harness";

const ADDER = `# A full adder
.v a,b,carry,d,spare
.i a,b,carry,spare
.o carry,d
.ol sum,cout
.c 0
BEGIN
# first half
t3 a,b,d
t2 a,b

# second half
t4 b,carry,spare',d
t2 b,carry

END
`;

describe("editing in VS Code", () => {
  let vscode: VsCode;

  before(async () => {
    vscode = await launchVsCode({
      settings: { "editor.quickSuggestions": { other: "on" } },
      files: {
        "adder.tfc": ADDER,
        "new.real": "",
        "untidy.pla": ".I 3\n.o  2\n.ilb a b c\n10-10\n  011 01 # kept\n",
      },
    });
  });
  after(() => vscode.close());

  const onScreen = (selector: string) => vscode.editor.page.locator(selector).allInnerTexts();
  const suggestions = () => onScreen(".suggest-widget.visible .monaco-list-row .label-name");
  const expectSuggestions = (...labels: string[]) =>
    eventually(async () => {
      assert.deepEqual(await suggestions(), labels);
    });
  const expectSaved = async (file: string, text: RegExp) => {
    await vscode.editor.save();
    assert.match(await vscode.disk.read(file), text);
  };

  async function rename(line: number, column: number, name: string): Promise<void> {
    const { editor } = vscode;
    await editor.goTo(line, column);
    await editor.press("F2");
    await editor.page.locator(".rename-input:focus").fill(name);
    await editor.press("Enter");
  }

  it("colours controls and targets apart, and outlines a .tfc file", async () => {
    const { editor } = vscode;
    await editor.open("adder.tfc");
    await expectOnScreen(() => editor.codeLenses(), /4 gates · quantum cost 20/);
    const gate = editor.page.locator(".view-line", { hasText: "t4" });
    await eventually(async () => {
      const classes = ["carry", "spare", "d"].map((name) =>
        gate.getByText(name, { exact: true }).getAttribute("class", { timeout: 2_000 }),
      );
      assert.equal(new Set(await Promise.all(classes)).size, 3);
    });
    await editor.runCommand("Explorer: Focus on Outline View");
    // Folding the list of files makes room for the outline.
    await editor.page.locator(".pane-header", { hasText: "workspace" }).click();
    await expectOnScreen(() => onScreen(".outline-element"), /Header[^]*carry[^]*second half/);
    await editor.screenshot("outline");
    await editor.runCommand("View: Focus Active Editor Group");
  });

  it("completes the lines that a gate does not have yet", async () => {
    const { editor } = vscode;
    await editor.goTo(15);
    await editor.type("t3 a,d,");
    await expectSuggestions("b", "carry", "spare");
    await editor.screenshot("completion");
    await editor.type("sp");
    await expectSuggestions("spare");
    await editor.press("Tab");
    await expectSaved("adder.tfc", /t3 a,d,spare\nEND/);
  });

  it("renames a line everywhere, and says why it refuses a clash", async () => {
    await rename(13, 8, "cin");
    await expectOnScreen(() => onScreen(".view-line"), /cin/);
    await expectSaved("adder.tfc", /\.v a,b,cin,d[^]*\.o cin,d[^]*t4 b,cin,spare',d\nt2 b,cin/);
    await rename(9, 4, "b");
    await expectOnScreen(() => vscode.editor.notifications(), /'b' is already in use on row 2/);
    await vscode.editor.clearNotifications();
  });

  it("refactors from the light bulb and from the palette", async () => {
    const { editor } = vscode;
    await editor.goTo(13);
    await editor.openActions("Quick Fix...", "Replace negative controls");
    await editor.screenshot("refactorings");
    await editor.quickFix("Replace negative controls");
    await expectOnScreen(() => editor.notifications(), /gates 5 → 7. Proved/);
    await expectSaved("adder.tfc", /t1 spare\nt4 b,cin,spare,d\nt1 spare/);
    await editor.runCommand("RevLens: Invert the Circuit");
    await expectOnScreen(() => editor.notifications(), /Proved to undo/);
    await expectSaved("adder.tfc", /# second half[^]*# first half\nt2 a,b\nt3 a,b,d\nEND/);
    await editor.clearNotifications();
  });

  it("starts a new file from a snippet", async () => {
    const { editor } = vscode;
    await editor.open("new.real");
    await expectOnScreen(() => editor.codeLenses(), /0 lines/);
    await editor.type("new");
    await expectSuggestions("new .real file");
    await editor.press("Tab");
    await editor.type("x");
    await editor.press("Escape");
    await expectSaved("new.real", /\.variables x b c[^]*t3 x b c\n\.end/);
  });

  it("formats a cube-list", async () => {
    const { editor } = vscode;
    await editor.open("untidy.pla");
    await expectOnScreen(() => editor.inlayHints(), /cost/);
    await editor.runCommand("Format Document");
    await expectOnScreen(() => onScreen(".view-line"), /10-\s10/);
    await expectSaved("untidy.pla", /^\.i 3\n\.o 2\n\.ilb a b c\n10- 10\n011 01 # kept\n$/);
    await editor.screenshot("cube-colours");
  });
});
