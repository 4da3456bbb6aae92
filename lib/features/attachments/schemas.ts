import { z } from "zod";
import { may, type Actor } from "@/lib/kernel/actor";
import { idSchema, nameSchema } from "@/lib/kernel/names";

export const recordKinds = ["lot", "run", "material", "equipment", "instruction"] as const;
export type RecordKind = (typeof recordKinds)[number];

const masterData = { read: "plant.read", attach: ["plant.define"] } as const;

/** Whoever may read a record may read its files. Any one right that changes it lets them attach. */
export const recordRights = {
  lot: { read: "lots.read", attach: ["lots.receive", "lots.hold"] },
  run: { read: "runs.read", attach: ["runs.perform", "signatures.sign"] },
  material: masterData,
  equipment: masterData,
  instruction: masterData,
} as const;

export function mayAttach(actor: Actor, kind: RecordKind): boolean {
  return recordRights[kind].attach.some((right) => may(actor, right));
}

export const recordSchema = z.strictObject({ kind: z.enum(recordKinds), record: nameSchema });

export const uploadSchema = recordSchema.extend({
  name: nameSchema,
  replaces: idSchema.optional(),
});

export interface Attachment {
  id: string;
  name: string;
  /** As its sender declared it. */
  type: string;
  size: number;
  sha256: string;
  uploadedBy: string;
  uploadedAt: string;
  replacedBy: string | null;
}
