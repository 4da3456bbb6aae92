import type { Part } from "@/lib/features/numbering/schemas";
import { limits } from "@/lib/kernel/limits";
import type { Rule } from "./overview";

/** A part as it is typed: each kind has one setting. */
export interface DraftPart {
  key: string;
  kind: Part["kind"];
  value: string;
}

export interface Draft {
  code: string;
  parts: DraftPart[];
  /** Empty for a counter that is named after the rule. */
  counter: string;
  start: string;
  timeZone: string;
  maxLength: string;
}

const firstValues = { constant: "", counter: "4", timestamp: "YYMMDD", field: "material" };

export function newPart(kind: Part["kind"], value = firstValues[kind]): DraftPart {
  return { key: crypto.randomUUID(), kind, value };
}

export function draftOf(rule: Rule | undefined): Draft {
  return {
    code: rule?.code ?? "",
    parts: rule?.parts.map((part) => newPart(part.kind, settingOf(part))) ?? [
      newPart("constant", "LOT-"),
      newPart("counter"),
    ],
    counter: rule?.counter ?? "",
    start: "",
    timeZone: rule?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
    maxLength: String(rule?.maxLength ?? limits.nameLength),
  };
}

function settingOf(part: Part): string {
  if (part.kind === "constant") return part.text;
  if (part.kind === "counter") return String(part.digits);
  return part.kind === "timestamp" ? part.format : part.field;
}

export function hasTimestamp({ parts }: Draft): boolean {
  return parts.some(({ kind }) => kind === "timestamp");
}

/** The input of `numbering.define`. */
export function inputOf(draft: Draft): Record<string, unknown> {
  const counter = draft.counter || undefined;
  const start = counter || draft.start === "" ? undefined : Number(draft.start);
  return {
    code: draft.code,
    parts: draft.parts.map(({ kind, value }) => {
      if (kind === "constant") return { kind, text: value };
      if (kind === "counter") return { kind, digits: Number(value), counter, start };
      return kind === "timestamp" ? { kind, format: value } : { kind, field: value };
    }),
    timeZone: hasTimestamp(draft) ? draft.timeZone : undefined,
    maxLength: Number(draft.maxLength),
  };
}
