import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";

function policy(scriptHashes: string[]): string {
  return [
    "default-src 'none'",
    // The barcode reader is WebAssembly.
    ["script-src 'self' 'wasm-unsafe-eval'", ...scriptHashes].join(" "),
    // Dialogs and printed labels make style elements as they open.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    ...["connect", "font", "manifest", "worker"].map((kind) => `${kind}-src 'self'`),
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/**
 * Gives the Content-Security-Policy for a path. Pages are static and cached on tablets, so a nonce
 * cannot work: each page names the hashes of the inline scripts that the build put in it.
 */
export async function contentPolicies(pagesFolder: string): Promise<(pathname: string) => string> {
  const policies = new Map<string, string>();
  for (const file of await readdir(pagesFolder, { recursive: true })) {
    if (!file.endsWith(".html")) continue;
    const html = await readFile(path.join(pagesFolder, file), "utf8");
    const hashes = [...html.matchAll(/<script(?![^>]*\ssrc=)[^>]*>(.*?)<\/script>/gs)].map(
      ([, script = ""]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    );
    const page = `/${file.slice(0, -".html".length).replaceAll(path.sep, "/")}`;
    policies.set(page === "/index" ? "/" : page, policy(hashes));
  }
  const otherwise = policies.get("/_not-found") ?? policy([]);
  return (pathname) => policies.get(pathname) ?? otherwise;
}
