import { isUtf8 } from "node:buffer";
import chardet from "chardet";
import iconv from "iconv-lite";
import { Problem } from "@/lib/kernel/errors";
import { markedEncoding } from "../byte-order-mark";
import { shown, type Findings } from "./findings";

const western = "Windows-1252";
const sampleBytes = 4096;

/** A file as UTF-8. A byte-order mark outranks `asked`, so one option can serve a mix of files. */
export function decode(file: string, bytes: Buffer, findings: Findings, asked?: string): Buffer {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? asked ?? detect(file, bytes);
  const isAsIs = /^utf-?8$/i.test(encoding) && isUtf8(bytes);
  const utf8 = isAsIs ? bytes.subarray(marked ? 3 : 0) : converted(file, bytes, encoding);
  if (utf8.includes(0)) throw new Problem("table.not-text", { file });
  if (encoding === western && !asked) {
    findings.note("encoding", { file, sample: foreignWord(bytes, western) });
  }
  // Old DOS programs end a file with Ctrl-Z.
  return utf8.at(-1) === 0x1a ? utf8.subarray(0, -1) : utf8;
}

function converted(file: string, bytes: Buffer, encoding: string): Buffer {
  const text = iconv.decode(bytes, encoding);
  const isCut = encoding.startsWith("UTF-16") && bytes.length % 2 === 1;
  const damage = isCut ? text.length : text.indexOf("\uFFFD");
  if (damage < 0 || text.includes("\0")) return Buffer.from(text);
  let line = 1;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text) && lineEnd.lastIndex <= damage;) line++;
  throw new Problem("table.bad-encoding", { file, line, encoding });
}

/** The first word that is not plain ASCII, which shows whether an encoding is the right one. */
export function foreignWord(bytes: Buffer, encoding: string): string {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const text = iconv.decode(bytes.subarray(Math.max(first - 20, 0), first + 60), encoding);
  return shown(/\w{0,20}[^\p{ASCII}]\p{L}{0,20}/u.exec(text)?.[0] ?? "");
}

function detect(file: string, bytes: Buffer): string {
  const zeros = bytes.subarray(0, sampleBytes).reduce((all, byte) => all + Number(byte === 0), 0);
  if (zeros > Math.min(bytes.length, sampleBytes) / 5) {
    return bytes.indexOf(0) % 2 === 0 ? "UTF-16BE" : "UTF-16LE";
  }
  if (isUtf8(bytes)) return "UTF-8";
  if (zeros > 0) throw new Problem("table.not-text", { file });

  const raw = bytes.toString("latin1");
  // Accented letters in UTF-8 beside bytes that are not: a damaged file, not a legacy one.
  const hasUtf8 = /[\xC2\xC3][\x80-\xBF]/.test(raw);
  // Western words have few accented letters in a row, and other scripts have little else.
  const otherScript = raw.search(/[\x80-\xFF]{4}/);
  if (otherScript >= 0) {
    const guess = chardet.detect(bytes.subarray(otherScript, otherScript + sampleBytes));
    throw new Problem("table.unknown-encoding", { file, guess: guess ?? "Windows-1251" });
  }
  return hasUtf8 ? "UTF-8" : western;
}
