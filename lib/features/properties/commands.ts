import { defineCommand } from "@/lib/engine/define";
import { defineExtension, type Extension } from "@/lib/engine/extension";
import { configured, execute, fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows, type Values } from "@/lib/engine/values";
import { may } from "@/lib/kernel/actor";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { requireUnit } from "../units/steps";
import {
  propertyInput,
  readings,
  setInput,
  valuesSchema,
  type PropertyValues,
  type RecordKind,
} from "./schemas";
import describeValues from "./sql/describe-values.sql";
import findOwner from "./sql/find-owner.sql";
import missingOnReceipt from "./sql/missing-on-receipt.sql";
import missingOnRun from "./sql/missing-on-run.sql";
import ownerProblems from "./sql/owner-problems.sql";
import passToOutputs from "./sql/pass-to-outputs.sql";
import passToParts from "./sql/pass-to-parts.sql";
import planValues from "./sql/plan-values.sql";
import propertyInUse from "./sql/property-in-use.sql";
import readProperty from "./sql/read-property.sql";
import receivedOwner from "./sql/received-owner.sql";
import restampRun from "./sql/restamp-run.sql";
import saveProperty from "./sql/save-property.sql";
import saveValues from "./sql/save-values.sql";
import valueProblems from "./sql/value-problems.sql";

export const defineProperty = defineCommand({
  type: "property.define",
  right: "plant.define",
  input: propertyInput,
  parameters: {
    kind: "text",
    name: "text",
    type: "text",
    unit: "text",
    applies_to: rows({ code: "text" }),
    visible: "boolean",
    required: "boolean",
    retired: "boolean",
    version: "integer",
  },
  bind: (input) => ({ ...input, applies_to: input.appliesTo.map((code) => ({ code })) }),
  locks: () => editing("property"),
  steps: [
    guardVersion(readProperty, "name"),
    requireUnit("unit"),
    refuseIfAny(propertyInUse, "property.in-use"),
    execute(saveProperty),
    auditChange(readProperty, "property", "name"),
  ],
  changes: "change.entries",
  output: { name: "name", version: "saved.version" },
});

const sentColumns = { name: "text", value: "text", amount: "numeric", types: "jsonb" } as const;

const ownerColumns = {
  record: "text",
  kind: "text",
  property_kind: "text",
  material: "text",
  serial: "text",
  scope: "text",
} as const;

function sentRows(values: PropertyValues = {}): Values<typeof sentColumns>[] {
  return Object.entries(values).map(([name, value]) => ({ name, value, ...readings(value) }));
}

/** Reads `:sent_values` for the record `:owner`. */
const planned = fetch("new_values", planValues, {
  name: "text",
  type: "text",
  old_value: "text",
  value: "text",
  amount: "numeric",
  problem: "text",
});

const refuseBadValues = refuseIfAny(valueProblems, [
  "property.unknown",
  "property.retired",
  "property.wrong-type",
]);

/** What else it takes to change the values of master data. */
const ownerRights: Partial<Record<RecordKind, string>> = {
  material: "plant.define",
  equipment: "plant.define",
  person: "people.manage",
  order: "orders.manage",
};

export const setValues = defineCommand({
  type: "property.set",
  right: "properties.set",
  input: setInput,
  parameters: {
    kind: "text",
    record: "text",
    material: "text",
    serial: "uuid",
    reason: "text",
    lacked_right: "text",
    sent_values: rows(sentColumns),
  },
  bind({ values, ...input }, actor) {
    const right = ownerRights[input.kind];
    const lacked_right = right && !may(actor, right) ? right : null;
    return { ...input, lacked_right, sent_values: sentRows(values) };
  },
  locks: () => editing("property"),
  steps: [
    fetchOne("owner", findOwner, ownerColumns),
    planned,
    refuseIfAny(ownerProblems, ["forbidden", "property.no-record", "property.needs-reason"]),
    refuseBadValues,
    execute(saveValues),
    execute(restampRun),
    fetchOne("change", describeValues, { entries: "jsonb" }),
  ],
  changes: "change.entries",
});

export const propertyExtensions: Extension[] = [
  defineExtension({
    types: ["lot.receive"],
    input: { properties: valuesSchema.optional() },
    parameters: { sent_values: rows(sentColumns) },
    bind: ({ properties }) => ({ sent_values: sentRows(properties) }),
    steps: [
      configured({ onlyIf: "sent_values" }, [
        fetchOne("owner", receivedOwner, ownerColumns),
        planned,
        refuseBadValues,
      ]),
      refuseIfAny(missingOnReceipt, "property.missing"),
      execute(saveValues, { onlyIf: "sent_values" }),
    ],
  }),
  defineExtension({
    types: ["run.end"],
    // After the links are written, which then cover outputs posted earlier in the run too.
    steps: [execute(passToOutputs), refuseIfAny(missingOnRun, "property.missing")],
  }),
  defineExtension({ types: ["lot.split"], steps: [execute(passToParts)] }),
];
