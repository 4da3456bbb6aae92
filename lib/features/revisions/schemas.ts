import { z } from "zod";
import { nameSchema } from "@/lib/kernel/names";

export const revisedKinds = ["operation", "workflow", "bill", "instruction"] as const;
export type RevisedKind = (typeof revisedKinds)[number];

export const originSchema = z.strictObject({ code: nameSchema, version: z.int32().min(1) });
export type Origin = z.output<typeof originSchema>;

export interface Revision<Content = unknown> {
  version: number;
  isCurrent: boolean;
  who: string;
  when: string;
  copiedFrom: Origin | null;
  record: Content;
}
