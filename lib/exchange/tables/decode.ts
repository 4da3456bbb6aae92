import { isUtf8 } from "node:buffer";
import chardet from "chardet";
import iconv from "iconv-lite";
import { Problem } from "@/lib/kernel/errors";
import { shown } from "./faults";
import type { Remark } from "./table";

const byteOrderMarks = [
  ["efbbbf", "UTF-8"],
  ["fffe0000", "UTF-32LE"],
  ["0000feff", "UTF-32BE"],
  ["fffe", "UTF-16LE"],
  ["feff", "UTF-16BE"],
] as const;
const workbookSignatures = ["504b0304", "d0cf11e0"];
const western = "Windows-1252";
const sampleBytes = 4096;

/** A file's text. A byte-order mark outranks `asked`, so one option can serve a mix of files. */
export function decode(file: string, bytes: Buffer, notes: Remark[], asked?: string): string {
  const start = bytes.toString("hex", 0, 4);
  if (workbookSignatures.includes(start)) throw new Problem("table.workbook", { file });
  const marked = byteOrderMarks.find(([mark]) => start.startsWith(mark))?.[1];
  const encoding = marked ?? asked ?? detect(file, bytes);
  const text = iconv.decode(bytes, encoding);
  if (text.includes("\0")) throw new Problem("table.not-text", { file });

  const isCut = encoding.startsWith("UTF-16") && bytes.length % 2 === 1;
  const damage = isCut ? text.length : text.indexOf("\uFFFD");
  if (damage >= 0 && !(encoding === "UTF-8" && isUtf8(bytes))) {
    const line = text.slice(0, damage).split(/\r\n?|\n/).length;
    throw new Problem("table.bad-encoding", { file, line, encoding });
  }
  if (encoding === western && !asked) {
    const sample = /\w{0,20}[^\p{ASCII}]\p{L}{0,20}/u.exec(text)?.[0] ?? "";
    notes.push({ code: "encoding", values: { file, sample: shown(sample) } });
  }
  // Old DOS programs end a file with Ctrl-Z.
  return text.endsWith("\u001A") ? text.slice(0, -1) : text;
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
