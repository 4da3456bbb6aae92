import { findBrowser, installBrowser } from "./browser.mjs";
import { bundleForNode } from "./bundle.mjs";

await installBrowser();
process.env.CHROME_PATH = await findBrowser();
await bundleForNode({ main: "bench/main.ts" }, "lotline-bench");
await import("../lotline-bench/main.js");
