import { fieldFault, type Gs1Field } from "../../barcodes/gs1";
import type { LabelValues } from "../schemas";

/** What a label's barcode says: GS1 fields, or plain text where those would be wrong. */
export type Content = { fields: Gs1Field[] } | { text: string };

/** Two digits of a year are read as at most 50 years ahead, so a later date is left to the text. */
const gs1Date = /^20([0-6]\d|7[0-5])-(\d\d)-(\d\d)$/;

export function contentOf({ name, gtin, expires, sscc, locationId }: LabelValues): Content {
  if (sscc) return { fields: [{ ai: "00", value: sscc }] };
  const lot = { ai: "10", value: name };
  // GS1 allows a lot number only beside a GTIN.
  if (!gtin || fieldFault(lot)) return { text: locationId ?? name };
  const date = expires?.match(gs1Date)?.slice(1).join("");
  // The only field of variable length comes last, so a scanner need not pass on a separator.
  return { fields: [{ ai: "01", value: gtin }, ...(date ? [{ ai: "17", value: date }] : []), lot] };
}

/** The line that GS1 wants beside its barcodes, for typing in when one will not scan. */
export function readableFields(content: Content): string | undefined {
  if (!("fields" in content)) return undefined;
  return content.fields.map(({ ai, value }) => `(${ai})${value}`).join(" ");
}
