import { z } from "zod";
import { dateSchema, type CalendarDate } from "@/lib/kernel/dates";
import { nameSchema } from "@/lib/kernel/names";
import { positiveQuantitySchema, type Quantity } from "@/lib/kernel/quantity";
import { pathSchema } from "../equipment/schemas";
import { versionSchema } from "../master-data/schemas";
import type { RunningTimer } from "../workflows/replica";
import { shortList } from "../workflows/schemas";

export const orderStates = ["planned", "released", "closed", "cancelled"] as const;
export type OrderState = (typeof orderStates)[number];

export interface Order {
  code: string;
  material: string;
  quantity: Quantity;
  unit: string;
  due: CalendarDate | null;
  workflow: string | null;
  bill: string | null;
  /** An equipment id. */
  equipment: string | null;
  state: OrderState;
  version: number;
}

export interface ListedOrder extends Order {
  produced: Quantity;
  runs: number;
}

export interface Bill {
  code: string;
  version: number;
  material: string;
  quantity: Quantity;
  lines: { material: string; quantity: Quantity }[];
  isDefault: boolean;
}

export interface LotProgress {
  name: string;
  workflow: string | null;
  version: number | null;
  /** Null for a lot that has finished its workflow, or has none. */
  step: string | null;
  timers: RunningTimer[];
  /** The container whose progress this is. */
  follows: string | null;
  order: string | null;
  bill: string | null;
  billVersion: number | null;
  history: {
    time: string;
    who: string;
    type: string;
    reason: string | null;
    workflow: string | null;
    step: string | null;
    isReversed: boolean;
  }[];
}

export const orderInput = z.strictObject({
  code: nameSchema,
  material: nameSchema,
  quantity: positiveQuantitySchema,
  due: dateSchema.optional(),
  workflow: nameSchema.optional(),
  bill: nameSchema.optional(),
  equipment: pathSchema.optional(),
  state: z.enum(orderStates).optional(),
  version: versionSchema,
});

export const billInput = z.strictObject({
  code: nameSchema,
  material: nameSchema,
  quantity: positiveQuantitySchema.default("1"),
  lines: shortList(z.strictObject({ material: nameSchema, quantity: positiveQuantitySchema }), 1),
  isDefault: z.boolean().optional(),
  version: versionSchema,
});

/** What `run.record` and `run.end` also take. */
export const runFields = { order: nameSchema.optional(), nextStep: nameSchema.optional() };
