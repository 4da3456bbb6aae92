import { z } from "zod";
import { nameSchema, textSchema } from "@/lib/kernel/names";
import { versionSchema } from "../master-data/schemas";
import { shortList } from "../workflows/schemas";

export interface WorkMessage {
  code: string;
  text: string;
  material: string | null;
  order: string | null;
  workflow: string | null;
  step: string | null;
  lot: string | null;
  lotId: string | null;
  mailTo: string[];
  hold: boolean;
  record: boolean;
  active: boolean;
  version: number;
}

export interface HistoryEntry {
  position: string;
  time: string;
  who: string;
  run: string;
  lot: string;
  message: string;
  text: string;
  held: boolean;
}

export interface QueuedMail {
  position: string;
  id: string;
  recipient: string;
  message: string;
  lots: string;
  state: "waiting" | "sent" | "failed";
  attempts: number;
  queuedAt: string;
  dueAt: string;
  sentAt: string | null;
  error: string | null;
}

const addressSchema = z
  .string()
  .trim()
  .max(254)
  .pipe(z.email({ pattern: z.regexes.html5Email, error: "is not a mail address" }));

export const messageInput = z
  .strictObject({
    code: nameSchema,
    text: textSchema,
    material: nameSchema.optional(),
    order: nameSchema.optional(),
    workflow: nameSchema.optional(),
    step: nameSchema.optional(),
    lot: nameSchema.optional(),
    mailTo: shortList(addressSchema).default([]),
    hold: z.boolean().default(false),
    record: z.boolean().default(true),
    active: z.boolean().default(true),
    version: versionSchema,
  })
  .refine(
    ({ material, order, step, lot }) => [material, order, step, lot].filter(Boolean).length === 1,
    "a message is attached to exactly one of material, order, step and lot",
  )
  .refine(({ workflow, step }) => (workflow === undefined) === (step === undefined), {
    path: ["step"],
    message: "workflow and step go together",
  });
