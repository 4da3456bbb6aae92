import { chunksOf, request } from "./request";

const revokeAfterMs = 60_000;
/** Without it, Excel reads a CSV file in the computer's own code page. */
const byteOrderMark = "\uFEFF";

/** Saves a route's answer once all of it has come, so that a part never passes for the whole. */
export async function saveFile(
  path: string,
  {
    body,
    signal,
    onBytes,
  }: { body?: unknown; signal: AbortSignal; onBytes?(received: number): void },
): Promise<void> {
  const sending = body !== undefined && { method: "POST", body: JSON.stringify(body) };
  const response = await request(path, { ...sending, signal });
  const type = response.headers.get("content-type") ?? "";
  // A browser can move blobs to disk, and arrays it cannot.
  const parts: Blob[] = type.startsWith("text/csv") ? [new Blob([byteOrderMark])] : [];
  let received = 0;
  for await (const chunk of chunksOf(response)) {
    parts.push(new Blob([chunk]));
    received += chunk.length;
    onBytes?.(received);
  }
  const name = response.headers.get("content-disposition")?.split("''")[1] ?? "";
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type }));
  link.download = decodeURIComponent(name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), revokeAfterMs);
}
