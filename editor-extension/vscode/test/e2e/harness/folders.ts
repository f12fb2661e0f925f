import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";

export type Settings = Record<string, unknown>;

const BASE_SETTINGS: Settings = {
  // In a browser VS Code saves as you type, which would hide a file that is left unsaved.
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "git.enabled": false,
  "workbench.editor.enablePreview": false,
  "workbench.startupEditor": "none",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
};

/** What VS Code sees on disk: its profile and the folder that it has open. */
export class Folders {
  readonly profile: string;
  readonly workspace: string;
  private settings = BASE_SETTINGS;

  constructor(root: string) {
    this.profile = join(root, "profile");
    this.workspace = join(root, "workspace");
  }

  read(file: string): Promise<string> {
    return readFile(join(this.workspace, file), "utf8");
  }

  write(file: string, text: string): Promise<void> {
    return writeWithParents(join(this.workspace, file), text);
  }

  /** VS Code takes up the folders that it finds there before its first start. */
  addToExtensions(file: string, text: string): Promise<void> {
    return writeWithParents(join(this.profile, "extensions", file), text);
  }

  /** Changes the machine's settings, the one file of them that a running code-server watches. */
  configure(changes: Settings): Promise<void> {
    this.settings = { ...this.settings, ...changes };
    return writeWithParents(
      join(this.profile, "Machine/settings.json"),
      JSON.stringify(this.settings),
    );
  }
}

async function writeWithParents(path: string, text: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
}
