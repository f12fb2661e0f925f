import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, afterEach, before, describe, it } from "node:test";
import { EXAMPLES, type VsCode, expectOnScreen, launchVsCode, webviewWith } from "./harness";

const COMPARE = "Compare testable designs…";

describe("testable designs in VS Code", () => {
  let vscode: VsCode;

  before(async () => {
    const count = await readFile(join(EXAMPLES, "parity.real"), "utf8");
    vscode = await launchVsCode({ files: { "count.real": count } });
  });
  afterEach(() => vscode.editor.clearNotifications());
  after(() => vscode.close());

  // The files have such similar names that Quick Open reorders them under the mouse.
  const showTab = async (name: string) => {
    await vscode.editor.page.locator(`.tab[data-resource-name="${name}"]`).click();
    await vscode.editor.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  };

  it("compares the designs, and writes the one that is picked", async () => {
    const { editor } = vscode;
    await editor.open("count.real");
    const titles = await editor.openActions("Source Action...", COMPARE);
    assert.deepEqual(
      titles.filter((title) => /^(Insert|Compare)/.test(title)),
      ["Insert parity-testing gates: cost 7 → 18 (+157.1%)", COMPARE],
    );
    await editor.moreAction(COMPARE);
    const table = await webviewWith(editor.page, 'h1:text("Testable designs for count.real")');
    assert.equal(await table.locator("table").first().locator("tbody tr").count(), 11);
    await expectOnScreen(() => editor.choices(), /parity\nesop-parity\nduplicate\nsingle-vector/);
    await editor.screenshot("designs");

    // The table must not have taken the keyboard from the list.
    await editor.type("two-vector");
    await editor.press("Enter");
    await expectOnScreen(() => editor.notifications(), /count\.two-vector\.real: .*Proved against/);
    await expectOnScreen(() => editor.codeLenses(), /4 lines · 3 gates · quantum cost 11/);
    assert.equal(await editor.activeFile(), "count.two-vector.real");
    assert.equal(await editor.page.locator(".tab").count(), 3);
    await editor.screenshot("two-vector");
  });

  it("gives an offline design its two vectors, and proves that one would not do", async () => {
    const { editor } = vscode;
    await editor.runCommand("RevLens: Generate Tests…");
    await expectOnScreen(() => editor.choices(), /^stuck-at/);
    await editor.pick("stuck-at");
    await expectOnScreen(() => editor.notifications(), /2 vectors for 22 of 22.*two-vector design/);
    await webviewWith(editor.page, 'h1:text("Tests for count.two-vector.real")');

    await showTab("count.two-vector.real");
    await editor.runCommand("RevLens: Generate the Fewest Tests…");
    await editor.pick("stuck-at");
    await expectOnScreen(() => editor.notifications(), /2 vectors for 22 of 22.*No smaller set/);
    await webviewWith(editor.page, 'strong:has-text("No smaller set")');
  });

  it("puts a picked parity line into the circuit itself", async () => {
    const { editor } = vscode;
    await showTab("count.real");
    await editor.runCommand("RevLens: Compare Testable Designs…");
    await editor.pick(/^duplicate/);
    await expectOnScreen(() => editor.codeLenses(), /4 lines · 3 gates \(12 as written\)/);
    assert.equal(await editor.activeFile(), "count.real");

    await editor.runCommand("View: Open Previous Recently Used Editor");
    await webviewWith(editor.page, 'h1:text("Testable designs for count.real")');
    await editor.clearNotifications();
    await editor.screenshot("designs-table");
  });
});
