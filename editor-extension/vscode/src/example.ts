import { existsSync } from "node:fs";
import { cp } from "node:fs/promises";
import { basename, join } from "node:path";
import {
  type Disposable,
  type ExtensionContext,
  Uri,
  ViewColumn,
  commands,
  window,
  workspace,
} from "vscode";
import type { Diagrams } from "./diagram";
import { hasDiagram } from "./diagram/panel";

const FIRST = "templates.real";
const GREETED = "greeted";

/** Opens an example with its diagram: on request, and on the first start if nothing else is open. */
export function registerExamples(context: ExtensionContext, diagrams: Diagrams): Disposable {
  async function open(name: unknown): Promise<void> {
    const file = await fileOf(context, typeof name === "string" ? basename(name) : FIRST);
    // A tab that holds no text, such as the walkthrough's, stays in sight.
    const beside = window.tabGroups.activeTabGroup.activeTab && !window.activeTextEditor;
    const editor = await window.showTextDocument(file, {
      viewColumn:
        window.visibleTextEditors[0]?.viewColumn ??
        (beside ? ViewColumn.Beside : ViewColumn.Active),
      preview: false,
    });
    // Beside the walkthrough there is no room for a third column, and one of its steps opens the diagram.
    if (!beside && hasDiagram(editor)) await diagrams.showBeside(file);
  }

  if (!context.globalState.get(GREETED)) {
    void context.globalState.update(GREETED, true);
    const wantsGreetings = workspace
      .getConfiguration("workbench.welcomePage")
      .get("walkthroughs.openOnInstall");
    if (wantsGreetings && window.tabGroups.all.every(({ tabs }) => tabs.length === 0))
      void open(FIRST);
  }
  return commands.registerCommand("revlens.editor.openExample", open);
}

/** The open folder's own, if that is the examples. Otherwise a copy, so that new files have a folder to go to. */
async function fileOf(context: ExtensionContext, name: string): Promise<Uri> {
  const own = workspace.workspaceFolders
    ?.map(({ uri }) => uri.fsPath)
    .find((folder) => basename(folder) === "examples" && existsSync(join(folder, name)));
  if (own) return Uri.file(join(own, name));
  const copies = join(context.globalStorageUri.fsPath, "examples");
  await cp(context.asAbsolutePath("target/dist/examples"), copies, {
    recursive: true,
    force: false,
  });
  return Uri.file(join(copies, name));
}
