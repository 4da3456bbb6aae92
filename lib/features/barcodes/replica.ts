import type { Quantity } from "@/lib/kernel/quantity";
import { defineTable } from "@/lib/sync/replica";
import { defaultSettings, type Pattern, type Rule, type ScanSettings } from "./schemas";

export type PatternRow = Pattern & { kind: "pattern"; version: number };
export type RuleRow = Rule & { kind: "rule"; version: number };
type SettingsRow = ScanSettings & { kind: "settings"; name: string; version: number };
export type SetupRow = PatternRow | RuleRow | SettingsRow;

export const setupTable = defineTable<SetupRow>({
  name: "barcode-setup",
  key: ({ kind, name }) => `${kind} ${name}`,
});

export interface ScanSetup {
  settings: ScanSettings & { version: number };
  patterns: PatternRow[];
  rules: RuleRow[];
}

/** Ordered by name without regard to locale, so that tablet and server try patterns alike. */
export function setupFrom(rows: readonly SetupRow[]): ScanSetup {
  const ordered = rows.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const stored = rows.find((row) => row.kind === "settings");
  const { kind, name, ...settings } = { kind: "", name: "", ...defaultSettings, ...stored };
  return {
    settings: { version: 0, ...settings },
    patterns: ordered.filter((row) => row.kind === "pattern"),
    rules: ordered.filter((row) => row.kind === "rule"),
  };
}

export interface GtinRow {
  /** Always 14 digits. */
  gtin: string;
  material: string;
  /** What one such item holds, in `unit`. */
  quantity: Quantity | null;
  unit: string | null;
  enabled: boolean;
  version: number;
}

export const gtinTable = defineTable<GtinRow, "material">({
  name: "gtins",
  key: ({ gtin }) => gtin,
  indexes: { material: ({ material, enabled }) => (enabled ? material : null) },
});
