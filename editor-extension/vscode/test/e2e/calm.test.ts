import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { Diagram, type VsCode, eventually, expectOnScreen, launchVsCode } from "./harness";

const HEADER = ".numvars 3\n.variables a b c\n.begin\n";

/** As WCAG defines it, between two colours as CSS computes them. */
function contrast(...colours: string[]): number {
  const luminances = colours.map((colour) => {
    const [red = 0, green = 0, blue = 0] = (colour.match(/\d+/g) ?? [])
      .map((part) => Number(part) / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(...luminances) / Math.min(...luminances);
}

describe("a beginner in VS Code", () => {
  let vscode: VsCode;
  let diagram: Diagram;

  before(async () => {
    vscode = await launchVsCode({
      files: {
        "empty.real": "",
        "long.real": `${HEADER}${"t3 a b c\nt2 c a\nt2 a b\n".repeat(4)}.end\n`,
        "other.real": `${HEADER}t1 a\n.end\n`,
      },
      settings: {
        "workbench.colorTheme": "Default Dark Modern",
        "workbench.welcomePage.walkthroughs.openOnInstall": true,
      },
    });
    diagram = new Diagram(vscode.editor.page);
  });
  after(() => vscode.close());

  it("is greeted by an example with its diagram, and no problem", async () => {
    const { editor } = vscode;
    await expectOnScreen(() => diagram.gates(), /control not/);
    await expectOnScreen(() => editor.codeLenses(), /7 gates · quantum cost 103/);
    assert.match(await editor.hover(7, 3), /0 garbage outputs/);
    await editor.press("Escape");
    assert.equal(
      (await editor.page.locator('[id="status.problems"]').innerText()).replace(/\s+/g, " ").trim(),
      "0 0",
    );
    await editor.screenshot("first-start");
  });

  it("can read a negative control", async () => {
    const { page } = vscode.editor;
    const control = page
      .locator(".view-line", { hasText: /t5\sa\s-b/ })
      .locator("span > span")
      .filter({ hasText: /^b$/ });
    const ink = await control.evaluate((span) => getComputedStyle(span).color);
    const paper = await page
      .locator(".monaco-editor-background")
      .first()
      .evaluate((back) => getComputedStyle(back).backgroundColor);
    assert.ok(contrast(ink, paper) >= 4.5, `${ink} on ${paper}`);
  });

  it("gets from an empty file to a circuit by quick fixes", async () => {
    const { editor, disk } = vscode;
    await editor.open("empty.real");
    await editor.page.locator(".lightBulbWidget, .codicon-gutter-lightbulb").first().waitFor();
    await editor.quickFix("Start from a small .real file");
    await editor.goTo(10);
    await editor.type("cnot a, b // copy\n");
    await editor.goTo(10);
    assert.deepEqual(await editor.openActions("Quick Fix...", "t2"), ["Change to 't2 a b'"]);
    await editor.screenshot("beginner-fix");
    await editor.quickFix("t2 a b");
    await editor.save();
    assert.match(await disk.read("empty.real"), /t3 a b c\nt2 a b # copy\n\.end/);
  });

  it("sees a short light bulb", async () => {
    const { editor } = vscode;
    await editor.open("long.real");
    await editor.goTo(15);
    assert.equal((await editor.openActions("Quick Fix...", "More actions…")).length, 4);
    await editor.screenshot("light-bulb");
    await editor.quickFix("More actions…");
    await expectOnScreen(() => editor.choices(), /Simulate faults/);
    await editor.screenshot("more-actions");
    await editor.press("Escape");
  });

  it("is told of gates that are out of sight, and can fit them in", async () => {
    const { editor } = vscode;
    const signs = () => diagram.texts(".more:visible");
    await editor.goTo(4);
    await diagram.find("#zoom-in").click();
    await expectOnScreen(signs, /^\d more gates? →$/);
    await editor.screenshot("diagram-more");
    await diagram.find(".more.right").click();
    await expectOnScreen(signs, /^← \d more gates?/);
    await diagram.find("#fit").click();
    await eventually(async () => {
      assert.deepEqual(await signs(), []);
    });
    assert.equal((await diagram.gates()).length, 12);
    await editor.screenshot("diagram-fitted");
  });

  it("finds LaTeX behind the diagram's export button", async () => {
    const { editor, disk } = vscode;
    await diagram.find("#export").click();
    await expectOnScreen(() => editor.choices(), /qasm3/);
    await editor.type("latex");
    await expectOnScreen(() => editor.choices(), /^quantikz$/);
    await editor.press("Enter");
    await expectOnScreen(async () => [await editor.activeFile()], /long\.tex/);
    assert.match(await disk.read("long.tex"), /begin\{quantikz\}/);
  });

  it("opens a file beside the diagram, not over it", async () => {
    const { editor } = vscode;
    await editor.open("long.real");
    await diagram.find("#fit").click();
    await expectOnScreen(async () => [await editor.activeFile()], /Diagram: long/);
    await editor.open("other.real");
    const inFront = () => editor.page.locator(".tab.active").allInnerTexts();
    await expectOnScreen(inFront, /Diagram: other/);
    assert.equal((await inFront()).length, 2);
  });

  it("sees an exported picture as a picture", async () => {
    const { editor } = vscode;
    await editor.runCommand("RevLens: Export…");
    await expectOnScreen(() => editor.choices(), /qasm3/);
    await editor.type("svg");
    await expectOnScreen(() => editor.choices(), /^svg$/);
    await editor.press("Enter");
    await expectOnScreen(async () => [await editor.activeFile()], /other\.svg/);
    // Only the viewer of images knows a size.
    await expectOnScreen(() => editor.page.locator(".statusbar-item").allInnerTexts(), /\d+x\d+/);
    await editor.screenshot("exported-picture");
  });

  it("runs a command while the diagram has the focus, even beside two texts", async () => {
    const { editor } = vscode;
    await editor.open("other.real");
    await editor.runCommand("View: Split Editor Down");
    await editor.open("long.real");
    await editor.runCommand("RevLens: Show Diagram");
    await expectOnScreen(async () => [await editor.activeFile()], /Diagram: long/);
    await editor.runCommand("RevLens: Show Totals");
    await expectOnScreen(() => editor.notifications(), /long\.real: 3 lines · 12 gates/);
  });

  it("is left no locked column when the diagram is the last tab to close", async () => {
    const { editor } = vscode;
    const columns = editor.page.locator(".editor-group-container");
    await editor.runCommand("RevLens: Show Diagram");
    await expectOnScreen(async () => [await editor.activeFile()], /Diagram: long/);
    await editor.runCommand("View: Close Editors in Other Groups");
    await eventually(async () => {
      assert.equal(await columns.count(), 1);
    });
    await editor.runCommand("View: Close Editor");
    await editor.open("other.real");
    assert.equal(await columns.count(), 1);
  });

  it("reads the settings in words", async () => {
    const { editor } = vscode;
    await editor.runCommand("View: Close All Editors");
    await editor.runCommand("Preferences: Open Settings (UI)");
    await editor.page.locator(".settings-editor .suggest-input-container").click();
    await editor.type("@ext:revlens.revlens");
    const shown = () => editor.page.locator(".setting-item-contents").allInnerTexts();
    await expectOnScreen(shown, /Use Constants And Garbage/);
    assert.doesNotMatch((await shown()).join(), /Dont/);
    await editor.screenshot("settings");
  });
});
