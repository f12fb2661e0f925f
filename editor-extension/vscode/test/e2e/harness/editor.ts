import assert from "node:assert/strict";
import { basename, join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { eventually } from "./eventually";
import { SCREENSHOTS } from "./paths";

/** A string matches any text that contains it. */
type Title = string | RegExp;

type ActionMenu = "Quick Fix..." | "Source Action...";

/** How long to wait for a menu or hover before asking again, as the server may not have been ready. */
const RETRY = { timeout: 2_000 };

/**
 * VS Code as its user sees it. Actions wait until they can be done. Readers return what is on
 * screen at that moment, so assertions on them belong inside `eventually`.
 */
export class Editor {
  private readonly group: Locator;
  private readonly quickInput: Locator;
  private readonly actionMenu: Locator;
  private readonly toasts: Locator;

  constructor(readonly page: Page) {
    this.group = page.locator(".editor-group-container.active");
    this.quickInput = page.locator(".quick-input-widget");
    this.actionMenu = page.locator(".action-widget");
    this.toasts = page.locator(".notification-toast");
  }

  // Files and text

  async open(file: string): Promise<void> {
    await this.page.keyboard.press("ControlOrMeta+P");
    await this.quickInput.locator("input[type=text]").fill(file);
    await this.pick(basename(file));
    await this.group.locator(`.monaco-editor.focused[data-uri$="/${file}"]`).waitFor();
  }

  /** Lines and columns count from 1, as in the status bar. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.page.keyboard.press("Control+G");
    await this.quickInput.locator("input[type=text]").fill(`:${line}:${column}`);
    await this.pick(`Go to line ${line}`);
    await this.statusItem("selection")
      .getByText(exactly(`Ln ${line}, Col ${column}`))
      .waitFor();
  }

  async selectLines(first: number, last: number): Promise<void> {
    await this.goTo(first);
    for (let line = first; line < last; line++) await this.press("Shift+ArrowDown");
    await this.press("Shift+End");
  }

  type(text: string): Promise<void> {
    return this.page.keyboard.type(text);
  }

  press(keys: string): Promise<void> {
    return this.page.keyboard.press(keys);
  }

  undo(): Promise<void> {
    return this.press("ControlOrMeta+Z");
  }

  async save(): Promise<void> {
    await this.press("ControlOrMeta+S");
    await this.group.locator(".tab.active:not(.dirty)").waitFor();
  }

  activeFile(): Promise<string> {
    return this.group.locator(".tab.active .label-name").innerText();
  }

  isDirty(): Promise<boolean> {
    return this.group.locator(".tab.active.dirty").isVisible();
  }

  async language(): Promise<string> {
    return (await this.statusItem("mode").innerText()).trim();
  }

  // Commands and choices

  /** Runs the command with exactly this title in the palette, such as "RevLens: Show Totals". */
  async runCommand(title: string): Promise<void> {
    await eventually(async () => {
      // An open palette keeps the commands that it had, perhaps from before the server started.
      if (await this.quickInput.isVisible()) await this.press("Escape");
      await this.press("F1");
      await this.quickInput.locator("input[type=text]").fill(`>${title}`, RETRY);
      await this.quickInputRows()
        .filter({ has: this.page.locator(".label-name", { hasText: exactly(title) }) })
        .first()
        .click(RETRY);
    });
  }

  /** The labels in the open quick pick. */
  choices(): Promise<string[]> {
    return textsOf(this.quickInputRows().locator(".quick-input-list-row:first-child .label-name"));
  }

  pick(title: Title): Promise<void> {
    return this.quickInputRows().filter({ hasText: title }).first().click();
  }

  /** Picks from the light bulb at the cursor. */
  quickFix(title: Title): Promise<void> {
    return this.pickAction("Quick Fix...", title);
  }

  /** Picks from the list behind the light bulb's last entry. */
  async moreAction(title: Title): Promise<void> {
    await this.quickFix("More actions…");
    await this.pick(title);
  }

  sourceAction(title: Title): Promise<void> {
    return this.pickAction("Source Action...", title);
  }

  /** Opens a menu of code actions, waits until it offers `title`, and returns all that it offers. */
  openActions(menu: ActionMenu, title: Title): Promise<string[]> {
    return eventually(async () => {
      if (await this.actionMenu.isVisible()) await this.press("Escape");
      await this.runCommand(menu);
      await this.actionRows().filter({ hasText: title }).first().waitFor(RETRY);
      return textsOf(this.actionRows());
    });
  }

  // What the server adds

  /** The hints on the visible lines, from the top. */
  inlayHints(): Promise<string[]> {
    // A hint is injected text, whose style is a generated rule.
    return textsOf(this.group.locator('.view-line span[class*="dyn-rule-"]'));
  }

  codeLenses(): Promise<string[]> {
    return textsOf(this.codeLensItems());
  }

  async clickCodeLens(title: Title): Promise<void> {
    // A hover may be in the way.
    await this.press("Escape");
    await this.codeLensItems().filter({ hasText: title }).first().click();
  }

  /** Shows the hover at a position and returns its text. */
  hover(line: number, column: number): Promise<string> {
    return eventually(async () => {
      await this.goTo(line, column);
      await this.runCommand("Show or Focus Hover");
      const hover = this.group.locator(".monaco-hover:visible");
      await hover.waitFor(RETRY);
      const text = (await textsOf(hover)).join("\n");
      assert.doesNotMatch(text, /^$|Loading\.\.\./);
      return text;
    });
  }

  /** The visible rows of the Problems list, which it opens. VS Code lists no hints there. */
  async problems(): Promise<string[]> {
    const panel = this.page.locator(".markers-panel");
    if (!(await panel.isVisible())) {
      await this.runCommand("Problems: Focus on Problems View");
      await panel.waitFor();
      await this.runCommand("View: Focus Active Editor Group");
    }
    const rows = await textsOf(panel.locator(".marker-message-details-container"));
    return rows.map((row) => row.replace(/\s+/g, " "));
  }

  statusBar(): Promise<string[]> {
    return textsOf(this.page.locator(".statusbar-item:visible"));
  }

  notifications(): Promise<string[]> {
    return textsOf(this.toasts.locator(".notification-list-item-message"));
  }

  pressNotificationButton(title: Title): Promise<void> {
    return this.toasts.locator(".monaco-button").filter({ hasText: title }).first().click();
  }

  followNotificationLink(title: Title): Promise<void> {
    return this.toasts.locator("a").filter({ hasText: title }).first().click();
  }

  async clearNotifications(): Promise<void> {
    await this.runCommand("Notifications: Clear All Notifications");
    await this.toasts.first().waitFor({ state: "hidden" });
  }

  async screenshot(name: string): Promise<void> {
    // Out of the way, or it raises a tooltip wherever it last clicked.
    await this.page.mouse.move(0, 0);
    await this.page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), animations: "disabled" });
  }

  private async pickAction(menu: ActionMenu, title: Title): Promise<void> {
    await this.openActions(menu, title);
    // The menu ignores clicks until the mouse has moved over it.
    await this.actionMenu.hover({ force: true });
    await this.actionRows().filter({ hasText: title }).first().click();
    await this.actionMenu.waitFor({ state: "hidden" });
  }

  private quickInputRows(): Locator {
    return this.quickInput.locator(".monaco-list-row:visible");
  }

  private actionRows(): Locator {
    return this.actionMenu.locator(".monaco-list-row.action .title");
  }

  private codeLensItems(): Locator {
    return this.group.locator(".codelens-decoration > a:visible");
  }

  private statusItem(name: string): Locator {
    return this.page.locator(`[id="status.editor.${name}"]`);
  }
}

function exactly(text: string): RegExp {
  return new RegExp(`^\\s*${text.replace(/[^\w\s]/g, "\\$&")}\\s*$`);
}

/** In reading order, which is not the order of the elements: VS Code recycles lines and rows. */
async function textsOf(locator: Locator): Promise<string[]> {
  const items = await locator.evaluateAll((elements: HTMLElement[]) =>
    elements.map((element) => {
      const { x, y } = element.getBoundingClientRect();
      return { x, y, text: element.innerText };
    }),
  );
  return items
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .map(({ text }) => text.replaceAll("\u00a0", " ").trim())
    .filter((text) => text !== "");
}
