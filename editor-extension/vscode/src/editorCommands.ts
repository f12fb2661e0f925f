import { type Disposable, type TextEditor, commands, window } from "vscode";
import type { Range } from "vscode-languageclient";
import { askForComparison } from "./comparison";
import type { Diagrams } from "./diagram";
import { REFACTORINGS } from "./refactorings";
import { type Server, protocolRange } from "./server";
import { adoptSpreadsheet } from "./spreadsheets";

/** What a command needs beside the document's `uri`; undefined if the user backs out. */
type Options = object | undefined;

/**
 * The language client owns the server's commands, `revlens.NAME`, and only while the server runs.
 * So menus offer `revlens.editor.NAME`, which fills in the argument from the active editor.
 */
const OPTIONS_BY_COMMAND: Record<string, (editor: TextEditor) => Options | Promise<Options>> = {
  optimize: (editor) => ({ range: selectedRange(editor) }),
  optimizeAsking: (editor) => ({ range: selectedRange(editor), ask: true }),
  synthesize: () => ({ choose: true, ask: true }),
  oracle: () => ({ form: "oracle" }),
  compare: () => ({ table: true }),
  compareLines: () => ({ table: true, lines: true }),
  minimize: () => ({}),
  embed: () => ({}),
  testable: () => ({}),
  compareDesigns: () => ({}),
  unprotect: () => ({}),
  faults: () => ({}),
  tests: () => ({ choose: true }),
  fewestTests: () => ({ choose: true, minimum: true }),
  verify: (editor) => askForComparison(editor.document),
  convert: () => ({ choose: true }),
  showTotals: () => ({}),
  ...Object.fromEntries(
    Object.entries(REFACTORINGS).map(([name, method]) => [
      name,
      (editor: TextEditor) => ({ method, range: selectedRange(editor) }),
    ]),
  ),
};

const VARIANTS: Record<string, string> = {
  optimizeAsking: "optimize",
  oracle: "synthesize",
  compareLines: "compare",
  fewestTests: "tests",
};

export function registerEditorCommands(server: Server, diagrams: Diagrams): Disposable[] {
  return Object.entries(OPTIONS_BY_COMMAND).map(([name, optionsFrom]) =>
    commands.registerCommand(`revlens.editor.${name}`, async () => {
      const editor = await diagrams.editorForCommand();
      if (!editor) {
        void window.showInformationMessage("Open a circuit or a cube-list first.");
        return;
      }
      if (!(await server.checkRunning())) return;

      await adoptSpreadsheet(editor.document);
      const options = await optionsFrom(editor);
      if (!options) return;
      await commands.executeCommand(`revlens.${serverCommand(name)}`, {
        uri: editor.document.uri.toString(),
        ...options,
      });
    }),
  );
}

function serverCommand(name: string): string {
  return name in REFACTORINGS ? "refactor" : (VARIANTS[name] ?? name);
}

function selectedRange({ selection }: TextEditor): Range | undefined {
  return selection.isEmpty ? undefined : protocolRange(selection);
}
