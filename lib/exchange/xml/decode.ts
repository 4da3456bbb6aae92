import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { Problem } from "@/lib/kernel/errors";
import { markedEncoding } from "../byte-order-mark";
import type { Source } from "../format";

const pieceBytes = 64 * 1024;
const declaration = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]{1,40})["']/;
const western = /^(iso[-_]?8859-1|latin-?1|(windows|cp)-?1252|(us-)?ascii)$/i;

function evidentEncoding(bytes: Buffer): string | undefined {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  if (bytes[0] === 0) return "UTF-16BE";
  return bytes[1] === 0 ? "UTF-16LE" : undefined;
}

/** Enough to tell a format by: it never fails, and may get accented letters wrong. */
export function roughText(bytes: Buffer): string {
  return iconv.decode(bytes, evidentEncoding(bytes) ?? "UTF-8");
}

/** The bytes outrank the declaration, which editors leave as it was when they save another way. */
function encodingOf({ name, bytes }: Source): string {
  const evident = evidentEncoding(bytes);
  if (evident) return evident;
  const declared = declaration.exec(bytes.toString("latin1", 0, 1024))?.[1];
  if (!declared || /^(utf-?(8|16|32)|ucs-?2|unicode)/i.test(declared)) return "UTF-8";
  if (western.test(declared)) return isUtf8(bytes) ? "UTF-8" : "Windows-1252";
  if (/^(hex|base64|binary)$/i.test(declared) || !iconv.encodingExists(declared)) {
    throw new Problem("xml.unknown-encoding", { file: name, encoding: declared });
  }
  return declared;
}

/** A document's text, a piece at a time and without its byte-order mark. */
export function* textPieces(source: Source): Generator<string> {
  const { name, bytes } = source;
  const encoding = encodingOf(source);
  const decoder = iconv.getDecoder(encoding);
  let isSound: boolean | undefined;
  let line = 1;
  for (let at = 0; at < bytes.length; at += pieceBytes) {
    let text = decoder.write(bytes.subarray(at, at + pieceBytes));
    if (at + pieceBytes >= bytes.length) text += decoder.end() ?? "";
    const damage = text.indexOf("\uFFFD");
    if (damage >= 0 && !(isSound ??= encoding === "UTF-8" && isUtf8(bytes))) {
      line += lineEnds(text.slice(0, damage));
      throw new Problem("xml.bad-encoding", { file: name, line, encoding });
    }
    line += lineEnds(text);
    yield text;
  }
}

export function lineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
