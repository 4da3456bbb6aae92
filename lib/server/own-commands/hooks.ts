// Node.js module hooks. They run on a thread of their own, so this file is bundled by itself.
import { readFile } from "node:fs/promises";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

export interface HookData {
  /** The commands folder, ending in a slash. */
  folderUrl: string;
  packageUrl: string;
}

let settings: HookData;

export const initialize: InitializeHook<HookData> = (data) => {
  settings = data;
};

/** `lotline` is always the running copy, whatever is installed near the data folder. */
export const resolve: ResolveHook = (specifier, context, next) =>
  specifier === "lotline"
    ? { url: settings.packageUrl, shortCircuit: true }
    : next(specifier, context);

export const load: LoadHook = async (url, context, next) => {
  const isOwn = url.startsWith(settings.folderUrl);
  const isDependency = url.slice(settings.folderUrl.length).includes("node_modules/");
  if (url.startsWith("file:") && url.endsWith(".sql")) {
    const file = fileURLToPath(url);
    const statement = { name: path.basename(file, ".sql"), text: await readText(file) };
    const source = `export default ${JSON.stringify(statement)};`;
    return { format: "module", source, shortCircuit: true };
  }
  if (!isOwn || isDependency || !/\.m?js$/i.test(url)) return next(url, context);
  // A data folder has no package.json to say that its .js files are modules.
  return { format: "module", source: await readText(fileURLToPath(url)), shortCircuit: true };
};

/** Windows editors and shells save UTF-8 with a mark, or UTF-16. */
async function readText(file: string): Promise<string> {
  const bytes = await readFile(file);
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${path.basename(file)} is not saved as UTF-8`);
  }
}
