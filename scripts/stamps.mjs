import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "./run.mjs";

/** Each stamp holds a digest of what a step was made from, so the step is skipped while it holds. */
const sources = {
  "node_modules/.lotline-installed": ["package-lock.json"],
  "dist/.built": [
    "app",
    "components",
    "lib",
    "public/icons",
    "scripts",
    "next.config.ts",
    "package-lock.json",
  ],
};

export function filesIn(entry) {
  if (!statSync(path.join(root, entry)).isDirectory()) return [entry];
  return readdirSync(path.join(root, entry))
    .sort()
    .flatMap((name) => filesIn(`${entry}/${name}`));
}

export function digestOf(stamp) {
  const hash = createHash("sha256");
  for (const file of sources[stamp].flatMap(filesIn)) {
    if (/\.test\.|\/testing\//.test(file)) continue;
    hash.update(file).update(readFileSync(path.join(root, file)));
  }
  return hash.digest("hex");
}

export function isFresh(stamp) {
  const file = path.join(root, stamp);
  return existsSync(file) && readFileSync(file, "utf8") === digestOf(stamp);
}

export function writeStamp(stamp, digest = digestOf(stamp)) {
  writeFileSync(path.join(root, stamp), digest);
}
