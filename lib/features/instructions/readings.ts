import { z } from "zod";
import { signedDecimalSchema, trimmed } from "@/lib/kernel/quantity";
import type { FieldType, Value } from "./schemas";

/** What a value comes to in each type of field that can hold it. */
export type Readings = Partial<Record<FieldType, Value>>;

const timeSchema = z.iso.datetime({ offset: true });

export function readingsOf(value: Value): Readings {
  if (typeof value === "boolean") return { checkbox: value };
  return {
    text: value,
    scan: value,
    choice: value.normalize("NFC"),
    number: signedDecimalSchema.safeParse(value).success ? trimmed(value) : undefined,
    datetime: timeSchema.safeParse(value).success ? new Date(value).toISOString() : undefined,
  };
}
