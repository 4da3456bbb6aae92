import { randomUUID } from "node:crypto";
import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetchOne } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { everyRight } from "@/lib/kernel/actor";
import { idSchema } from "@/lib/kernel/names";
import { holdOutputs } from "../review/decide";
import { waivedCodes } from "../review/schemas";
import decisionContext from "../review/sql/decision-context.sql";
import { asFirstSent, type Resent } from "./resent";
import markRedecided from "./sql/mark-redecided.sql";
import readQueued from "./sql/read-queued.sql";
import reinstateItems from "./sql/reinstate-items.sql";
import relinkItems from "./sql/relink-items.sql";

const itemSchema = z.strictObject({
  id: idSchema,
  /** Without one, the item stays open and may be tried again by itself. */
  state: z.enum(["replaced", "discarded"]).optional(),
  replacedBy: idSchema.optional(),
  by: z.string().optional(),
  reason: z.string().optional(),
});

/** Puts review items back as their receipts say that they stood. */
export const reinstate = defineCommand({
  type: "restore.reinstate-items",
  right: null,
  internal: true,
  input: z.strictObject({ items: z.array(itemSchema) }),
  parameters: {
    items: rows({
      id: "uuid",
      state: "text",
      replaced_by: "uuid",
      decided_by: "text",
      reason: "text",
    }),
  },
  bind: ({ items }) => ({
    items: items.map(({ replacedBy, by, ...item }) => ({
      ...item,
      replaced_by: replacedBy,
      decided_by: by,
    })),
  }),
  steps: [execute(reinstateItems), fetchOne("linked", relinkItems, { items: "integer" })],
});

/** Applies work as a supervisor's lost decision did, with the same waivers and holds. */
export const repeatDecision = defineCommand({
  type: "restore.repeat-decision",
  right: null,
  internal: true,
  input: z.strictObject({
    items: z.array(idSchema),
    by: z.string(),
    reason: z.string(),
    isDeviation: z.boolean(),
  }),
  parameters: {
    decided_by: "text",
    reason: "text",
    outcome: "text",
    items: rows({ id: "uuid" }),
    waived: rows({ code: "text" }),
  },
  bind: ({ items, by, reason, isDeviation }) => ({
    decided_by: by,
    reason,
    outcome: isDeviation ? "deviation" : "retry",
    items: items.map((id) => ({ id })),
    waived: waivedCodes.map((code) => ({ code })),
  }),
  steps: [
    execute(markRedecided),
    fetchOne("decided", decisionContext, { items: "integer", context: "jsonb" }),
  ],
  carries: {
    async list({ items, reason, isDeviation }, { database, actor }) {
      const queued = await database.rows<{ content: string }>(readQueued, { ids: items });
      const work = queued.map(({ content }) => {
        const resent = JSON.parse(content) as Resent;
        // The decider's rights were checked at the time.
        return asFirstSent(resent, { ...actor, ...resent.command.author, rights: [everyRight] });
      });
      const hold = { id: randomUUID(), type: holdOutputs.type, input: { reason }, internal: true };
      return isDeviation ? [...work, hold] : work;
    },
    context: "decided.context",
  },
});
