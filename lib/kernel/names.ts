import { z } from "zod";
import { limits } from "./limits";

// PostgreSQL stores neither NUL nor half of a surrogate pair.
const printable = /^[^\p{Cc}\p{Cs}]*$/u;
const printableLines = /^(?:[^\p{Cc}\p{Cs}]|[\n\r\t])*$/u;

/** What two names must share to count as one. Equals the database's `fold`. */
export function fold(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** A name, code or number: one trimmed line. */
export const nameSchema = z
  .string()
  .trim()
  .normalize("NFC")
  .min(1, "must not be empty")
  .max(limits.nameLength, `is longer than the limit of ${limits.nameLength} characters`)
  .regex(printable, "must not contain control characters");

/** A reason, comment or description. */
export const textSchema = z
  .string()
  .trim()
  .min(1, "must not be empty")
  .max(limits.textLength, `is longer than the limit of ${limits.textLength} characters`)
  .regex(printableLines, "must not contain control characters");

export const idSchema = z.guid("expected a UUID").toLowerCase();

/** A name safe to store, for showing what was sent even when that was refused. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, "\uFFFD");
}
