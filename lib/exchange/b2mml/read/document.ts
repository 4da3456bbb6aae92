import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Place, Plan } from "../../definitions/plan";
import type { Source } from "../../format";
import type { XmlElement } from "../../xml/element";
import { readXml, rootOf } from "../../xml/read-xml";
import { quoted } from "../values";
import { checkSpans, checkValues } from "./check";
import type { Contents, Header } from "./contents";
import { Part } from "./part";
import { readHeader, readRequest } from "./requests";
import { readClass, readEquipment, readLot, readMaterial } from "./resources";

type Reader = (part: Part, into: Contents, header: Header) => void;

const readers = new Map<string, Reader>([
  ["Equipment", (part, into) => readEquipment(part, into)],
  ["EquipmentClass", (part, into) => readClass(part, into)],
  ["MaterialClass", (part, into) => readClass(part, into)],
  ["MaterialDefinition", readMaterial],
  ["MaterialLot", readLot],
  ["MaterialSubLot", readLot],
  ["ProductionRequest", readRequest],
  ["OperationsRequest", readRequest],
]);
const blocks = [
  "EquipmentInformation",
  "MaterialInformation",
  "ProductionSchedule",
  "OperationsSchedule",
];
const verbs = ["Sync", "Process", "Change", "Show", "Cancel"];
/** The first group is the verb of a message, and the second its noun. */
const importable = new RegExp(
  `^(${verbs.join("|")})?(${[...blocks, ...readers.keys()].join("|")})$`,
);

export function isB2mml(source: Source): boolean {
  const root = rootOf(source);
  if (!root) return false;
  return root.namespace ? /b2mml|batchml/i.test(root.namespace) : importable.test(root.name);
}

interface Block {
  /** None around a record that is the whole document. */
  element: XmlElement | undefined;
  /** Holds all but its records. */
  part: Part;
  header: Header;
}

export async function readDocument(source: Source, into: Contents, plan: Plan): Promise<void> {
  const reader = new DocumentReader(source.name, into, plan);
  for await (const { element, ancestors } of readXml(source, (each, above) =>
    reader.isRecord(each, above),
  )) {
    reader.read(element, ancestors);
  }
  reader.finish();
}

class DocumentReader {
  private namespace = "";
  private isCancelled = false;
  private block: Block | undefined;
  private readonly unread = new Map<string, { count: number; at: Place; isExtension: boolean }>();

  constructor(
    private readonly file: string,
    private readonly into: Contents,
    private readonly plan: Plan,
  ) {}

  isRecord({ name, namespace }: XmlElement, ancestors: readonly XmlElement[]): boolean {
    if (ancestors.length > 0) {
      return namespace !== this.namespace || !(name === "DataArea" || blocks.includes(name));
    }
    const [, verb, noun] = importable.exec(name) ?? [];
    if (!noun) throw new Problem("b2mml.not-importable", { file: this.file, name: quoted(name) });
    this.namespace = namespace;
    this.isCancelled = verb === "Cancel";
    return readers.has(name);
  }

  read(element: XmlElement, ancestors: readonly XmlElement[]): void {
    const { plan } = this;
    const part = new Part(element, this.file, this.namespace);
    const block = this.blockOf(ancestors.at(-1));
    const read = part.isExtension ? undefined : readers.get(part.name);
    if (!part.isExtension) checkValues(part, plan);

    if (!read) {
      if (part.isExtension) this.tally(block.part, part);
      else if (verbs.includes(part.name)) this.isCancelled ||= saysDelete(element);
      else if (part.name !== "ApplicationArea") this.keep(block, part);
    } else if (this.isCancelled && !part.name.endsWith("Request")) {
      plan.fault("b2mml.cancel", { name: part.name }, part.at);
    } else {
      block.header.isCancelled = this.isCancelled;
      plan.attempt(part.at, () => {
        read(part, this.into, block.header);
        for (const [parent, inner] of part.unread()) this.tally(parent, inner);
      });
    }
  }

  finish(): void {
    this.closeBlock();
    for (const [name, { count, at, isExtension }] of this.unread) {
      this.plan.note(isExtension ? "b2mml.extension" : "b2mml.unread", { name, count }, at);
    }
  }

  private keep({ part: block }: Block, part: Part): void {
    // A block's own elements are few. Past that, they are some other kind of record.
    if (block.parts.length < limits.smallSetRows) block.parts.push(part);
    else this.tally(block, part);
  }

  private blockOf(element: XmlElement | undefined): Block {
    if (this.block && this.block.element === element) return this.block;
    this.closeBlock();
    const bare = { name: "", namespace: "", attributes: {}, children: [], text: "", line: 1 };
    const part = new Part(element ?? bare, this.file, this.namespace);
    return (this.block = { element, part, header: {} });
  }

  private closeBlock(): void {
    if (!this.block) return;
    const { part, header } = this.block;
    checkSpans(part, this.plan);
    readHeader(part, header);
    for (const [parent, inner] of part.unread()) this.tally(parent, inner);
  }

  private tally(parent: Part, { name, at, isExtension }: Part): void {
    const path = quoted(`${parent.name}/${name}`);
    const earlier = this.unread.get(path);
    if (earlier) earlier.count++;
    else if (this.unread.size <= limits.pageRows)
      this.unread.set(path, { count: 1, at, isExtension });
  }
}

function saysDelete({ attributes, children }: XmlElement): boolean {
  return /^delete/i.test(attributes.actionCode ?? "") || children.some(saysDelete);
}
