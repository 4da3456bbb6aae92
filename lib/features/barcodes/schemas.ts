import { z } from "zod";
import { timeSchema } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { nameSchema, storable } from "@/lib/kernel/names";
import { positiveQuantitySchema } from "@/lib/kernel/quantity";
import { versionSchema } from "../master-data/schemas";
import { toGtin14 } from "./gs1/check-digit";
import { groupSeparator } from "./gs1/reading";

const isStorable = (text: string): boolean => storable(text) === text;
const unstorable = "must not contain NUL or half a character";

/** Control characters are welcome here. */
const markSchema = z.string().max(limits.scanMarkLength).refine(isStorable, unstorable);

export const modes = ["single-pass", "consume"] as const;
/** Whose layout counts when the scanner's keys mean one thing on a US keyboard and another here. */
export const keyboards = ["ask", "us", "tablet"] as const;

const settingsSchema = z.strictObject({
  prefix: markSchema.default(""),
  suffix: markSchema.default("\r"),
  separator: markSchema
    .regex(/^[^\p{L}\p{N}]/u, "must not be empty, or start with a letter or digit")
    .default(groupSeparator),
  pauseMs: z.int().min(20).max(2_000).default(100),
  mode: z.enum(modes).default("single-pass"),
  keyboard: z.enum(keyboards).default("ask"),
});
export type ScanSettings = z.output<typeof settingsSchema>;
export const defaultSettings: ScanSettings = settingsSchema.parse({});

export const configureInput = settingsSchema
  .extend({ version: versionSchema })
  .refine(({ separator, suffix }) => separator !== suffix, {
    path: ["separator"],
    message: "must differ from the suffix",
  });

const named = { name: nameSchema, enabled: z.boolean().default(true), version: versionSchema };

export const patternInput = z.strictObject({
  ...named,
  key: nameSchema,
  expression: z
    .string()
    .min(1, "must not be empty")
    .max(limits.patternLength, `is longer than the limit of ${limits.patternLength} characters`)
    .refine(isStorable, unstorable),
});
export type Pattern = Omit<z.output<typeof patternInput>, "version">;

export const dateFormats = [
  "YYMMDD",
  "YYYYMMDD",
  "YYYY-MM-DD",
  "DDMMYY",
  "DDMMYYYY",
  "MMDDYY",
  "MMDDYYYY",
] as const;
export type DateFormat = (typeof dateFormats)[number];

const length = z.int().min(1).max(limits.nameLength).optional();

const partSchema = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("fixed"),
    text: z.string().min(1).max(limits.nameLength).refine(isStorable, unstorable),
  }),
  z.strictObject({ type: z.literal("separator") }),
  z.strictObject({ type: z.enum(["material", "lot", "serial", "ignored"]), length }),
  z.strictObject({
    type: z.literal("quantity"),
    length,
    decimals: z.int().min(0).max(limits.quantityDecimals).optional(),
  }),
  z.strictObject({ type: z.literal("expiry"), format: z.enum(dateFormats) }),
]);
export type RulePart = z.output<typeof partSchema>;

/** The text that a part always is, if it is one of the two kinds that mark where others end. */
export function markOf(part: RulePart | undefined): string | undefined {
  if (part?.type === "fixed") return part.text;
  return part?.type === "separator" ? groupSeparator : undefined;
}

export function lengthOf(part: RulePart): number | undefined {
  if (part.type === "expiry") return part.format.length;
  return "length" in part ? part.length : markOf(part)?.length;
}

export const partsSchema = z
  .array(partSchema)
  .min(1, "must not be empty")
  .max(limits.partsPerScanRule)
  .refine(
    (parts) =>
      parts.slice(0, -1).every((part, at) => lengthOf(part) ?? markOf(parts[at + 1])?.length),
    "need a length for every part that is not last, or fixed text or a separator after it",
  )
  .refine((parts) => {
    const filling = parts.filter((part) => !markOf(part) && part.type !== "ignored");
    return filling.length > 0 && new Set(filling.map(({ type }) => type)).size === filling.length;
  }, "must fill at least one field, and none twice");

export const ruleInput = z.strictObject({ ...named, parts: partsSchema });
export type Rule = Omit<z.output<typeof ruleInput>, "version">;

export const gtinInput = z.strictObject({
  gtin: z
    .string()
    .trim()
    .refine(toGtin14, "must have 8, 12, 13 or 14 digits, the last being the right check digit")
    .transform((gtin) => gtin.padStart(14, "0")),
  material: nameSchema,
  quantity: positiveQuantitySchema.optional(),
  enabled: named.enabled,
  version: versionSchema,
});

export const scanTextSchema = z
  .string()
  .max(limits.scanLength, `is longer than the limit of ${limits.scanLength} characters`);

const loggedScanSchema = z.strictObject({
  time: timeSchema,
  text: scanTextSchema.refine(isStorable, unstorable),
  results: z
    .array(z.strictObject({ name: nameSchema, matched: z.boolean() }))
    .max(limits.scanPatternsAndRules),
});
export type LoggedScan = z.output<typeof loggedScanSchema>;

export const logInput = z.strictObject({
  scans: z.array(loggedScanSchema).min(1).max(limits.scansPerBatch),
});

export interface ScanLogPage {
  scans: (LoggedScan & { id: string; who: string })[];
  /** Give it as `cursor` for the next page. */
  next: string | null;
}
