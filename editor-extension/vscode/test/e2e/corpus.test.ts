import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { CORPUS, REFEREE, type VsCode, expectOnScreen, launchVsCode } from "./harness";

describe("public circuits in VS Code", { skip: !CORPUS || !REFEREE }, () => {
  const sym6 = join(CORPUS ?? "", "revlib/sym6_145.real");
  const esop = join(CORPUS ?? "", "esop/5xp1.esop");
  let vscode: VsCode;

  const referee = (...words: string[]) =>
    execFileSync(REFEREE ?? "", words)
      .toString()
      .trim();
  const saved = (file: string) => join(vscode.disk.workspace, file);

  before(async () => {
    vscode = await launchVsCode({
      files: {
        "sym6_145.real": await readFile(sym6, "utf8"),
        "5xp1.esop": await readFile(esop, "utf8"),
      },
    });
  });
  after(() => vscode.close());

  it("makes sym6_145 cheaper from the light bulb", async () => {
    const { editor } = vscode;
    await editor.open("sym6_145.real");
    await expectOnScreen(() => editor.codeLenses(), /quantum cost 777/);
    await expectOnScreen(() => editor.inlayHints(), /cost 52/);
    await editor.goTo(12);
    await editor.openActions("Quick Fix...", /cost \d+ → \d+/);
    await editor.screenshot("sym6");
    await editor.moreAction("Apply templates to the whole file");
    await expectOnScreen(() => editor.notifications(), /777 → /);
    await editor.save();

    assert.equal(referee("same", "--all", sym6, saved("sym6_145.real")), "proved");
    const cost = Number(referee("cost", saved("sym6_145.real")).split("\t")[3]);
    assert.ok(cost < 777);
    await expectOnScreen(() => editor.codeLenses(), new RegExp(`quantum cost ${cost} `));
  });

  it("turns 5xp1 into a circuit, which gains a parity line", async () => {
    const { editor, disk } = vscode;
    await editor.open("5xp1.esop");
    await expectOnScreen(() => editor.inlayHints(), /cost 13/);
    await editor.screenshot("5xp1-esop");
    await editor.quickFix("Synthesise…");
    await editor.pick("shared-cube");
    await expectOnScreen(() => editor.codeLenses(), /Proved to match[^]*17 lines/);
    assert.equal(referee("same", esop, saved("5xp1.real")), "proved");

    await editor.quickFix("Insert parity-testing gates");
    await expectOnScreen(() => editor.codeLenses(), /Proved to match[^]*18 lines/);
    await editor.save();
    await editor.screenshot("5xp1-parity");
    assert.match(await disk.read("5xp1.real"), /^\.outputs .* parity$/m);
    assert.equal(referee("same", esop, saved("5xp1.real")), "proved");
  });
});
