import { Problem } from "@/lib/kernel/errors";
import { parseJson } from "@/lib/kernel/json";

/** Stops reading as soon as the limit is passed, whatever length the sender declared. */
export async function readBytes(request: Request, limitBytes: number): Promise<Buffer> {
  const tooLarge = new Problem("request.too-large", { limit: limitBytes }, { status: 413 });
  if (Number(request.headers.get("content-length")) > limitBytes) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > limitBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readJson(request: Request, limitBytes: number): Promise<unknown> {
  return parseJson(await readBytes(request, limitBytes));
}
