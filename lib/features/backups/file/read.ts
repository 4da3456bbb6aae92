import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { pipeline } from "node:stream";
import { buffer, json } from "node:stream/consumers";
import { createGunzip } from "node:zlib";
import { fileErrorText, Problem } from "@/lib/kernel/errors";
import {
  checksumBytes,
  chunkBytes,
  contentsSchema,
  firstLinePattern,
  formatVersion,
  lengthBytes,
  type Contents,
} from "./format";

export interface OpenBackup {
  contents: Contents;
  /** The next file or table. Read each to its end. */
  nextPart(): AsyncGenerator<Buffer>;
  /** Fails unless the stream ends here, and soundly. */
  finish(): Promise<void>;
  close(): void;
}

/** The first line and the format that it names, if the file is a backup. */
export async function formatOf(file: string): Promise<[line: string, format: number] | undefined> {
  const start = await buffer(createReadStream(file, { end: 31 }));
  const found = start.toString("latin1").match(firstLinePattern);
  return found ? [found[0], Number(found[1])] : undefined;
}

/** Checks the whole file before it gives any of it. */
export async function openBackup(file: string): Promise<OpenBackup> {
  const body = await checkedBody(file).catch((error: unknown) => {
    if (error instanceof Problem) throw error;
    throw new Problem("file.unreadable", { file, reason: fileErrorText(error) });
  });
  const damaged = (): Problem => new Problem("backup.damaged", { file });
  const unpacked = createGunzip({ chunkSize: chunkBytes });
  pipeline(createReadStream(file, body), unpacked, () => {});
  const chunks = unpacked[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  let held: Buffer = Buffer.alloc(0);

  async function hasMore(): Promise<boolean> {
    if (held.length > 0) return true;
    const { value } = await chunks.next().catch(() => Promise.reject(damaged()));
    held = value ?? held;
    return value !== undefined;
  }

  async function* take(bytes: number): AsyncGenerator<Buffer> {
    for (let left = bytes; left > 0;) {
      if (!(await hasMore())) throw damaged();
      const piece = held.subarray(0, left);
      held = held.subarray(piece.length);
      left -= piece.length;
      yield piece;
    }
  }

  async function* nextPart(): AsyncGenerator<Buffer> {
    for (;;) {
      const field: Buffer[] = [];
      for await (const piece of take(lengthBytes)) field.push(piece);
      const length = Buffer.concat(field).readUInt32BE();
      if (length === 0) return;
      yield* take(length);
    }
  }

  const close = (): void => void unpacked.destroy();
  const parsed = contentsSchema.safeParse(await json(nextPart()).catch(() => undefined));
  if (!parsed.success) {
    close();
    throw damaged();
  }
  return {
    contents: parsed.data,
    nextPart,
    async finish() {
      if (await hasMore()) throw damaged();
    },
    close,
  };
}

/** Where the gzip stream lies, both ends included. */
async function checkedBody(file: string): Promise<{ start: number; end: number }> {
  const [line, format] = (await formatOf(file)) ?? [];
  if (!line || !format) throw new Problem("backup.not-a-backup", { file });
  if (format > formatVersion) {
    throw new Problem("backup.newer-format", { file, format, supported: formatVersion });
  }
  const end = (await stat(file)).size - checksumBytes - 1;
  if (end < line.length) throw new Problem("backup.damaged", { file });
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(file, { end })) hash.update(chunk as Buffer);
  const stated = await buffer(createReadStream(file, { start: end + 1 }));
  if (!hash.digest().equals(stated)) throw new Problem("backup.damaged", { file });
  return { start: line.length, end };
}
