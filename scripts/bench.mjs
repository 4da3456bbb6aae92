import { bundleForNode } from "./bundle.mjs";

await bundleForNode({ main: "bench/main.ts" }, "lotline-bench");
await import("../lotline-bench/main.js");
