import { run } from "./run.mjs";
import { isFresh } from "./stamps.mjs";

// It needs the packages but no build, and standard output is kept for its results.
if (!isFresh("node_modules/.lotline-installed")) {
  run("npm", ["ci", "--include=dev"], { stdio: ["ignore", 2, 2] });
}
const { bundleForNode } = await import("./bundle.mjs");
await bundleForNode({ main: "lib/simulator/main.ts" }, "lotline-simulator");
await import("../lotline-simulator/main.js");
