import { fold } from "@/lib/kernel/names";
import { defineTable } from "@/lib/sync/replica";
import type { Part } from "./schemas";

export interface NumberingRuleRow {
  code: string;
  parts: Part[];
  counter: string;
  timeZone: string | null;
  maxLength: number;
  version: number;
}

export const numberingRuleTable = defineTable<NumberingRuleRow, "code">({
  name: "numberingRules",
  key: (rule) => rule.code,
  indexes: { code: (rule) => fold(rule.code) },
});
