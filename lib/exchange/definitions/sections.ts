import { fold } from "@/lib/kernel/names";
import { limits } from "@/lib/kernel/limits";
import { pictureInput } from "./pictures";

export type Fields = Record<string, unknown>;

/** One list of a definitions file, and how its records become commands. */
export interface Section {
  name: string;
  /** The type of the command that saves one record. */
  command: string;
  /** The fields that together say which record it is. None where a plant has only one. */
  key: readonly string[];
  /** Each saving adds a revision, and a saved one is locked. */
  isRevised?: boolean;
  /** Its command takes no `version`. */
  isUnversioned?: boolean;
  /** Fields that are null in a file where the command wants them left out. */
  optional?: readonly string[];
  /** Fields that name this plant's people. They are neither exported nor imported. */
  local?: Fields;
  /** Lower ranks are saved first. Equal ones keep the file's order. */
  rank?(record: Fields, siblings: ReadonlyMap<string, Fields>): number;
  /** Where the record is not itself the command's input. It may throw a `Problem`. */
  toInput?(record: Fields): Fields;
}

const code = ["code"];
const name = ["name"];
const revised = { key: code, isRevised: true };

/** The old default must step down first. */
const defaultLast = ({ isDefault }: Fields): number => Number(isDefault === true);

/** A circle ends the count. The command then names it. */
function classDepth(record: Fields, siblings: ReadonlyMap<string, Fields>): number {
  const above = new Set<Fields>();
  let at: Fields | undefined = record;
  while (at && !above.has(at) && above.size <= limits.classDepth) {
    above.add(at);
    at = siblings.get(keyOf(classes, { kind: at.kind, code: at.parent }));
  }
  return above.size;
}

const classes: Section = {
  name: "classes",
  command: "class.define",
  key: ["kind", "code"],
  rank: classDepth,
};

/** In an order in which each needs only those before it. */
export const sections: readonly Section[] = [
  { name: "units", command: "unit.define", key: code },
  { name: "materials", command: "material.define", key: code },
  {
    name: "equipment",
    command: "equipment.define",
    key: ["path"],
    rank: ({ path }) => keyText(path).split("/").length,
  },
  {
    name: "timeZones",
    command: "site.set-time-zone",
    optional: ["site"],
    key: ["site"],
    isUnversioned: true,
  },
  { name: "storage", command: "storage.define", optional: ["blendPrefix"], key: ["location"] },
  classes,
  { name: "properties", command: "property.define", key: ["kind", "name"] },
  {
    name: "propertyValues",
    command: "property.set",
    key: ["kind", "record", "property"],
    isUnversioned: true,
    toInput: ({ property, value, ...owner }) => ({
      ...owner,
      values: { [keyText(property)]: value },
    }),
  },
  { name: "numbering", command: "numbering.define", optional: ["timeZone"], key: code },
  { name: "roles", command: "role.define", key: name },
  { name: "groups", command: "group.define", key: name, local: { members: [] } },
  { name: "scenarios", command: "scenario.define", key: code },
  { name: "stepTemplates", command: "step-template.define", ...revised },
  { name: "operations", command: "operation.define", ...revised },
  { name: "workflows", command: "workflow.define", ...revised },
  {
    name: "bills",
    command: "bill.define",
    ...revised,
    rank: (bill) => (bill.revision === undefined ? 1 + defaultLast(bill) : 0),
  },
  {
    name: "pictures",
    command: "instruction.add-picture",
    key: ["sha256"],
    isUnversioned: true,
    toInput: pictureInput,
  },
  { name: "instructions", command: "instruction.define", ...revised },
  { name: "operationInstructions", command: "instruction.assign", key: ["operation"] },
  { name: "statuses", command: "status.define", key: name },
  {
    name: "workMessages",
    command: "message.define",
    optional: ["material", "workflow", "step"],
    key: code,
  },
  { name: "gtins", command: "barcode.define-gtin", optional: ["quantity"], key: ["gtin"] },
  { name: "scanner", command: "barcode.configure", key: [] },
  { name: "barcodePatterns", command: "barcode.define-pattern", key: name },
  { name: "barcodeRules", command: "barcode.define-rule", key: name },
  { name: "printers", command: "label.define-printer", key: name, rank: defaultLast },
  { name: "labelTypes", command: "label.define-type", key: name },
  { name: "labelTemplates", command: "label.define-template", key: name, rank: defaultLast },
  { name: "tags", command: "tag.define", key: code },
  { name: "security", command: "security.configure", key: [] },
  { name: "alertRecipients", command: "alert.set-recipients", key: [], isUnversioned: true },
  { name: "trailReview", command: "audit.require-review", key: [] },
  { name: "hidden", command: "record.hide", key: ["kind", "code"], isUnversioned: true },
  // Last, so that a file's own guards do not hold up the rest of it.
  {
    name: "guards",
    command: "guard.set",
    optional: ["record"],
    key: ["action", "record"],
    rank: ({ action }) => Number(action === "guard.set"),
  },
];

function keyText(value: unknown): string {
  return typeof value === "string" ? value.trim() : "";
}

/** Equal for two spellings that the section's command takes for one record. */
export function keyOf(section: Section, record: Fields): string {
  const isUnit = section.name === "units" || record.kind === "unit";
  const parts = section.key.map((field) => {
    const text = keyText(record[field]);
    if (field === "gtin") return text.padStart(14, "0");
    const isPath = ["path", "site", "location"].includes(field);
    const plain = isPath ? text.split("/").map(keyText).join("/") : text;
    return isUnit ? plain : fold(plain);
  });
  return parts.join("\n");
}

export function nameOf(section: Section, record: Fields): string {
  const parts = section.key.map((field) => keyText(record[field])).filter(Boolean);
  return parts.join(" · ").slice(0, limits.textLength) || section.name;
}

export function sectionNamed(wanted: string): Section {
  const section = sections.find((each) => each.name === wanted);
  if (!section) throw new Error(`There is no section ${wanted}`);
  return section;
}
