import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import type { Carried } from "@/lib/engine/submission";
import { rows } from "@/lib/engine/values";
import type { Actor } from "@/lib/kernel/actor";
import { limits } from "@/lib/kernel/limits";
import { textSchema } from "@/lib/kernel/names";
import { placeHolds } from "../holds/steps";
import { resumed, withDependants } from "./resume";
import { decideInput, editableTypes, waivedCodes, type Decision } from "./schemas";
import decisionContext from "./sql/decision-context.sql";
import deviationOutputs from "./sql/deviation-outputs.sql";
import markDecided from "./sql/mark-decided.sql";
import undecidable from "./sql/undecidable.sql";

/** It comes after all of a deviation's work, which its holds would otherwise get in the way of. */
export const holdOutputs = defineCommand({
  type: "review.hold-outputs",
  right: null,
  internal: true,
  input: z.strictObject({ reason: textSchema }),
  parameters: { reason: "text" },
  bind: (input) => input,
  steps: [
    fetch("outputs", deviationOutputs, { lot_id: "uuid" }),
    placeHolds("covered", { lots: "outputs", source: "manual", reason: "reason" }),
  ],
});

/**
 * The work runs with the decider's rights, so that nobody applies what they could not have entered.
 * A dependant that fails for a reason of its own stays in review, and does not stop the rest.
 */
async function decidedWork(
  { items, outcome, reason, edits }: Decision,
  { database, actor }: { database: Queries; actor: Actor },
): Promise<Carried[]> {
  if (outcome === "discard") return [];
  const chosen = new Set(items);
  const edited = new Map(edits.map(({ item, input }) => [item, input]));
  const work = (await withDependants(database, items))
    .filter(({ id }, turn) => chosen.has(id) || turn < limits.commandsPerAtomicBatch)
    .map((item): Carried => {
      const original = resumed(item, actor);
      const input = edited.get(item.id);
      if (!input) return { ...original, optional: !chosen.has(item.id) };
      const correction = { id: randomUUID(), input, replaces: item.id };
      return { ...original, ...correction, resumes: false, proof: undefined };
    });
  const hold = { id: randomUUID(), type: holdOutputs.type, input: { reason }, internal: true };
  return outcome === "deviation" ? [...work, hold] : work;
}

export const decide = defineCommand({
  type: "review.decide",
  right: "review.decide",
  input: decideInput,
  parameters: {
    items: rows({ id: "uuid", is_edited: "boolean" }),
    outcome: "text",
    reason: "text",
    editable: rows({ type: "text" }),
    waived: rows({ code: "text" }),
  },
  bind: ({ items, outcome, reason, edits }) => ({
    items: [...new Set(items)].map((id) => ({
      id,
      is_edited: edits.some(({ item }) => item === id),
    })),
    outcome,
    reason,
    editable: editableTypes.map((type) => ({ type })),
    waived: waivedCodes.map((code) => ({ code })),
  }),
  steps: [
    refuseIfAny(undecidable, [
      "review.unknown-item",
      "command.already-resolved",
      "review.not-editable",
    ]),
    execute(markDecided),
    fetchOne("decided", decisionContext, { items: "integer", context: "jsonb" }),
  ],
  carries: { list: decidedWork, context: "decided.context" },
  output: { items: "decided.items", outcome: "outcome" },
});
