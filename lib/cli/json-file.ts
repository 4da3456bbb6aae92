import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { fileErrorText, Problem } from "@/lib/kernel/errors";
import { parseJson } from "@/lib/kernel/json";
import { limits } from "@/lib/kernel/limits";

/** Stops one byte past the limit, so that a pipe is bounded as well as a file. */
export async function readJsonFile(file: string): Promise<unknown> {
  const limit = limits.requestBytes;
  const bytes = await buffer(createReadStream(file, { end: limit })).catch((error: unknown) => {
    throw new Problem("file.unreadable", { file, reason: fileErrorText(error) });
  });
  if (bytes.length > limit) throw new Problem("request.too-large", { limit });
  return parseJson(bytes);
}
