import { Disposable, type TextEditor, Uri, commands, window } from "vscode";
import type { Server } from "../server";
import type { Counterexample } from "./messages";
import { DiagramPanel, hasDiagram } from "./panel";

/** Opens the one diagram, when the user asks or the server has a failing input or faults to show. */
export class Diagrams {
  private panel: DiagramPanel | undefined;
  private readonly subscriptions: Disposable;

  constructor(
    private readonly server: Server,
    private readonly assets: Uri,
  ) {
    this.subscriptions = Disposable.from(
      commands.registerCommand("revlens.editor.showDiagram", () => this.show()),
      server.onCounterexample((found) => this.showBeside(Uri.parse(found.uri), found)),
      server.onFaults((uri) => this.showBeside(uri)),
    );
  }

  /** The editor that is meant now. While the diagram has the focus, that is the one with its circuit. */
  currentEditor(): TextEditor | undefined {
    if (this.panel?.isActive) return this.panel.editor;
    const { activeTextEditor, visibleTextEditors } = window;
    return (
      activeTextEditor ?? (visibleTextEditors.length === 1 ? visibleTextEditors[0] : undefined)
    );
  }

  /** The same for a command. The focus goes to the text, so that Undo works and no new file covers the diagram. */
  async editorForCommand(): Promise<TextEditor | undefined> {
    return this.panel?.isActive ? this.panel.showText(false) : this.currentEditor();
  }

  async showBeside(uri: Uri, counterexample?: Counterexample): Promise<void> {
    const editor =
      [window.activeTextEditor, ...window.visibleTextEditors].find(
        (each) => each?.document.uri.toString() === uri.toString(),
      ) ??
      (await window.showTextDocument(uri, {
        viewColumn: this.panel?.isOpen ? this.panel.textColumn : undefined,
        preview: false,
      }));
    if (!this.panel?.isOpen) this.panel = new DiagramPanel(this.server, this.assets, editor);
    this.panel.showBeside(editor, counterexample);
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.panel?.dispose();
  }

  private async show(): Promise<void> {
    const editor = [window.activeTextEditor, ...window.visibleTextEditors].find(hasDiagram);
    if (this.panel?.isOpen) {
      this.panel.focus();
    } else if (editor) {
      this.panel = new DiagramPanel(this.server, this.assets, editor);
    } else {
      void window.showInformationMessage("Open a circuit first.");
      return;
    }
    await this.server.checkRunning();
  }
}
