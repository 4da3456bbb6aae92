import { bundleServer, copyVendorFiles } from "./bundle.mjs";
import { run } from "./run.mjs";
import { buildServiceWorker } from "./service-worker.mjs";
import { digestOf, writeStamp } from "./stamps.mjs";

const digest = digestOf("dist/.built");
await bundleServer();
await copyVendorFiles();
// A Turbopack build links its external modules symbolically, which does not survive packing.
run("next", ["build", "--webpack"]);
await buildServiceWorker();
writeStamp("dist/.built", digest);
