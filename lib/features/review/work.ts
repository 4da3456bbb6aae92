import { z } from "zod";
import { idSchema } from "@/lib/kernel/names";
import type { WorkLot } from "./schemas";

// An item may be here because its input is malformed, so whatever does not fit is passed over.
const text = z.string().nullable().catch(null);
const listOf = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z
    .array(item.nullable().catch(null))
    .catch([])
    .transform((items) => items.filter((each) => each !== null));

const lotRef = z.union([z.string(), z.object({ id: idSchema })]);
const line = z.object({
  lot: lotRef.nullable().catch(null),
  name: text,
  slot: text,
  quantity: z
    .string()
    .regex(/^\d{1,30}(\.\d{1,30})?$/)
    .nullable()
    .catch(null),
  unit: text,
});
type Line = z.output<typeof line>;

const workSchema = line.extend({
  material: text,
  customer: text,
  inputs: listOf(line),
  outputs: listOf(line),
  lines: listOf(line),
  into: listOf(line),
  lots: listOf(lotRef),
});

export interface Work {
  material: string | null;
  customer: string | null;
  lines: (Line & { role: WorkLot["role"] })[];
}

/** Picks out the fields that station commands share, whichever command the input is for. */
export function readWork(input: unknown): Work {
  const work = workSchema.safeParse(input).data ?? workSchema.parse({});
  const named = [work, ...work.lines, ...work.lots.map((lot) => line.parse({ lot }))];
  const lines = [
    ...named.map((each) => ({ ...each, role: "named" as const })),
    ...work.inputs.map((each) => ({ ...each, role: "input" as const })),
    ...[...work.outputs, ...work.into].map((each) => ({ ...each, role: "output" as const })),
  ];
  return { ...work, lines: lines.filter(({ lot, name }) => (lot ?? name) !== null) };
}
