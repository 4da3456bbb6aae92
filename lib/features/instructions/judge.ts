import { compare } from "@/lib/kernel/quantity";
import { evaluate } from "./formula/evaluate";
import { readingsOf } from "./readings";
import type { Breach, Field, Item, RunLimits, Value } from "./schemas";

/** Of several problems, the one listed first is reported. */
export const entryProblems = [
  "entry.unknown-field",
  "entry.wrong-type",
  "entry.required",
  "formula.zero-divisor",
  "formula.too-large",
  "formula.missing-input",
  "entry.needs-comment",
] as const;

export type EntryProblem = {
  code: (typeof entryProblems)[number];
  field: string;
  label: string;
  type: string | null;
};

export interface Verdict {
  values: Record<string, Value>;
  breaches: Breach[];
  problems: EntryProblem[];
}

/** The item's fields, with the limits that were last set for this run in place of their own. */
export function fieldsInRun(item: Item, limits: readonly RunLimits[]): Field[] {
  return item.fields.map((field) => {
    const own = limits.findLast((each) => each.item === item.number && each.field === field.key);
    return own ? { ...field, low: own.low, high: own.high, target: own.target } : field;
  });
}

/** What the server will make of a form's values. Equals `fn.judge_entry`. */
export function judge(
  item: Item,
  limits: readonly RunLimits[],
  sent: { values: Record<string, Value>; comment?: string },
): Verdict {
  const fields = fieldsInRun(item, limits);
  const { values, breaches, problems }: Verdict = { values: {}, breaches: [], problems: [] };
  const report = (code: EntryProblem["code"], key: string): void => {
    const field = fields.find((each) => each.key === key);
    problems.push({ code, field: key, label: field?.label ?? key, type: field?.type ?? null });
  };

  const entered = fields.filter(({ type }) => type !== "formula");
  for (const key of Object.keys(sent.values)) {
    if (!entered.some((field) => field.key === key)) report("entry.unknown-field", key);
  }
  for (const { key, type, required, choices } of entered) {
    const given = sent.values[key];
    const value = given === undefined ? undefined : readingsOf(given)[type];
    if (value !== undefined && (choices?.includes(String(value)) ?? true)) values[key] = value;
    else if (given !== undefined) report("entry.wrong-type", key);
    else if (required) report("entry.required", key);
  }
  for (const { key, program } of item.formulas) {
    const result = evaluate(program, values);
    if ("value" in result) values[key] = result.value;
    else report(result.problem, key);
  }
  for (const field of fields) {
    const { key, low, high, expected, onBreach: rule } = field;
    const value = values[key];
    if (value === undefined || !isBreach(field, value)) continue;
    breaches.push({ field: key, rule, low, high, expected });
    if (rule !== "flag" && !sent.comment) report("entry.needs-comment", key);
  }
  return { values, breaches, problems };
}

function isBreach({ low, high, expected }: Field, value: Value): boolean {
  return (
    (expected !== undefined && value !== expected) ||
    (low !== undefined && compare(String(value), low) < 0) ||
    (high !== undefined && compare(String(value), high) > 0)
  );
}
