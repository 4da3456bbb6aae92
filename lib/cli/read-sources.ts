import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { Source } from "@/lib/exchange/format";
import { fileErrorText, Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";

/** The files of one import, which share the limit on its size. */
export async function readSources(files: readonly string[]): Promise<Source[]> {
  const limit = limits.importFileBytes;
  const sources: Source[] = [];
  let bytesLeft: number = limit;
  for (const file of files) {
    const chunks: Buffer[] = [];
    try {
      if ((await stat(file)).size > bytesLeft) bytesLeft = -1;
      // A pipe has no size, so the reading itself stops one byte past the limit.
      else for await (const chunk of createReadStream(file, { end: bytesLeft })) chunks.push(chunk);
    } catch (error) {
      throw new Problem("file.unreadable", { file, reason: fileErrorText(error) });
    }
    const bytes = Buffer.concat(chunks);
    bytesLeft -= bytes.length;
    if (bytesLeft < 0) throw new Problem("transfer.too-large", { file, limit });
    sources.push({ name: file, bytes });
  }
  return sources;
}
