import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { readdir, realpath } from "node:fs/promises";
import { register } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Feature } from "@/lib/features/feature";
import { errorCode, errorText } from "@/lib/kernel/errors";
import { checkModules } from "./check";
import type { HookData } from "./hooks";
import { brokenModule, readModule, type OwnModule } from "./module";

/** Imports and checks the modules in `<data folder>/commands`, in the order of their names. */
export async function loadOwnModules(
  dataFolder: string,
  builtIn: readonly Feature[],
): Promise<OwnModule[]> {
  const folder = path.join(dataFolder, "commands");
  const files = await moduleFiles(folder);
  if (files.length === 0) return [];

  const data: HookData = {
    folderUrl: `${pathToFileURL(await realpath(folder)).href}/`,
    packageUrl: new URL("index.js", import.meta.url).href,
  };
  register(new URL("command-hooks.js", import.meta.url), { data });

  const modules: OwnModule[] = [];
  for (const file of files) {
    try {
      modules.push(readModule(file, await import(pathToFileURL(file).href)));
    } catch (error) {
      throw brokenModule(file, errorText(error) + lineOf(file, error));
    }
  }
  checkModules(modules, builtIn);
  return modules;
}

async function moduleFiles(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((error: unknown) => {
    if (["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "")) return [];
    throw brokenModule(folder, error);
  });
  const files = names
    .filter((name) => !/^[._]/.test(name))
    .sort()
    .map((name) => path.join(folder, name));
  // Passing over it would leave the plant without a command that it thinks it has.
  const unsupported = files.find((file) => /(?<!\.d)\.(cjs|[cm]?ts)$/i.test(file));
  if (unsupported) throw brokenModule(unsupported, "only .js and .mjs modules can be loaded");
  return files.filter((file) => /\.m?js$/i.test(file));
}

function lineOf(file: string, error: unknown): string {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const thrownAt = stack.split(`${pathToFileURL(file).href}:`)[1]?.match(/^\d+/)?.[0];
  const line = thrownAt ?? (error instanceof SyntaxError ? syntaxErrorLine(file) : undefined);
  return line ? ` (line ${line})` : "";
}

/** The error from `import()` has no position, but Node's own check prints one. */
function syntaxErrorLine(file: string): string | undefined {
  const { stderr } = spawnSync(process.execPath, ["--check", "--input-type=module"], {
    input: readFileSync(file),
    encoding: "utf8",
  });
  return stderr.match(/^\[stdin\]:(\d+)/m)?.[1];
}
