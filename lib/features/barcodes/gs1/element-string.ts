import { fieldFault } from "./fields";
import { identifierAt, identifiers, needsSeparator } from "./identifiers";
import { longestValue } from "./parts";
import { groupSeparator, type Gs1Fault, type Gs1Field, type Gs1Reading } from "./reading";

/** Reads fields from the front, as a barcode holds them, and stops at the first that is wrong. */
export function readElementString(data: string): Gs1Reading {
  const fields: Gs1Field[] = [];
  let at = data.startsWith(groupSeparator) ? 1 : 0;
  const stop = (fault: Gs1Fault): Gs1Reading => ({
    fields,
    unmatched: data.slice(at),
    fault,
  });
  if (at === data.length) return stop({ kind: "empty" });
  while (at < data.length) {
    const ai = identifierAt(data, at);
    if (!ai) return stop({ kind: "unknown-identifier" });
    const start = at + ai.length;
    const separator = data.indexOf(groupSeparator, start);
    let end = separator < 0 ? data.length : separator;
    if (!needsSeparator(ai)) {
      end = Math.min(end, start + longestValue(identifiers.get(ai) ?? []));
    }
    const field = { ai, value: data.slice(start, end) };
    const fault = fieldFault(field, fields);
    if (fault) return stop(fault);
    fields.push(field);
    at = end === separator ? end + 1 : end;
  }
  return { fields, unmatched: "" };
}

/** Fields as a barcode holds them, with a separator only where one is needed. */
export const toElementString = (fields: readonly Gs1Field[]): string =>
  fields
    .map(({ ai, value }, index) =>
      needsSeparator(ai) && index < fields.length - 1 ? ai + value + groupSeparator : ai + value,
    )
    .join("");
