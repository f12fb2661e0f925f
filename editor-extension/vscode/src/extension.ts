import { existsSync } from "node:fs";
import { type ExtensionContext, Uri, commands, workspace } from "vscode";
import { Diagrams } from "./diagram";
import { registerEditorCommands } from "./editorCommands";
import { registerExamples } from "./example";
import { RESTART_COMMAND, Server } from "./server";
import { JAVA_HOME_SETTING } from "./java";
import { registerStatusBar } from "./statusBar";

let server: Server | undefined;

export function activate(context: ExtensionContext): void {
  const runtime = context.asAbsolutePath("target/dist/runtime");
  server = new Server(
    context.asAbsolutePath("target/dist/revlens.jar"),
    existsSync(runtime) ? runtime : undefined,
  );
  const restart = server.restart.bind(server);

  const diagrams = new Diagrams(server, Uri.joinPath(context.extensionUri, "target/dist/webview"));

  context.subscriptions.push(
    diagrams,
    ...registerEditorCommands(server, diagrams),
    ...registerStatusBar(server, diagrams),
    registerExamples(context, diagrams),
    commands.registerCommand(RESTART_COMMAND, restart),
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration(JAVA_HOME_SETTING)) await restart();
    }),
  );
  void restart();
}

export async function deactivate(): Promise<void> {
  await server?.dispose();
}
