import { setImmediate as yieldToOthers } from "node:timers/promises";
import { SaxesParser, type SaxesTagNS } from "saxes";
import { Problem, type MessageValues } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Source } from "../format";
import { lineEnds, roughText, textPieces } from "./decode";
import type { XmlElement } from "./element";

export interface XmlRecord {
  element: XmlElement;
  /** From the root down, with attributes but no children or text. */
  ancestors: readonly XmlElement[];
}

/** Asked as each element opens outside a record, when it has its name and attributes only. */
export type IsRecord = (element: XmlElement, ancestors: readonly XmlElement[]) => boolean;

/** Gives each record whole, in the file's order. Nothing outside a record is kept. */
export async function* readXml(source: Source, isRecord: IsRecord): AsyncGenerator<XmlRecord> {
  if (source.bytes.length > limits.importFileBytes) {
    throw new Problem("xml.too-large", { file: source.name, limit: limits.importFileBytes });
  }
  const reader = new RecordReader(source.name, isRecord);
  for (const text of textPieces(source)) {
    yield* reader.write(text);
    await yieldToOthers();
  }
  reader.close();
}

const prologBytes = 64 * 1024;

/** The root's name, namespace and attributes, or nothing if the file does not start as XML. */
export function rootOf({ bytes }: Source): XmlElement | undefined {
  const text = roughText(bytes.subarray(0, prologBytes)).trimStart();
  if (!text.startsWith("<")) return undefined;
  let root: XmlElement | undefined;
  const parser = new SaxesParser({ xmlns: true });
  // Faults are passed over here, so that the format's own reader gets to name them.
  parser.on("error", () => undefined);
  parser.on("opentag", (tag) => (root ??= elementOf(tag, parser.line)));
  for (let at = 0; !root && at < text.length; at += 512) parser.write(text.slice(at, at + 512));
  return root;
}

const noAttributes = Object.freeze(Object.create(null) as Record<string, string>);
const declarations = "http://www.w3.org/2000/xmlns/";

function elementOf(tag: SaxesTagNS, line: number): XmlElement {
  let attributes: Record<string, string> | undefined;
  for (const { local, uri, value } of Object.values(tag.attributes)) {
    if (uri === declarations) continue;
    attributes ??= Object.create(null) as Record<string, string>;
    if (uri === "" || !(local in attributes)) attributes[local] = value;
  }
  return {
    name: tag.local,
    namespace: tag.uri,
    attributes: attributes ?? noAttributes,
    children: [],
    text: "",
    line,
  };
}

class RecordReader {
  private readonly parser = new SaxesParser({ xmlns: true });
  private readonly open: XmlElement[] = [];
  private finished: XmlRecord[] = [];
  /** How many ancestors the open record has. */
  private recordDepth: number | undefined;
  private nodes = 0;
  private tagLine = 1;
  private blankLines = 0;
  private hasBegun = false;

  constructor(
    private readonly file: string,
    private readonly isRecord: IsRecord,
  ) {
    const { parser } = this;
    parser.on("error", ({ message }) => {
      const reason = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 120);
      this.refuse(reason === "undefined entity" ? "entity" : "malformed", { reason });
    });
    parser.on("opentagstart", () => {
      this.tagLine = this.line;
      if (this.recordDepth === undefined) this.nodes = 0;
      this.count();
    });
    parser.on("attribute", () => this.count());
    parser.on("opentag", (tag) => this.enter(elementOf(tag, this.tagLine)));
    parser.on("text", (text) => this.addText(text));
    parser.on("cdata", (text) => this.addText(text));
    parser.on("closetag", () => this.leave());
  }

  write(piece: string): XmlRecord[] {
    // Blank lines above the declaration are not XML, but pasted documents have them.
    const text = this.hasBegun ? piece : piece.trimStart();
    this.blankLines += lineEnds(piece.slice(0, piece.length - text.length));
    this.hasBegun ||= text !== "";
    this.finished = [];
    this.parser.write(text);
    return this.finished;
  }

  close(): void {
    this.parser.close();
  }

  private get line(): number {
    return this.parser.line + this.blankLines;
  }

  private refuse(code: string, values: MessageValues): never {
    throw new Problem(`xml.${code}`, { file: this.file, line: this.line, ...values });
  }

  private count(): void {
    const limit = limits.xmlRecordNodes;
    if (++this.nodes > limit) this.refuse("record-too-large", { limit });
  }

  private enter(element: XmlElement): void {
    const { open } = this;
    if (open.length >= limits.xmlDepth) this.refuse("too-deep", { limit: limits.xmlDepth });
    if (this.recordDepth !== undefined) open.at(-1)?.children.push(element);
    else if (this.isRecord(element, open)) this.recordDepth = open.length;
    open.push(element);
  }

  private addText(text: string): void {
    const element = this.open.at(-1);
    if (element && this.recordDepth !== undefined) element.text += text;
  }

  private leave(): void {
    const element = this.open.pop();
    if (!element) return;
    element.text = element.text.trim();
    if (this.open.length !== this.recordDepth) return;
    this.recordDepth = undefined;
    this.finished.push({ element, ancestors: [...this.open] });
  }
}
