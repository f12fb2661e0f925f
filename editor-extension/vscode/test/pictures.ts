// Takes the pictures of the READMEs and the walkthrough, and renders the icon. Needs pngquant.
import { execFileSync } from "node:child_process";
import { copyFile, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { Diagram, EXAMPLES, expectOnScreen, launchVsCode } from "./e2e/harness";
import { REPOSITORY } from "./e2e/harness/paths";

const MEDIA = join(__dirname, "../media");
/** The height of the window's title bar, which is cut off. */
const TITLE = 35;

async function shoot(
  page: Page,
  name: string,
  area: { x?: number; y?: number; width?: number; height?: number } = {},
): Promise<void> {
  const path = join(MEDIA, name);
  const { width = 0, height = 0 } = page.viewportSize() ?? {};
  await page.mouse.move(0, 0);
  await page.screenshot({
    path,
    clip: { x: 0, y: TITLE, width, height: height - (area.y ?? TITLE), ...area },
    omitBackground: true,
  });
  execFileSync("pngquant", ["--force", "--strip", "--nofs", "--output", path, path]);
}

async function main(): Promise<void> {
  const example = (name: string) => readFile(join(EXAMPLES, name), "utf8");
  const vscode = await launchVsCode({
    files: {
      "templates.real": await example("templates.real"),
      "adder.pla": await example("adder.pla"),
      "checked-adder.real": await example("checked-adder.real"),
      "mark.expr": await example("mark.expr"),
      "adder.real": (await example("checked-adder.real")).replace(/^(#.*\n){2}|t2 b c\n/g, ""),
    },
    settings: {
      "workbench.colorTheme": "Default Dark Modern",
      "workbench.activityBar.location": "hidden",
      "breadcrumbs.enabled": false,
      "editor.occurrencesHighlight": "off",
      "editor.scrollBeyondLastLine": false,
      "editor.scrollbar.horizontal": "hidden",
    },
  });
  try {
    const { editor } = vscode;
    const { page } = editor;
    const diagram = new Diagram(page);
    await editor.open("adder.real");
    await editor.runCommand("View: Toggle Primary Side Bar Visibility");
    await editor.quickFix("Show the failing input");
    await expectOnScreen(() => diagram.ends(), /1/);
    await editor.clearNotifications();
    await page.setViewportSize({ width: 1240, height: 400 });
    await diagram.clickGate(2);
    await expectOnScreen(() => editor.statusBar(), /Selected/);
    await shoot(page, "counterexample.png", { x: 621, width: 619, height: 310 });

    await page.setViewportSize({ width: 1290, height: 570 });
    const text = { width: 644 };
    const openAlone = async (name: string) => {
      await page.locator(".view-lines").first().click();
      await editor.runCommand("View: Close All Editors");
      await editor.open(name);
    };
    await openAlone("checked-adder.real");
    await editor.runCommand("RevLens: Show Diagram");
    await diagram.find("#fit").click();
    for (const wire of [0, 2]) await diagram.clickInput(wire);
    await expectOnScreen(() => diagram.ends(), /^1 0 1/);
    await shoot(page, "diagram.png", { x: 646, width: 644, height: 330 });

    await openAlone("templates.real");
    await editor.runCommand("RevLens: Show Diagram");
    await diagram.find("#fit").click();
    for (const wire of [0, 1, 3]) await diagram.clickInput(wire);
    await expectOnScreen(() => diagram.ends(), /^1 1 0 1/);
    await page.locator(".view-lines").first().click();
    await editor.goTo(17);
    await shoot(page, "costs.png", { ...text, height: 370 });
    await editor.goTo(14);
    await editor.openActions("Quick Fix...", /cost \d+ → \d+/);
    await shoot(page, "editor.png");
    await shoot(page, "light-bulb.png", { ...text, y: 220, height: 325 });
    await editor.press("Escape");
    await editor.runCommand("RevLens: Export…");
    await expectOnScreen(() => editor.choices(), /quantikz/);
    await shoot(page, "export.png", { x: 340, y: 2, width: 610, height: 300 });
    await editor.press("Escape");

    await openAlone("mark.expr");
    await editor.goTo(2);
    await editor.openActions("Quick Fix...", "Synthesise an oracle");
    await shoot(page, "synthesis.png", { width: 780, height: 260 });
    for (const name of ["editor.png", "diagram.png"])
      await copyFile(join(MEDIA, name), join(REPOSITORY, "docs/images", name));

    const blank = await page.context().newPage();
    await blank.setViewportSize({ width: 256, height: 256 });
    await blank.setContent(
      `<body style="margin: 0">${await readFile(join(MEDIA, "icon.svg"), "utf8")}`,
    );
    await shoot(blank, "icon.png", { y: 0 });
  } finally {
    await vscode.close();
  }
}

void main();
