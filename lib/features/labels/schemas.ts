import { z } from "zod";
import { dateSchema } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { fold, idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import { lotListSchema, lotRefSchema } from "../lots/schemas";
import { versionSchema } from "../master-data/schemas";

export const labelTypes = ["lot", "pallet", "location"] as const;
export type LabelType = (typeof labelTypes)[number];

const lotFields = ["materialName", "material", "quantity", "expires", "location"] as const;

/** What a template of each type can show below the name, in the order of the lines. */
export const fieldsOfType = {
  lot: [...lotFields, "number", "supplier"],
  pallet: lotFields,
  location: ["path"],
} as const;
export type LabelField = (typeof fieldsOfType)[LabelType][number];

export const symbologies = ["code128", "datamatrix"] as const;

export const printOutputs = ["browser", "pdf", "printer"] as const;
export type PrintOutput = (typeof printOutputs)[number];

export const resolutionsDpi = [203, 300, 600] as const;
export const labelSizeMm = { min: 20, max: 300 };

const sizeSchema = z.number().min(labelSizeMm.min).max(labelSizeMm.max);
const copiesSchema = z.int().min(1).max(limits.copiesPerLabel).default(1);

function fieldListOf<Field extends z.ZodType<{ name: string }>>(field: Field): z.ZodArray<Field> {
  return z
    .array(field)
    .max(limits.fieldsPerLabel, `has more than the limit of ${limits.fieldsPerLabel} fields`)
    .refine(
      (fields) => new Set(fields.map(({ name }) => fold(name))).size === fields.length,
      "two fields have the same name",
    );
}

const dataFieldSchema = z.strictObject({
  name: nameSchema,
  /** The lot's property that it shows. Without one, it is typed for each print. */
  property: nameSchema.optional(),
  required: z.boolean().default(false),
});
export type DataField = z.output<typeof dataFieldSchema>;

/** The types of property whose stored value reads well on a label. */
export const printableTypes = ["text", "integer", "decimal"];

export const ownTypeInput = z
  .strictObject({
    name: nameSchema,
    subject: z.enum(labelTypes),
    fields: fieldListOf(dataFieldSchema),
    version: versionSchema,
  })
  .refine(
    ({ subject, fields }) => subject !== "location" || fields.every(({ property }) => !property),
    { path: ["fields"], error: "cannot show a lot's property on a location's label" },
  );
export type OwnType = Required<z.output<typeof ownTypeInput>>;

const dataSchema = fieldListOf(z.strictObject({ name: nameSchema, value: nameSchema }));

export const layoutSchema = z
  .strictObject({
    type: z.enum(labelTypes),
    widthMm: sizeSchema,
    heightMm: sizeSchema,
    symbology: z.enum(symbologies),
    fields: z
      .array(z.enum([...fieldsOfType.lot, ...fieldsOfType.location]))
      .max(limits.fieldsPerLabel),
    /** The plant's own type, and those of its data fields that the template shows. */
    ownType: nameSchema.optional(),
    dataFields: z.array(nameSchema).max(limits.fieldsPerLabel).optional(),
    note: nameSchema.optional(),
  })
  .refine(
    ({ type, fields }) => fields.every((field) => fieldsOfType[type].some((own) => own === field)),
    { path: ["fields"], error: "has a field that this type of label lacks" },
  )
  .refine(({ ownType, dataFields }) => ownType !== undefined || !dataFields?.length, {
    path: ["ownType"],
    error: "is required for data fields",
  });
export type Layout = z.output<typeof layoutSchema>;

const valueSchema = textSchema.optional();

/** All that a label is drawn from. A value that the lot or location lacks is left out. */
export const valuesSchema = z.strictObject({
  name: textSchema,
  material: valueSchema,
  materialName: valueSchema,
  gtin: z
    .string()
    .regex(/^\d{14}$/)
    .optional(),
  quantity: valueSchema,
  unit: valueSchema,
  expires: dateSchema.optional(),
  number: valueSchema,
  supplier: valueSchema,
  location: valueSchema,
  sscc: z
    .string()
    .regex(/^\d{18}$/)
    .optional(),
  path: valueSchema,
  locationId: valueSchema,
  data: dataSchema.optional(),
});
export type LabelValues = z.output<typeof valuesSchema>;

export const templateInput = z.strictObject({
  name: nameSchema,
  layout: layoutSchema,
  /** With none listed, any printer may print it. */
  printers: z.array(nameSchema).max(limits.smallSetRows).default([]),
  isDefault: z.boolean().default(false),
  disabled: z.boolean().default(false),
  version: versionSchema,
});
export type Template = Required<z.output<typeof templateInput>>;

export const printerInput = z.strictObject({
  name: nameSchema,
  host: z
    .string()
    .trim()
    .pipe(
      z.union([z.hostname(), z.ipv6()], {
        error: "must be a host name or an IP address, without a port",
      }),
    ),
  port: z.int().min(1).max(65_535).default(9100),
  dpi: z.literal(resolutionsDpi).default(203),
  isDefault: z.boolean().default(false),
  disabled: z.boolean().default(false),
  version: versionSchema,
});
export type Printer = Required<z.output<typeof printerInput>>;

export const prefixInput = z.strictObject({
  prefix: z
    .string()
    .trim()
    .regex(/^\d{4,12}$/, "must have 4 to 12 digits"),
  extensionDigit: z.int().min(0).max(9).default(0),
  firstSerial: z.int().min(0).default(1),
  version: versionSchema,
});
export type CompanyPrefix = Required<z.output<typeof prefixInput>>;

const destination = {
  output: z.enum(printOutputs),
  /** By default, the default printer. */
  printer: nameSchema.optional(),
};

export const printInput = z
  .strictObject({
    type: z.enum(labelTypes).default("lot"),
    /** Takes the default template of this type of the plant's own. */
    ownType: nameSchema.optional(),
    template: nameSchema.optional(),
    /** The values of the data fields that are typed. */
    data: dataSchema.default([]),
    lots: lotListSchema(lotRefSchema).optional(),
    /** Labels all that is inside the lots, at any depth, instead of the lots themselves. */
    contents: z.boolean().default(false),
    locations: z.array(textSchema).min(1).max(limits.labelsPerJob).optional(),
    copies: copiesSchema,
    ...destination,
  })
  .refine(({ type, lots }) => (type === "location") === (lots === undefined), {
    path: ["lots"],
    error: "is required for lot and pallet labels, and only for those",
  })
  .refine(({ type, locations }) => (type === "location") === (locations !== undefined), {
    path: ["locations"],
    error: "is required for location labels, and only for those",
  });

export const reprintInput = z.strictObject({
  job: idSchema,
  reason: textSchema,
  /** Labels are numbered from 1, as in the first print. */
  first: z.int32().min(1).optional(),
  last: z.int32().min(1).optional(),
  copies: copiesSchema,
  ...destination,
});

/** What a tablet has drawn itself. */
export const logInput = z.strictObject({
  template: nameSchema,
  layout: layoutSchema,
  labels: z
    .array(z.strictObject({ lotId: idSchema.optional(), values: valuesSchema }))
    .min(1)
    .max(limits.labelsPerBrowserPrint),
  copies: copiesSchema,
});
export type Label = z.output<typeof logInput>["labels"][number];

export type JobState = "waiting" | "sending" | "done" | "failed" | "cancelled";

export interface PrintJob {
  id: string;
  position: string;
  time: string;
  who: string;
  template: string;
  layout: Layout;
  output: PrintOutput;
  printer: string | null;
  first: number;
  last: number;
  /** The name on its first label. */
  name: string;
  copies: number;
  /** How many of its labels the printer has taken. */
  sent: number;
  state: JobState;
  fault: "unreachable" | "cut-off" | "interrupted" | "disabled" | "unprintable" | null;
  faultDetail: string | null;
  /** Why it was printed again. Null for a first print. */
  reason: string | null;
}

export interface NumberedLabel {
  number: number;
  values: LabelValues;
}
