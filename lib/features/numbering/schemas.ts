import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";
import { versionSchema } from "../master-data/schemas";

export const recordFields = ["material", "parent"] as const;
export const counterDigits = 15;

export const startSchema = z
  .int()
  .min(0)
  .max(10 ** counterDigits - 1);

export const formatSchema = nameSchema.regex(
  // The lookaheads leave one way to read each run of letters, so a mismatch is found at once.
  /^(?:YYYY|YY(?!YY)|MM|DDD|DD(?!D)|WW|HH|mm|ss|[-./_:])+$/,
  "takes only YYYY, YY, MM, DD, DDD, WW, HH, mm, ss and the signs - . / _ :",
);

const partSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("constant"), text: nameSchema }),
  z.strictObject({
    kind: z.literal("counter"),
    digits: z.int().min(1).max(counterDigits),
    /** Rules that name the same counter share it. Without one, it is named after the rule. */
    counter: nameSchema.optional(),
    start: startSchema.optional(),
  }),
  z.strictObject({ kind: z.literal("timestamp"), format: formatSchema }),
  z.strictObject({ kind: z.literal("field"), field: z.enum(recordFields) }),
]);
export type Part = z.output<typeof partSchema>;
export type CounterPart = Extract<Part, { kind: "counter" }>;

const isCounter = (part: Part): part is CounterPart => part.kind === "counter";

export const ruleInput = z
  .strictObject({
    code: nameSchema,
    parts: z
      .array(partSchema)
      .max(
        limits.partsPerNumberingRule,
        `has more than the limit of ${limits.partsPerNumberingRule} parts`,
      )
      .refine((parts) => parts.filter(isCounter).length === 1, "needs exactly one counter"),
    timeZone: nameSchema.optional(),
    maxLength: z.int().min(1).max(limits.nameLength).default(limits.nameLength),
    version: versionSchema,
  })
  .refine(({ parts, timeZone }) => timeZone || parts.every(({ kind }) => kind !== "timestamp"), {
    path: ["timeZone"],
    error: "is needed for a timestamp part, such as Europe/Berlin",
  });
export type RuleInput = z.output<typeof ruleInput>;

/** The counter is a record of its own, so a stored counter part keeps only its digits. */
export function separateCounter({ code, parts }: RuleInput): {
  parts: Part[];
  counter: string;
  start: number | undefined;
} {
  const { counter = code, start } = parts.find(isCounter) ?? {};
  return {
    parts: parts.map((part) => (isCounter(part) ? { kind: part.kind, digits: part.digits } : part)),
    counter,
    start,
  };
}

export const issueInput = z.strictObject({
  rule: nameSchema,
  count: z
    .int()
    .min(1)
    .max(limits.lotsPerList, `is more than the limit of ${limits.lotsPerList} names`)
    .default(1),
  fields: z.partialRecord(z.enum(recordFields), nameSchema).default({}),
});
