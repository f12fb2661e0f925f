import {
  type ExtensionContext,
  StatusBarAlignment,
  type TextEditor,
  commands,
  window,
} from "vscode";
import type { Diagrams } from "./diagram";
import { type Server, protocolRange } from "./server";

interface Status {
  text: string;
  detail: string;
}

/** Just left of the cursor's position, whose priority is 100.5. */
const PRIORITY = 101;

/** Shows the active document's totals, and the cost of its selected gates. */
export function registerStatusBar(
  server: Server,
  diagrams: Diagrams,
): ExtensionContext["subscriptions"] {
  const totals = new StatusItem(
    "totals",
    "RevLens Totals",
    PRIORITY,
    diagrams,
    async ({ document }) => {
      const status = await server.ask<Status>("revlens/status", { uri: document.uri.toString() });
      // Another program's file has no totals, and gets no button or menu of ours either.
      await commands.executeCommand("setContext", "revlens.readsActiveFile", status !== null);
      return status;
    },
  );
  totals.item.command = "revlens.editor.showTotals";

  const selected = new StatusItem(
    "selected",
    "RevLens Selection",
    PRIORITY + 1,
    diagrams,
    (editor) => {
      const selections = editor.selections.filter((each) => !each.isEmpty).map(protocolRange);
      const uri = editor.document.uri.toString();
      return selections.length > 0
        ? server.ask<Status>("revlens/status", { uri, selections })
        : null;
    },
  );

  const updateBoth = () => Promise.all([totals.update(), selected.update()]);
  return [
    totals.item,
    selected.item,
    server.onDidChangeAnswers(updateBoth),
    window.onDidChangeActiveTextEditor(updateBoth),
    window.onDidChangeTextEditorSelection(() => selected.update()),
  ];
}

class StatusItem {
  readonly item;
  private asking = false;
  private stale = false;

  constructor(
    id: string,
    name: string,
    priority: number,
    private readonly diagrams: Diagrams,
    private readonly ask: (editor: TextEditor) => Promise<Status | null> | null,
  ) {
    this.item = window.createStatusBarItem(id, StatusBarAlignment.Right, priority);
    this.item.name = name;
  }

  /** One request at a time, so that dragging a selection cannot flood the server. */
  async update(): Promise<void> {
    this.stale = true;
    if (this.asking) return;
    this.asking = true;
    while (this.stale) {
      this.stale = false;
      const editor = this.diagrams.currentEditor();
      this.show(editor ? await this.ask(editor) : null);
    }
    this.asking = false;
  }

  private show(status: Status | null): void {
    if (!status) {
      this.item.hide();
      return;
    }
    this.item.text = status.text;
    this.item.tooltip = status.detail;
    this.item.show();
  }
}
