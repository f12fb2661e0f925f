import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { after, before, describe, it } from "node:test";
import type { Locator } from "playwright-core";
import { Diagram, type VsCode, eventually, expectOnScreen, launchVsCode } from "./harness";
import { VSIX_WITH_JAVA } from "./harness/paths";

function expectLoaded(picture: Locator): Promise<void> {
  return eventually(async () => {
    assert.ok(await picture.evaluate((image: HTMLImageElement) => image.naturalWidth > 0));
  });
}

describe("a new user", () => {
  let vscode: VsCode;

  before(async () => {
    // Where the VSIX with its own Java has been built, it has to do without any other.
    const alone = {
      vsix: VSIX_WITH_JAVA,
      environment: { JAVA_HOME: undefined, PATH: "/nonexistent" },
    };
    vscode = await launchVsCode({
      files: { "notes.txt": "" },
      ...(existsSync(VSIX_WITH_JAVA) ? alone : {}),
    });
  });
  after(() => vscode.close());

  it("sees the README's pictures without a network", async () => {
    const { page } = vscode.editor;
    await vscode.editor.press("ControlOrMeta+Shift+X");
    await page.locator(".extension-list-item", { hasText: "RevLens" }).first().click();
    const readme = page.frameLocator("iframe.webview").frameLocator("#active-frame");
    await expectLoaded(readme.getByAltText("A circuit with the cost of each gate"));
    await vscode.editor.screenshot("readme");
    await page.locator(".tab.active .codicon-close").click();
  });

  it("gets from the walkthrough to a cheaper circuit and its diagram", async () => {
    const { editor } = vscode;
    await editor.runCommand("Welcome: Open Walkthrough...");
    await editor.type("RevLens");
    await editor.pick("Get started with RevLens");
    await expectLoaded(editor.page.locator(".getting-started-media img"));
    await editor.screenshot("walkthrough");
    const steps = await editor.page.locator(".getting-started-step .step-title").all();
    const pictures = new Set<string | null>();
    for (const step of steps.toReversed()) {
      const picture = editor.page.locator(".getting-started-media img");
      const previous = await picture.getAttribute("srcset");
      await step.click();
      await eventually(async () => {
        assert.notEqual(await picture.getAttribute("srcset"), previous);
      });
      await expectLoaded(picture);
      pictures.add(await picture.getAttribute("srcset"));
    }
    assert.equal(pictures.size, 6);
    await editor.page
      .locator(".getting-started-step .monaco-button", { hasText: "Open an Example" })
      .click();
    await expectOnScreen(() => editor.codeLenses(), /7 gates · quantum cost 103/);
    await editor.page.locator(".getting-started-step").first().waitFor();
    await editor.screenshot("walkthrough-example");

    await editor.runCommand("RevLens: Optimise");
    await expectOnScreen(() => editor.notifications(), /Quantum cost 103 → .*Proved/);
    await editor.runCommand("RevLens: Show Diagram");
    await expectOnScreen(() => new Diagram(editor.page).gates(), /control not/);
  });

  it("can export the example", async () => {
    const { editor } = vscode;
    await editor.runCommand("RevLens: Export…");
    await editor.pick("qasm3");
    await expectOnScreen(() => editor.notifications(), /templates\.qasm: .*Proved/);
  });
});
