import { createHash } from "node:crypto";
import { pipeline } from "node:stream/promises";
import { constants, createGzip } from "node:zlib";
import { chunkBytes, firstLine, lengthBytes, type Part } from "./format";
import { writeWhole } from "./write-whole";

/** Writes a backup file, and gives its size. */
export function writeParts(
  file: string,
  parts: AsyncIterable<Part>,
  signal?: AbortSignal,
): Promise<number> {
  return writeWhole(file, async (append) => {
    const hash = createHash("sha256").update(firstLine);
    await append(firstLine);
    await pipeline(
      framed(parts),
      createGzip({ level: constants.Z_BEST_SPEED, chunkSize: chunkBytes }),
      async (chunks: AsyncIterable<Buffer>) => {
        for await (const chunk of chunks) {
          hash.update(chunk);
          await append(chunk);
        }
      },
      { signal },
    );
    await append(hash.digest());
  });
}

async function* framed(parts: AsyncIterable<Part>): AsyncGenerator<Buffer> {
  for await (const part of parts) {
    for await (const piece of part) {
      if (piece.length > 0) yield* [lengthOf(piece.length), piece];
    }
    yield lengthOf(0);
  }
}

function lengthOf(bytes: number): Buffer {
  const field = Buffer.alloc(lengthBytes);
  field.writeUInt32BE(bytes);
  return field;
}
