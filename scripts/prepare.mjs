// npm runs this after installing in a checkout, before packing, and on installing from a git URL.
// Only the last two need a build.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { root, run } from "./run.mjs";
import { isFresh, writeStamp } from "./stamps.mjs";

const isInstall = ["ci", "install", "uninstall", "update"].includes(process.env.npm_command);
const isInCheckout =
  realpathSync(process.env.npm_config_local_prefix ?? root) === realpathSync(root);

if (isInstall && isInCheckout) {
  const hasDevTools = existsSync(path.join(root, "node_modules/esbuild"));
  if (hasDevTools) writeStamp("node_modules/.lotline-installed");
} else if (!isFresh("dist/.built")) {
  run("node", ["scripts/build.mjs"], { stdio: ["ignore", 2, 2] });
}
