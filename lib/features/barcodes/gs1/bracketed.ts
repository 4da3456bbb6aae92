import { fieldFault } from "./fields";
import type { Gs1Field, Gs1Reading } from "./reading";

// A bracket that belongs to a value is written with a backslash before it.
const nextField = /\((\d{2,4})\)((?:\\\(|(?!\(\d{2,4}\))[^])*)/y;

/** Reads the form that is printed under a barcode: (01)09506000134352(10)AB12. */
export function readBracketed(data: string): Gs1Reading {
  const fields: Gs1Field[] = [];
  let at = 0;
  while (at < data.length) {
    nextField.lastIndex = at;
    const [whole, ai, written = ""] = nextField.exec(data) ?? [];
    const unmatched = data.slice(at);
    if (!whole || !ai) {
      return { fields, unmatched, fault: { kind: "unknown-identifier" } };
    }
    const field = { ai, value: written.replaceAll("\\(", "(") };
    const fault = fieldFault(field, fields);
    if (fault) return { fields, unmatched, fault };
    fields.push(field);
    at += whole.length;
  }
  return { fields, unmatched: "" };
}

export const toBracketed = (fields: readonly Gs1Field[]): string =>
  fields.map(({ ai, value }) => `(${ai})${value.replaceAll("(", "\\(")}`).join("");
