import { StringDecoder } from "node:string_decoder";
import { SaxesParser } from "saxes";
import { limits } from "@/lib/kernel/limits";
import { damaged, type Part } from "./archive";

export type Attributes = Record<string, string | undefined>;

/** Element names come without their prefix. */
export interface Scanner {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** Asked after each piece, with the share that has been read. */
  isDone?(share: number): boolean;
}

/** A cell holds at most 32,767 characters, so no workbook has this much between two tags. */
const longestStretch = 1024 * 1024;

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Reads a part's XML as it is unpacked. Nothing is kept, and no entity is expanded. */
export async function scan(file: string, part: Part, scanner: Scanner): Promise<void> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const decoder = new StringDecoder("utf8");
  let depth = 0;
  let stretch = 0;
  parser.on("error", () => {
    throw damaged(file);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > limits.xmlDepth) throw damaged(file);
    stretch = 0;
    scanner.open(local(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    scanner.close?.(local(name));
  });
  parser.on("text", (text) => scanner.text?.(text));
  parser.on("cdata", (text) => scanner.text?.(text));

  let read = 0;
  for await (const piece of part.read()) {
    if ((stretch += piece.length) > longestStretch) throw damaged(file);
    parser.write(decoder.write(piece));
    if (scanner.isDone?.((read += piece.length) / part.size)) return;
  }
  parser.close();
}

/** Gathers a cell's or shared string's text, without the pronunciation that may come with it. */
export class TextGatherer {
  private text = "";
  private isOpen = false;
  private isPhonetic = false;

  constructor(private readonly file: string) {}

  open(name: string): void {
    if (name === "rPh") this.isPhonetic = true;
    this.isOpen = (name === "t" || name === "v") && !this.isPhonetic;
  }

  add(text: string): void {
    if (this.isOpen) this.text += text;
    if (this.text.length > longestStretch) throw damaged(this.file);
  }

  close(name: string): void {
    if (name === "rPh") this.isPhonetic = false;
    this.isOpen = false;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    // The format writes what XML cannot hold as `_xHHHH_`.
    return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
  }
}
