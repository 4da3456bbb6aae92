import { z } from "zod";
import { dateSchema, type CalendarDate } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import { quantitySchema, type Quantity } from "@/lib/kernel/quantity";
import { pathSchema } from "../equipment/schemas";

export const lotStatuses = [
  "active",
  "complete",
  "hold",
  "scrapped",
  "shipped",
  "terminated",
] as const;
export type LotStatus = (typeof lotStatuses)[number];

/** A lot as routes give it and tablets keep it. */
export interface Lot {
  id: string;
  name: string;
  number: string | null;
  supplier: string | null;
  material: string | null;
  /** Null where none was ever recorded, or where a container mixes units. */
  quantity: Quantity | null;
  unit: string | null;
  secondQuantity: Quantity | null;
  secondUnit: string | null;
  status: LotStatus;
  /** The path of its location. */
  location: string | null;
  locationId: string | null;
  /** The name of the container that it is in. */
  parent: string | null;
  parentId: string | null;
  expires: CalendarDate | null;
  level: string | null;
  origin: "received" | "made" | "started" | "imported";
  isContainer: boolean;
  /** Only a tablet's copy says so. */
  isSerial?: true;
  createdAt: string;
}

/** A lot by name, or by id. A name beside an id is only for wording a refusal. */
export const lotRefSchema = z.union(
  [nameSchema, z.strictObject({ id: idSchema, name: nameSchema.optional() })],
  {
    error: ({ input }) => (input === undefined ? "is required" : "expected a lot's name, or {id}"),
  },
);
export type LotRef = z.output<typeof lotRefSchema>;

/** A list within the limit. Its length is checked first, so a huge one is refused at once. */
export function lotListSchema<Item extends z.ZodType>(
  item: Item,
  minimum = 1,
): z.ZodType<z.output<Item>[], z.input<Item>[]> {
  const sized = z
    .array(z.unknown())
    .min(minimum, "must not be empty")
    .max(limits.lotsPerList, `has more than the limit of ${limits.lotsPerList} entries`);
  return sized.pipe(z.array(item)) as z.ZodType<z.output<Item>[], z.input<Item>[]>;
}

export const receiveInput = z
  .strictObject({
    id: idSchema.optional(),
    name: nameSchema,
    material: nameSchema,
    quantity: quantitySchema,
    unit: nameSchema.optional(),
    number: nameSchema.optional(),
    supplier: nameSchema.optional(),
    expires: dateSchema.optional(),
    location: pathSchema.optional(),
    secondQuantity: quantitySchema.optional(),
    secondUnit: nameSchema.optional(),
  })
  .refine((input) => (input.secondQuantity === undefined) === (input.secondUnit === undefined), {
    path: ["secondUnit"],
    message: "secondQuantity and secondUnit go together",
  });

export const lotsWithReasonInput = z.strictObject({
  lots: lotListSchema(lotRefSchema),
  reason: textSchema,
});
