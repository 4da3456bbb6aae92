import { createHmac, randomBytes } from "node:crypto";
import { secondMs } from "@/lib/kernel/dates";

const keptMs = 15 * secondMs;
const processKey = randomBytes(32);
const marks = new Set<string>();

function markOf(hash: string, password: string): string {
  return createHmac("sha256", processKey).update(`${hash}\n${password}`).digest("base64");
}

/** A tablet sends a password again at once to register its keys, which need not cost a second hash. */
export function rememberChecked(hash: string, password: string): void {
  const mark = markOf(hash, password);
  marks.add(mark);
  setTimeout(() => marks.delete(mark), keptMs).unref();
}

export function wasJustChecked(hash: string, password: string): boolean {
  return marks.has(markOf(hash, password));
}
