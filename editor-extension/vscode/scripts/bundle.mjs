// Gathers what the extension runs, its own code and the server's jar, in target/dist.
import { copyFile, cp, rm, writeFile } from "node:fs/promises";
import { build } from "esbuild";
import { noticesFor } from "./notices.mjs";

await rm("target/dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outdir: "target/dist",
  bundle: true,
  external: ["vscode"],
  platform: "node",
  target: "node20",
  metafile: true,
});
await build({
  entryPoints: ["webview/diagram.ts", "webview/diagram.css"],
  outdir: "target/dist/webview",
  bundle: true,
  target: "chrome120",
});
await copyFile("../../server/target/revlens.jar", "target/dist/revlens.jar");
await cp("../../examples", "target/dist/examples", { recursive: true });
await writeFile(
  "target/dist/THIRD-PARTY-NOTICES.txt",
  await noticesFor(Object.keys(metafile.inputs)),
);
