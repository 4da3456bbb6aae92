import type { NumberingRuleRow } from "@/lib/features/numbering/replica";

export interface Rule extends NumberingRuleRow {
  example: string;
}

export interface Counter {
  code: string;
  start: number;
  next: number;
}

export interface Overview {
  rules: Rule[];
  counters: Counter[];
}
