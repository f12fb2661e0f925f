import { posix } from "node:path";
import {
  Disposable,
  Selection,
  type TextEditor,
  TextEditorRevealType,
  type Uri,
  ViewColumn,
  type WebviewPanel,
  commands,
  window,
  workspace,
} from "vscode";
import { type Server, protocolRange } from "../server";
import type { Area, Counterexample, FromPage, Slice, ToPage } from "./messages";
import { isCircuit } from "../languages";
import { pageFor } from "./page";

export function hasDiagram(editor: TextEditor | undefined): editor is TextEditor {
  return (
    editor !== undefined &&
    isCircuit(editor.document) &&
    ["file", "untitled"].includes(editor.document.uri.scheme)
  );
}

/** The diagram's tab. It follows the active circuit, and passes the page's requests on. */
export class DiagramPanel {
  private readonly panel: WebviewPanel;
  private counterexample: Counterexample | undefined;
  private closed = false;

  constructor(
    private readonly server: Server,
    assets: Uri,
    public editor: TextEditor,
  ) {
    this.panel = window.createWebviewPanel(
      "revlens.diagram",
      titleFor(editor),
      // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- columns are numbers
      { viewColumn: this.textColumn + 1, preserveFocus: true },
      { enableScripts: true, localResourceRoots: [assets], retainContextWhenHidden: true },
    );
    const subscriptions = Disposable.from(
      this.panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message)),
      window.onDidChangeActiveTextEditor((active) => {
        if (hasDiagram(active)) this.follow(active);
      }),
      window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === this.editor) this.post({ type: "stale", cursorMoved: true });
      }),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.editor.document && contentChanges.length > 0)
          this.post({ type: "edited" });
      }),
      server.onDidChangeAnswers(() => {
        this.post({ type: "stale", cursorMoved: false });
      }),
    );
    this.panel.onDidDispose(() => {
      this.closed = true;
      subscriptions.dispose();
      // The manifest locks the diagram's column. VS Code never closes its last one, which would stay locked and empty.
      if (window.tabGroups.all.length === 1)
        void commands.executeCommand("workbench.action.unlockEditorGroup");
    });
    this.panel.webview.html = pageFor(this.panel.webview, assets);
  }

  get isOpen(): boolean {
    return !this.closed;
  }

  get isActive(): boolean {
    return this.isOpen && this.panel.active;
  }

  /** The group of the text, which is where another circuit belongs. */
  get textColumn(): ViewColumn {
    return this.editor.viewColumn ?? ViewColumn.One;
  }

  focus(): void {
    this.panel.reveal();
  }

  showBeside(editor: TextEditor, counterexample: Counterexample | undefined): void {
    this.follow(editor);
    this.reset(counterexample);
    const coversText = this.panel.viewColumn === editor.viewColumn;
    this.panel.reveal(coversText ? ViewColumn.Beside : undefined, true);
  }

  dispose(): void {
    this.panel.dispose();
  }

  private follow(editor: TextEditor): void {
    const isOther = editor.document !== this.editor.document;
    this.editor = editor;
    this.panel.title = titleFor(editor);
    if (isOther) this.reset(undefined);
  }

  private reset(counterexample: Counterexample | undefined): void {
    // Kept for a page that is still loading.
    this.counterexample = counterexample;
    this.post({ type: "reset", counterexample });
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case "ready":
        this.reset(this.counterexample);
        break;
      case "focusText":
        await this.showText(false);
        break;
      case "export":
        await this.showText(false);
        await commands.executeCommand("revlens.editor.convert");
        break;
      case "fetch": {
        let slice: Slice | null = null;
        try {
          if (message.select !== undefined) await this.select(message.select);
          slice = await this.fetch(message.area, message.flipped);
        } finally {
          this.post({ type: "slice", slice });
        }
      }
    }
  }

  private fetch(area: Area, flipped?: string[]): Promise<Slice | null> {
    return this.server.ask<Slice>("revlens/diagram", {
      uri: this.editor.document.uri.toString(),
      selection: protocolRange(this.editor.selection),
      flipped,
      ...area,
    });
  }

  private async select(column: number): Promise<void> {
    const slice = await this.fetch({
      columns: { from: column, to: column + 1 },
      wires: { from: 0, to: 0 },
    });
    const span = slice?.columns[0]?.span;
    if (!span) return;
    if (!window.visibleTextEditors.includes(this.editor)) await this.showText(true);
    const selection = new Selection(span.line, span.column, span.endLine, span.endColumn);
    this.editor.selection = selection;
    this.editor.revealRange(selection, TextEditorRevealType.InCenterIfOutsideViewport);
  }

  async showText(preserveFocus: boolean): Promise<TextEditor> {
    const coversDiagram = this.textColumn === this.panel.viewColumn;
    this.editor = await window.showTextDocument(this.editor.document, {
      viewColumn: coversDiagram ? ViewColumn.Beside : this.textColumn,
      preserveFocus,
    });
    return this.editor;
  }

  private post(message: ToPage): void {
    if (!this.closed) void this.panel.webview.postMessage(message);
  }
}

function titleFor({ document }: TextEditor): string {
  return `Diagram: ${posix.basename(document.uri.path)}`;
}
