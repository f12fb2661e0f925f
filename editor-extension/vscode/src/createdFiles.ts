import { posix } from "node:path";
import { Uri, commands, workspace } from "vscode";
import { CancellationToken, type WindowMiddleware } from "vscode-languageclient";

const VIEWERS: Record<string, string> = {
  ".md": "vscode.markdown.preview.editor",
  ".svg": "imagePreview.previewEditor",
};

/**
 * The server makes a file by creating it empty, editing it and showing it, and VS Code leaves that
 * edit unsaved. Only a file that is empty on disk is saved here, so nothing can be overwritten.
 * A report or a picture is shown rendered.
 */
export const showCreatedFile: WindowMiddleware["showDocument"] = async (params, show) => {
  const uri = Uri.parse(params.uri);
  const document = workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
  if (uri.scheme === "file" && document?.isDirty && (await workspace.fs.stat(uri)).size === 0) {
    await document.save();
  }
  const viewer = VIEWERS[posix.extname(uri.path)];
  if (viewer && (await showRendered(uri, viewer))) return { success: true };
  const result = await show(params, CancellationToken.None);
  return "success" in result ? result : { success: false };
};

/** False if the user has switched off VS Code's viewer. */
async function showRendered(uri: Uri, viewer: string): Promise<boolean> {
  try {
    // Unlike the preview command, this gives each report a tab of its own.
    await commands.executeCommand("vscode.openWith", uri, viewer, {
      preview: false,
    });
    return true;
  } catch {
    return false;
  }
}
