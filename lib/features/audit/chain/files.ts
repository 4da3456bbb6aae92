import { randomBytes, randomUUID } from "node:crypto";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import { errorCode, fileErrorText, Problem } from "@/lib/kernel/errors";

const headSchema = z.object({
  position: z.int().min(1),
  mac: z.string().regex(/^[0-9a-f]{64}$/),
  sealedAt: z.iso.datetime(),
  /** Every entry from a transaction before this one is sealed. */
  sealedBelow: z.string().regex(/^\d+$/),
});
/** The latest link that this data folder has seen. Without it, a removed tail leaves no trace. */
export type Head = z.output<typeof headSchema>;

export const keyFile = (folder: string): string => path.join(folder, "audit", "chain.key");
export const headFile = (folder: string): string => path.join(folder, "audit", "head.json");

export function readKey(folder: string): Promise<Buffer | undefined> {
  return read(keyFile(folder), (text) => Buffer.from(text.trim(), "hex"));
}

export async function createKey(folder: string): Promise<Buffer> {
  const key = randomBytes(32);
  await replace(keyFile(folder), key.toString("hex"));
  return key;
}

export function readHead(folder: string): Promise<Head | undefined> {
  return read(headFile(folder), (text) => headSchema.parse(JSON.parse(text)));
}

export function writeHead(folder: string, head: Head): Promise<void> {
  return replace(headFile(folder), JSON.stringify(head));
}

async function read<Value>(
  file: string,
  parse: (text: string) => Value,
): Promise<Value | undefined> {
  try {
    return parse(await readFile(file, "utf8"));
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw new Problem("file.unreadable", { file, reason: fileErrorText(error) }, { status: 500 });
  }
}

/** A power cut leaves the old file or the new, never a part. */
async function replace(file: string, text: string): Promise<void> {
  await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  const draft = `${file}.${randomUUID()}`;
  try {
    await writeFile(draft, `${text}\n`, { flag: "wx", mode: 0o600, flush: true });
    await rename(draft, file);
  } catch (error) {
    // On a full disk, each try would leave a draft behind.
    await rm(draft, { force: true });
    throw error;
  }
}
