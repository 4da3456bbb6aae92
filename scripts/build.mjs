import { bundleServer, copyVendorFiles } from "./bundle.mjs";
import { buildDeclarations } from "./declarations.mjs";
import { run } from "./run.mjs";
import { buildServiceWorker } from "./service-worker.mjs";
import { digestOf, writeStamp } from "./stamps.mjs";

const digest = digestOf("dist/.built");
await bundleServer();
await copyVendorFiles();
// The compiler is another process, so it works while the pages build.
const declarations = buildDeclarations();
// A Turbopack build links its external modules symbolically, which does not survive packing.
run("next", ["build", "--webpack"]);
await buildServiceWorker();
await declarations;
writeStamp("dist/.built", digest);
