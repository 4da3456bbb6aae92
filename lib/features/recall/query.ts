import { z } from "zod";
import { repeatable } from "@/lib/http/query";
import { timeSchema } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";
import { matchKinds } from "../genealogy/schemas";
import { checkScope, recallNumberSchema, scopeFields } from "./schemas";

export function lotsParameter(limit: number): z.ZodType<string[]> {
  return repeatable(nameSchema).refine(
    (lots) => lots.length <= limit,
    `has more than the limit of ${limit} entries`,
  );
}

/** Lots, a supplier, equipment, or the number of a recorded recall. */
export const recallQuery = z
  .strictObject({
    lot: lotsParameter(limits.traceRoots).optional(),
    by: z.enum(matchKinds).optional(),
    recall: z.coerce.number().pipe(recallNumberSchema).optional(),
    ...scopeFields,
    silentSince: timeSchema.optional(),
  })
  .superRefine(({ lot, recall, ...scope }, context) => checkScope(scope, { lot, recall }, context));

export type RecallQuery = z.output<typeof recallQuery>;
