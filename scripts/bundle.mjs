import { chmod, cp, readFile, rm } from "node:fs/promises";
import path from "node:path";
import { build } from "esbuild";
import { root } from "./run.mjs";
import { sqlModule } from "./sql-loader.mjs";

const sqlFiles = {
  name: "sql",
  setup(bundler) {
    bundler.onLoad({ filter: /\.sql$/ }, async ({ path: file }) => ({
      contents: sqlModule(file, await readFile(file, "utf8")),
    }));
  },
};

/** Bundles our own code for Node.js. Packages stay outside, and what is imported lazily stays so. */
export async function bundleForNode(entryPoints, outdir = "dist") {
  await build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20",
    packages: "external",
    plugins: [sqlFiles],
  });
}

export async function bundleServer() {
  await rm(path.join(root, "dist"), { recursive: true, force: true });
  await bundleForNode({
    cli: "lib/cli/main.ts",
    index: "lib/package/index.ts",
    client: "lib/package/client.ts",
    "command-hooks": "lib/server/own-commands/hooks.ts",
  });
  await chmod(path.join(root, "dist/cli.js"), 0o755);
}

/** Tablets may have no way to the internet, so Lotline serves all that they load. */
export async function copyVendorFiles() {
  await rm(path.join(root, "public/vendor"), { recursive: true, force: true });
  await cp(
    path.join(root, "node_modules/zxing-wasm/dist/reader/zxing_reader.wasm"),
    path.join(root, "public/vendor/zxing_reader.wasm"),
  );
}
