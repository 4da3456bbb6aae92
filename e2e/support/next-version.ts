import { cp, readdir, readFile, rename, symlink, writeFile } from "node:fs/promises";
import path from "node:path";

const checkout = path.resolve(import.meta.dirname, "../..");

/**
 * Copies the build into `folder` as a later release would differ from it: a new build id, and every
 * script under a new address, so that the old ones are gone. Gives the path of its command line.
 */
export async function copyAsNextVersion(folder) {
  const isKept = (file) => !/\.next\/(cache|dev|trace)|dist\/types|\.(map|nft\.json)$/.test(file);
  for (const entry of ["dist", ".next", "public", "package.json"]) {
    const options = { recursive: true, filter: isKept };
    await cp(path.join(checkout, entry), path.join(folder, entry), options);
  }
  const oldId = await readFile(path.join(folder, ".next/BUILD_ID"), "utf8");
  const newId = "n".repeat(oldId.length);
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || !/BUILD_ID|\.(js|json|html|rsc)$/.test(entry.name)) continue;
    const file = path.join(entry.parentPath, entry.name);
    const text = await readFile(file, "utf8");
    const changed = text.replaceAll(oldId, newId).replaceAll("static/chunks", "static/pieces");
    if (changed !== text) await writeFile(file, changed);
  }
  const files = path.join(folder, ".next/static");
  await rename(path.join(files, "chunks"), path.join(files, "pieces"));
  await rename(path.join(files, oldId), path.join(files, newId));
  await symlink(path.join(checkout, "node_modules"), path.join(folder, "node_modules"));
  return path.join(folder, "dist/cli.js");
}
