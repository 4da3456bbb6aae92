import { fold } from "@/lib/kernel/names";
import type { Quantity } from "@/lib/kernel/quantity";
import { defineTable } from "@/lib/sync/replica";
import type { FinalStatus, Naming, OutputKind, QuantitySource } from "./slot-schemas";

interface AnySlot {
  name: string;
  optional: boolean;
  step: string | null;
  templateSlot: string | null;
}

/** A material slot. It has either a material or a class of materials. */
export interface Slot extends AnySlot {
  role: "input" | "output";
  material: string | null;
  materialClass: string | null;
  unit: string;
  /** An equipment id: where an input must come from, or where an output is put. */
  location: string | null;
  locationClass: string | null;
  source: QuantitySource;
  quantity: Quantity | null;
  linked: string[];
  kind: OutputKind | null;
  /** Null for an input, and for scrap. */
  finalStatus: FinalStatus | null;
  naming: Naming | null;
  rule: string | null;
  prefix: string | null;
  nameFrom: string | null;
  serialRule: string | null;
}

export interface PersonSlot extends AnySlot {
  /** A user name. */
  person: string | null;
  personClass: string | null;
}

export interface ResourceSlot extends AnySlot {
  /** An equipment id. */
  equipment: string | null;
  equipmentClass: string | null;
}

export interface SlotLists {
  slots: Slot[];
  people: PersonSlot[];
  resources: ResourceSlot[];
}

export interface OperationStep {
  name: string;
  template: { code: string; version: number } | null;
}

export interface Operation extends SlotLists {
  code: string;
  version: number;
  name: string;
  /** Equipment ids. It also runs on every member of `equipmentClasses`. */
  equipment: string[];
  equipmentClasses: string[];
  steps: OperationStep[];
  signOff: { role: string; meaning: string } | null;
  onlineOnly: boolean;
  knownLotsOnly: boolean;
  isCurrent: boolean;
}

export function operationKey(code: string, version: number): string {
  return `${code}@${version}`;
}

export const operationTable = defineTable<Operation, "code">({
  name: "operations",
  key: ({ code, version }) => operationKey(code, version),
  indexes: { code: ({ code }) => fold(code) },
});

export interface StepTemplate extends SlotLists {
  code: string;
  version: number;
  name: string;
  isCurrent: boolean;
}

/** Every version, since a copy is compared with the one that it came from. */
export const stepTemplateTable = defineTable<StepTemplate, "code">({
  name: "stepTemplates",
  key: ({ code, version }) => operationKey(code, version),
  indexes: { code: ({ code }) => fold(code) },
});
