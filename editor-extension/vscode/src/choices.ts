import { window } from "vscode";
import type { ClientCapabilities, LanguageClient } from "vscode-languageclient/node";

interface Choice {
  title: string;
  items: { label: string; description: string; detail?: string }[];
}

/** Lets the server ask with a quick pick. Other clients get a message with one button an item. */
export function offerChoices(client: LanguageClient): void {
  client.registerFeature({
    fillClientCapabilities(capabilities: ClientCapabilities) {
      capabilities.experimental = {
        revlensChoose: true,
        revlensDiagram: true,
        revlensReports: true,
        revlensSearch: true,
      };
    },
    initialize: () => undefined,
    getState: () => ({ kind: "static" }),
    clear: () => undefined,
  });
  client.onRequest("revlens/choose", async ({ title, items }: Choice) => {
    // The list may have taken a while to compute, so a stray click must not lose it.
    const picked = await window.showQuickPick(items, {
      title,
      ignoreFocusOut: true,
      matchOnDescription: true,
    });
    return picked ? items.indexOf(picked) : null;
  });
}
