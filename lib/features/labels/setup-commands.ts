import { defineCommand } from "@/lib/engine/define";
import { execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { ownTypeInput, prefixInput, printableTypes, printerInput, templateInput } from "./schemas";
import findOwnType from "./sql/find-own-type.sql";
import readPrefix from "./sql/read-prefix.sql";
import readPrinter from "./sql/read-printer.sql";
import readTemplate from "./sql/read-template.sql";
import readType from "./sql/read-type.sql";
import savePrefix from "./sql/save-prefix.sql";
import savePrinter from "./sql/save-printer.sql";
import saveTemplate from "./sql/save-template.sql";
import saveType from "./sql/save-type.sql";
import templateProblems from "./sql/template-problems.sql";
import typeProblems from "./sql/type-problems.sql";
import unknownPrinters from "./sql/unknown-printers.sql";

const shared = {
  name: "text",
  is_default: "boolean",
  disabled: "boolean",
  version: "integer",
} as const;

export const defineType = defineCommand({
  type: "label.define-type",
  right: "plant.define",
  input: ownTypeInput,
  parameters: {
    name: "text",
    subject: "text",
    fields: "jsonb",
    printable_types: "jsonb",
    version: "integer",
  },
  bind: (input) => ({ ...input, printable_types: printableTypes }),
  // The templates' lock, since each is checked against the other.
  locks: () => editing("label-template"),
  steps: [
    guardVersion(readType, "name"),
    refuseIfAny(typeProblems, ["label.type-in-use", "label.property-unknown"]),
    execute(saveType),
    auditChange(readType, "label-type", "name"),
  ],
  changes: "change.entries",
  output: { name: "name", version: "saved.version" },
});

export const defineTemplate = defineCommand({
  type: "label.define-template",
  right: "plant.define",
  input: templateInput,
  parameters: { ...shared, layout: "jsonb", printers: rows({ name: "text" }) },
  bind: (input) => ({
    ...input,
    is_default: input.isDefault && !input.disabled,
    printers: input.printers.map((name) => ({ name })),
  }),
  locks: () => editing("label-template"),
  steps: [
    guardVersion(readTemplate, "name"),
    refuseIfAny(unknownPrinters, "label.printer-unknown"),
    fetchOne("own_type", findOwnType, { name: "text", fields: "jsonb" }),
    refuseIfAny(templateProblems, ["label.type-unknown", "label.field-unknown"]),
    execute(saveTemplate),
    auditChange(readTemplate, "label-template", "name"),
  ],
  changes: "change.entries",
  output: { name: "name", version: "saved.version" },
});

export const definePrinter = defineCommand({
  type: "label.define-printer",
  right: "plant.define",
  input: printerInput,
  parameters: { ...shared, host: "text", port: "integer", dpi: "integer" },
  bind: (input) => ({ ...input, is_default: input.isDefault && !input.disabled }),
  locks: () => editing("label-printer"),
  steps: [
    guardVersion(readPrinter, "name"),
    execute(savePrinter),
    auditChange(readPrinter, "label-printer", "name"),
  ],
  changes: "change.entries",
  output: { name: "name", version: "saved.version" },
});

export const setPrefix = defineCommand({
  type: "label.set-prefix",
  right: "plant.define",
  input: prefixInput.refine(
    ({ prefix, firstSerial }) => prefix.length + String(firstSerial).length <= 16,
    { path: ["firstSerial"], error: "has more digits than this prefix leaves in an SSCC" },
  ),
  parameters: {
    prefix: "text",
    extension_digit: "integer",
    first_serial: "bigint",
    version: "integer",
  },
  bind: (input) => ({
    ...input,
    extension_digit: input.extensionDigit,
    first_serial: input.firstSerial,
  }),
  locks: () => editing("sscc"),
  steps: [
    guardVersion(readPrefix, "prefix"),
    execute(savePrefix),
    auditChange(readPrefix, "company-prefix", "prefix"),
  ],
  changes: "change.entries",
  output: { prefix: "prefix", version: "saved.version" },
});
