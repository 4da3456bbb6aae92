import { fold } from "@/lib/kernel/names";
import type { Quantity } from "@/lib/kernel/quantity";
import { defineTable } from "@/lib/sync/replica";
import type { OutputKind, QuantitySource } from "./schemas";

export interface Slot {
  name: string;
  role: "input" | "output";
  material: string;
  unit: string;
  /** An equipment id: where an input must come from, or where an output is put. */
  location: string | null;
  source: QuantitySource;
  quantity: Quantity | null;
  linked: string[];
  optional: boolean;
  kind: OutputKind | null;
  prefix: string | null;
}

export interface Operation {
  code: string;
  version: number;
  name: string;
  equipment: string[];
  signOff: { role: string; meaning: string } | null;
  slots: Slot[];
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
