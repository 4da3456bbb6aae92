// Serves the sample plant with pages that reload as they are edited. Server code needs a restart.
import { bundleServer, copyVendorFiles } from "./bundle.mjs";

await bundleServer();
await copyVendorFiles();
process.env.LOTLINE_DEV = "1";
process.argv.splice(2, 0, "serve", "--demo");
await import("../dist/cli.js");
