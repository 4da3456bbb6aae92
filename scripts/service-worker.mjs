import { cp, readFile } from "node:fs/promises";
import path from "node:path";
import { build } from "esbuild";
import { root } from "./run.mjs";
import { filesIn } from "./stamps.mjs";

/** Lists all that the build made, and bundles the worker that keeps it for offline use. */
export async function buildServiceWorker() {
  const revision = await readFile(path.join(root, ".next/BUILD_ID"), "utf8");
  const pages = filesIn(".next/server/app")
    .filter((file) => file.endsWith(".html") && !file.includes("/_"))
    .map((file) => file.slice(".next/server/app".length, -".html".length));
  for (const page of pages) {
    const payload = path.join(root, `.next/server/app${page}.rsc`);
    await cp(payload, path.join(root, `public/vendor/pages${page}.rsc`));
  }

  const versioned = [
    ...pages.map((page) => (page === "/index" ? "/" : page)),
    ...["public/icons", "public/vendor"]
      .flatMap(filesIn)
      .map((file) => file.slice("public".length)),
    "/manifest.webmanifest",
  ];
  // These have a hash in their name. The API's folder holds an empty chunk with brackets in its path.
  const hashed = filesIn(".next/static")
    .filter((file) => !file.includes("/api/"))
    .map((file) => file.replace(".next", "/_next"));

  await build({
    absWorkingDir: root,
    entryPoints: ["lib/sync/client/service-worker.ts"],
    outfile: "public/sw.js",
    bundle: true,
    minify: true,
    define: {
      "process.env.NODE_ENV": '"production"',
      PRECACHED: JSON.stringify([
        ...versioned.map((url) => ({ url, revision })),
        ...hashed.map((url) => ({ url, revision: null })),
      ]),
    },
  });
}
