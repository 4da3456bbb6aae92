import { z } from "zod";
import type { ImportResult } from "@/lib/exchange/transfer/schemas";
import type { Activity, Link, Shipment, TracedLot } from "@/lib/features/genealogy/schemas";
import { lotStatuses, type Lot } from "@/lib/features/lots/schemas";
import { balanceFields } from "@/lib/features/recall/schemas";
import { resourceStatuses, type Resource } from "@/lib/features/resources/schemas";
import type { ErrorBody } from "@/lib/kernel/errors";
import type { CommandResult } from "@/lib/kernel/outcome";

const text = z.string();
const maybeText = text.nullable();
const decimal = text.regex(/^-?\d+(\.\d+)?$/).nullable();
const time = z.iso.datetime({ offset: true });
const marks = { unconfirmed: z.boolean(), reversed: z.boolean() };

const error = z.object({
  code: text,
  message: text,
  details: z.unknown().optional(),
}) satisfies z.ZodType<ErrorBody>;

const result = z.object({
  id: text,
  status: z.enum(["applied", "refused"]),
  message: text,
  output: z.record(text, z.unknown()).nullable(),
  error: error.nullable(),
}) satisfies z.ZodType<CommandResult>;

const lot = z.object({
  id: z.guid(),
  name: text,
  number: maybeText,
  supplier: maybeText,
  material: maybeText,
  quantity: decimal,
  unit: maybeText,
  secondQuantity: decimal,
  secondUnit: maybeText,
  status: z.enum(lotStatuses),
  location: maybeText,
  locationId: maybeText,
  parent: maybeText,
  parentId: z.guid().nullable(),
  expires: z.iso.date().nullable(),
  level: maybeText,
  origin: z.enum(["received", "made", "started", "imported"]),
  isContainer: z.boolean(),
  createdAt: time,
}) satisfies z.ZodType<Lot>;

const tracedLot = lot.extend({
  ...marks,
  status: z.enum([...lotStatuses, "restricted"]),
}) satisfies z.ZodType<TracedLot>;

const link = z.object({
  ...marks,
  activity: text,
  lot: text,
  role: z.enum(["input", "output"]),
  quantity: decimal,
  unit: maybeText,
  into: maybeText,
}) satisfies z.ZodType<Link>;

const activity = z.object({
  id: text,
  kind: z.enum(["run", "split", "merge", "blend", "import"]),
  name: maybeText,
  beganAt: time.nullable(),
  endedAt: time.nullable(),
  equipment: maybeText,
  unconfirmed: z.boolean(),
}) satisfies z.ZodType<Activity>;

const shipment = z.object({
  lot: text,
  customer: text,
  quantity: decimal,
  unit: maybeText,
  reference: maybeText,
  time,
});
const tracedShipment = shipment.extend(marks) satisfies z.ZodType<Shipment>;

const warnings = z.array(z.object({ code: text, message: text, lots: z.array(text).optional() }));

const balance = z.object({
  lot: text,
  unit: maybeText,
  ...Object.fromEntries(balanceFields.map((field) => [field, decimal])),
});

const resource = z.object({
  id: text,
  name: text,
  path: text,
  status: z.enum(resourceStatuses),
  version: z.int(),
  transactionId: text,
  changedBy: maybeText,
  reservation: z
    .object({ transactionId: text, holder: text, holderId: text, since: time, until: time })
    .nullable(),
}) satisfies z.ZodType<Resource>;

const place = { file: text.optional(), row: z.int().optional() };
const remarks = z.array(
  z.object({
    ...place,
    column: text.optional(),
    key: text,
    values: z.record(text, z.union([text, z.number(), z.boolean(), z.null()])),
    message: text,
  }),
);

const importReport = z.object({
  format: text,
  saved: z.boolean(),
  counts: z.array(
    z.object({ records: text, label: text, added: z.int(), changed: z.int(), unchanged: z.int() }),
  ),
  changes: z.array(z.object({ ...place, action: z.enum(["add", "change"]), name: text })),
  notes: remarks,
  faults: z.object({ first: remarks, total: z.int() }),
}) satisfies z.ZodType<ImportResult>;

/** The answers that programs are written against. Each may gain fields. */
export const answers = {
  Failure: z.object({ error }),
  Health: z.object({ status: z.enum(["up", "down"]) }),
  Results: z.object({ results: z.array(result) }),
  Lots: z.object({ lots: z.array(lot), next: maybeText }),
  Trace: z.object({
    roots: z.array(tracedLot),
    lots: z.array(tracedLot),
    links: z.array(link),
    activities: z.array(activity),
    shipments: z.array(tracedShipment),
    containers: z.array(z.object({ lot: text, container: text, present: z.boolean() })),
    warnings,
  }),
  Recall: z.object({
    lots: z.array(tracedLot),
    shipments: z.array(shipment),
    balance: z.array(balance),
    warnings,
  }),
  Scan: z.object({ fields: z.array(z.object({ ai: text, value: text })) }),
  Resource: resource,
  LockStatus: z.object({
    locked: z.boolean(),
    transactionId: maybeText,
    lockedSince: time.nullable(),
  }),
  ImportReport: importReport,
};
