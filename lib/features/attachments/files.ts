import { createHash } from "node:crypto";
import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import { execute } from "@/lib/engine/steps";
import { readBytes } from "@/lib/http/body";
import { Problem } from "@/lib/kernel/errors";
import insertFile from "./sql/insert-file.sql";
import readFile from "./sql/read-file.sql";

/** The audit entry keeps the digest. `content` is a secret of the command, so it is stored once. */
export const fileFields = { sha256: z.hash("sha256"), size: z.int32(), content: z.string() };
export const fileParameters = { sha256: "text", size: "integer", content: "text" } as const;
export const storeFile = execute(insertFile);

export async function readUpload(request: Request, limitBytes: number): Promise<Buffer> {
  const bytes = await readBytes(request, limitBytes).catch((error: unknown) => {
    if (!(error instanceof Problem)) throw error;
    const values = { limit: limitBytes, megabytes: limitBytes / 2 ** 20 };
    throw new Problem("attachment.too-large", values, { status: 413 });
  });
  if (bytes.length === 0) throw new Problem("attachment.empty", {}, { status: 422 });
  return bytes;
}

export function fileInput(bytes: Buffer): { sha256: string; size: number; content: string } {
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  return { sha256, size: bytes.length, content: bytes.toString("base64") };
}

/** Whatever a file holds, a browser neither guesses its type nor runs it. */
export async function fileResponse(
  database: Queries,
  sha256: string,
  headers: Record<string, string>,
): Promise<Response> {
  const [file] = await database.rows<{ content: Buffer<ArrayBuffer> }>(readFile, { sha256 });
  return new Response(file?.content, {
    headers: {
      "content-type": "application/octet-stream",
      "x-content-type-options": "nosniff",
      "content-security-policy": "sandbox; default-src 'none'",
      ...headers,
    },
  });
}

/** RFC 6266: a plain name for old programs, then the whole one, percent-encoded. */
export function downloadAs(name: string): string {
  const plain = name.replace(/[^\w .()-]/g, "_");
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}
