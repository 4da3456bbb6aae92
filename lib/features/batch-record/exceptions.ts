import type { MessageValues } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import { commandName, signedThing } from "../reports/signatures";
import { breachIn, limitsText, readingsIn, revisionsOf, valueText } from "./entries";
import type { BatchFacts, BatchRun, Exception } from "./schemas";
import { batchWords, type Words } from "./words";

type Found = [code: string, values: MessageValues, act?: { by: string; time: string }];

const unusualMovements = ["adjust", "scrap", "terminate", "return"];

/** Review by exception: all in a record that did not go as planned, in order of time. */
export function exceptionsOf(facts: BatchFacts, wording: Wording): Exception[] {
  const t = batchWords(wording);
  const found = [...facts.runs.flatMap((run) => [...inRun(t, run)]), ...onLots(facts, wording)];
  return found
    .map(([code, values, act]) => ({
      code,
      message: t(`exception.${code}`, values),
      by: act?.by ?? null,
      time: act?.time ?? null,
    }))
    .toSorted((a, b) => (a.time ?? "").localeCompare(b.time ?? ""));
}

function* inRun(t: Words, { name, instructions = [], corrections }: BatchRun): Generator<Found> {
  const run = name ?? t("run");
  for (const record of instructions) {
    for (const reading of readingsIn(record)) {
      const { field } = reading;
      if (!field) continue;
      let before: string | undefined;
      for (const entry of revisionsOf(reading)) {
        const value = valueText(t, field, entry.values[field.key]);
        const values = {
          run,
          field: field.label,
          value,
          comment: entry.comment,
          reason: entry.reason,
        };
        if (before !== undefined) yield ["entryChanged", { ...values, before }, entry];
        const breach = breachIn(entry, field);
        if (breach) yield ["breach", { ...values, limits: limitsText(t, field, breach) }, entry];
        before = value;
      }
    }
    for (const { item, reason, ...act } of record.limits) {
      yield ["limitsChanged", { run, instruction: record.name, item, reason }, act];
    }
    const { aborted } = record;
    if (aborted)
      yield ["aborted", { run, instruction: record.name, reason: aborted.reason }, aborted];
  }
  for (const { who, when, reason, changes } of corrections) {
    for (const { lot, before, after, unit, newName } of changes) {
      yield [
        "corrected",
        { run, lot, before, after, unit, newName, reason },
        { by: who, time: when },
      ];
    }
  }
}

function* onLots(facts: BatchFacts, wording: Wording): Generator<Found> {
  for (const { type, waived, reason, decidedBy, decidedAt } of facts.deviations) {
    const values = { work: commandName(wording, type), waived: waived.join(" "), reason };
    yield ["deviation", values, { by: decidedBy, time: decidedAt }];
  }
  for (const hold of facts.holds) {
    const { name, lots, reason, releasedBy } = hold;
    yield ["hold", { name, more: lots - 1, reason, releasedBy }, hold];
  }
  for (const moved of facts.movements) {
    const { kind, name, quantity, unit, note, isReversal } = moved;
    if (!isReversal && !unusualMovements.includes(kind)) continue;
    if (quantity === "0") continue;
    yield ["movement", { kind: isReversal ? "reversal" : kind, name, quantity, unit, note }, moved];
  }
  for (const { owner, name, changes } of facts.properties) {
    for (const change of changes) yield ["propertyChanged", { ...change, owner, name }, change];
  }
  for (const { name, isHeld } of facts.inputs) if (isHeld) yield ["inputHeld", { name }];
  for (const request of facts.signatures) {
    for (const { signature } of request.slots) {
      if (signature?.decision !== "rejected") continue;
      const values = { what: signedThing(wording, request), comment: signature.comment };
      yield ["rejected", values, { by: signature.name, time: signature.time }];
    }
  }
  for (const each of facts.certifications) {
    if (each.isSuperseded) yield ["superseded", { name: each.name }, each];
  }
}
