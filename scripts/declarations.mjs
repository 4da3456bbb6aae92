import { execFile } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { root } from "./run.mjs";
import { filesIn } from "./stamps.mjs";

const folder = "dist/types";
const ownImport = /(?<=from "|import\("|import ")(?:@\/lib\/|\.\.?\/)[^"]+/g;

/** Writes the types of what the package exports. `npm test` checks them, so this does not. */
export async function buildDeclarations() {
  const compiler = path.join(root, "node_modules/typescript/bin/tsc");
  await promisify(execFile)(process.execPath, [compiler, "-p", "tsconfig.package.json"], {
    cwd: root,
  });
  for (const file of filesIn(folder)) {
    const text = await readFile(path.join(root, file), "utf8");
    const portable = text.replace(ownImport, (specifier) => `${relativeTo(file, specifier)}.js`);
    await writeFile(path.join(root, file), portable);
  }
}

/** A consumer knows nothing of the `@/` alias, and under Node's rules needs the extension too. */
function relativeTo(file, specifier) {
  if (specifier.startsWith(".")) return specifier;
  const target = specifier.replace("@/lib", folder);
  return `./${path.posix.relative(path.posix.dirname(file), target)}`;
}
