import { readBytes } from "@/lib/http/body";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Source } from "../format";

/** The files of a multipart form, or else the whole body as one file. */
export async function readUploads(request: Request, name = "file"): Promise<Source[]> {
  const bytes = await readBytes(request, limits.importFileBytes);
  if (bytes.length === 0) throw new Problem("transfer.no-file");
  const type = request.headers.get("content-type") ?? "";
  if (!/^multipart\/form-data/i.test(type)) return [{ name, bytes }];

  const body = bytes as Uint8Array<ArrayBuffer>;
  const form = await new Response(body, { headers: { "content-type": type } })
    .formData()
    .catch(() => {
      throw new Problem("transfer.broken-form");
    });
  const sources: Source[] = [];
  for (const [field, part] of form) {
    // An option that was passed over, such as a dry run, would do harm.
    if (typeof part === "string") {
      throw new Problem("transfer.not-a-file", { field: printable(field) });
    }
    sources.push({ name: printable(part.name), bytes: Buffer.from(await part.arrayBuffer()) });
  }
  return sources;
}

function printable(name: string): string {
  return name.slice(0, limits.nameLength).replace(/[\p{Cc}\p{Cs}]/gu, "\uFFFD");
}
