import { dateSchema } from "@/lib/kernel/dates";
import type { MessageValues } from "@/lib/kernel/errors";
import { nameSchema } from "@/lib/kernel/names";
import { digest, gs1IdentityOf } from "../identifiers";
import type { EventLine, ImportedEvent, LotFacts, Role } from "../import/schemas";
import { agreedCode, countUnit, unitOf } from "../units";
import { contentOf } from "./content";
import {
  isFields,
  listOf,
  lotLists,
  optional,
  readIdentifier,
  readName,
  readQuantity,
  readTime,
  refuse,
  shown,
  type Fields,
} from "./fields";

export type Note = (code: string, values?: MessageValues) => void;
type Meaning = Omit<ImportedEvent, "file" | "row">;

const actions = ["ADD", "OBSERVE", "DELETE"];
const commonFields = `type eventTime eventTimeZoneOffset recordTime eventID errorDeclaration
  certificationInfo bizStep disposition persistentDisposition readPoint bizLocation ilmd
  bizTransactionList sourceList destinationList sensorElementList @context`;
const fieldsByType = new Map(
  Object.entries({
    ObjectEvent: "action epcList quantityList",
    AggregationEvent: "action parentID childEPCs childQuantityList",
    TransformationEvent:
      "transformationID inputEPCList inputQuantityList outputEPCList outputQuantityList",
  }).map(([type, own]) => [type, new Set(`${commonFields} ${own}`.split(/\s+/))]),
);

/** What an event means here, or nothing if it is of no use. Only the fields used are checked. */
export function readEvent(event: unknown, note: Note): Meaning | undefined {
  if (!isFields(event)) return refuse("not-event", "event", event);
  const type = readName(event.type, "type");
  const known = fieldsByType.get(type);
  if (!known) return void note("unused", { type });
  for (const field of Object.keys(event)) {
    if (!known.has(field) && !field.includes(":")) note("unknown-field", { field: shown(field) });
  }

  const time = readTime(event);
  const customer = optional(readName, event, "lotline:customer");
  const lines = linesOf(event, customer ? "shipped" : "seen", note);
  if (lines.length === 0) return void note("no-lots", { type });
  const id = optional(readIdentifier, event, "eventID");
  const transformation = optional(readIdentifier, event, "transformationID");
  const content = lines.map((line) => JSON.stringify(line)).sort();
  return {
    key: digest([type, time, transformation, content, id ?? contentOf(event)]),
    id,
    time,
    isDeclaration: event.errorDeclaration != null || undefined,
    transformation,
    name: optional(readName, event, "lotline:name"),
    customer,
    reference: optional(readName, event, "lotline:reference"),
    facts: isFields(event.ilmd) ? factsOf(event.ilmd, lines.length) : undefined,
    lines,
  };
}

/** How many lots an event names, told before the work of reading them. */
export function sizeOf(event: unknown): number {
  const lists = Object.entries(isFields(event) ? event : {}).map(([name, list]) =>
    lotLists.test(name) && Array.isArray(list) ? list.length : 0,
  );
  const total = lists.reduce((sum, length) => sum + length, 0);
  return Math.max(total, 1);
}

function linesOf(event: Fields, objectRole: Role, note: Note): EventLine[] {
  const listed = (role: Role, epcs: string, quantities: string): EventLine[] => [
    ...listOf(event, epcs).map((epc) => instanceLine(role, readIdentifier(epc, epcs))),
    ...classLines(event, role, quantities, note),
  ];
  if (event.type === "TransformationEvent") {
    const inputs = listed("input", "inputEPCList", "inputQuantityList");
    const outputs = listed("output", "outputEPCList", "outputQuantityList");
    if (!event.transformationID && (inputs.length === 0 || outputs.length === 0)) note("one-sided");
    return [...inputs, ...outputs];
  }

  const action = actions.find((each) => each === event.action);
  if (!action) return refuse("action", "action", event.action);
  if (event.type === "ObjectEvent") return listed(objectRole, "epcList", "quantityList");

  const isUnpacking = action === "DELETE";
  const children = listed(isUnpacking ? "unpacked" : "packed", "childEPCs", "childQuantityList");
  if (action === "OBSERVE" && !event.parentID) {
    return children.map((line) => ({ ...line, role: "seen" }));
  }
  const role = isUnpacking && children.length === 0 ? "emptied" : "parent";
  return [{ role, lot: readIdentifier(event.parentID, "parentID") }, ...children];
}

/** Senders also put whole batches in lists of EPCs, so only a true serial counts as one. */
function instanceLine(role: Role, lot: string): EventLine {
  return gs1IdentityOf(lot)?.isSerial
    ? { role, lot, quantity: "1", unit: countUnit }
    : { role, lot };
}

function classLines(event: Fields, role: Role, list: string, note: Note): EventLine[] {
  const agreed = new Map(
    listOf(event, "lotline:units")
      .filter(isFields)
      .map(({ epcClass, "lotline:unit": unit }) => [epcClass, readName(unit, "lotline:unit")]),
  );
  return listOf(event, list).map((element) => {
    const fields = isFields(element) ? element : {};
    const lot = readIdentifier(fields.epcClass, `${list}.epcClass`);
    const quantity = optional(readQuantity, fields, "quantity");
    if (!quantity) return { role, lot };
    if (!quantity.isExact) note("rounded");
    const code = optional(readName, fields, "uom");
    const unit = (code === agreedCode && agreed.get(lot)) || unitOf(code);
    return { role, lot, quantity: quantity.text, unit };
  });
}

/** A value that does not fit is left out, as the rest of an event's master data is. */
function factsOf(ilmd: Fields, lots: number): LotFacts {
  const nameIn = (field: string): string | undefined => nameSchema.safeParse(ilmd[field]).data;
  return {
    name: lots === 1 ? nameIn("lotline:name") : undefined,
    material: nameIn("lotline:material"),
    number: nameIn("cbvmda:lotNumber"),
    expires: dateSchema.safeParse(nameIn("cbvmda:itemExpirationDate")?.slice(0, 10)).data,
  };
}
