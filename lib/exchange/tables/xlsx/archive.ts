import zlib from "node:zlib";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";

export interface Part {
  /** Unpacked, as the directory states it. Reading fails past it. */
  size: number;
  read(): AsyncIterable<Buffer>;
}

const endSignature = Buffer.from("504b0506", "hex");
const entrySignature = 0x02014b50;
const seeZip64 = 0xffff_ffff;
const mostParts = 0xffff;
const pieceBytes = 64 * 1024;

export function damaged(file: string): Problem {
  return new Problem("table.damaged", { file });
}

/** A zip file's parts by their names in lower case. Nothing is unpacked until it is read. */
export function openArchive(file: string, bytes: Buffer): Map<string, Part> {
  const parts = new Map<string, Part>();
  let unpacked = 0;
  try {
    let at = directoryStart(bytes);
    for (let count = 0; bytes.readUInt32LE(at) === entrySignature; count++) {
      if (count > mostParts) throw damaged(file);
      const entry = readEntry(bytes, at);
      parts.set(entry.name, { size: entry.size, read: () => unpack(file, entry) });
      unpacked += entry.size;
      at = entry.next;
    }
  } catch (error) {
    // An offset that points outside the file.
    throw error instanceof RangeError ? damaged(file) : error;
  }
  if (unpacked > limits.importUnpackedBytes) {
    throw new Problem("table.unpacks-too-large", { file, limit: limits.importUnpackedBytes });
  }
  return parts;
}

function directoryStart(bytes: Buffer): number {
  const end = bytes.lastIndexOf(endSignature);
  if (end < 0) throw new RangeError("no directory");
  const start = bytes.readUInt32LE(end + 16);
  if (start !== seeZip64) return start;
  return Number(bytes.readBigUInt64LE(Number(bytes.readBigUInt64LE(end - 12)) + 48));
}

interface Entry {
  name: string;
  isStored: boolean;
  checksum: number;
  size: number;
  packed: Buffer;
  next: number;
}

function readEntry(bytes: Buffer, at: number): Entry {
  const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
  const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
  // Numbers that do not fit their place follow each other in the extra field with the id 1.
  let wide = nameEnd;
  while (wide < extraEnd - 4 && bytes.readUInt16LE(wide) !== 1) {
    wide += 4 + bytes.readUInt16LE(wide + 2);
  }
  const [size = 0, packedSize = 0, header = 0] = [24, 20, 42].map((offset) => {
    const value = bytes.readUInt32LE(at + offset);
    return value === seeZip64 ? Number(bytes.readBigUInt64LE((wide += 8) - 4)) : value;
  });
  const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
  return {
    name: bytes
      .toString("utf8", at + 46, nameEnd)
      .replaceAll("\\", "/")
      .toLowerCase(),
    isStored: bytes.readUInt16LE(at + 10) === 0,
    checksum: bytes.readUInt32LE(at + 16),
    size,
    packed: bytes.subarray(start, start + packedSize),
    next: extraEnd + bytes.readUInt16LE(at + 32),
  };
}

async function* unpack(file: string, entry: Entry): AsyncGenerator<Buffer> {
  const pieces = entry.isStored
    ? sliced(entry.packed)
    : zlib.createInflateRaw({ chunkSize: pieceBytes }).end(entry.packed);
  let size = 0;
  let checksum = 0;
  try {
    for await (const piece of pieces as AsyncIterable<Buffer>) {
      if ((size += piece.length) > entry.size) break;
      // Node.js has had it since 20.15.
      checksum = "crc32" in zlib ? zlib.crc32(piece, checksum) : entry.checksum;
      yield piece;
    }
  } catch {
    throw damaged(file);
  }
  if (size !== entry.size || checksum !== entry.checksum) throw damaged(file);
}

function* sliced(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += pieceBytes) yield bytes.subarray(at, at + pieceBytes);
}
