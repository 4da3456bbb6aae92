import type { PropertyType } from "@/lib/features/properties/schemas";
import { dataTypes, ownFields, type OwnField } from "../vocabulary";

/** Lines of a document. What is absent leaves no line. */
export type Xml = string | null | undefined | false | Xml[];

const credit =
  "The Business To Manufacturing Markup Language (B2MML) is used courtesy of MESA International.";
const escapes: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;" };
/** XML 1.0 has no way at all to write these. */
const unwritable = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function leaf(name: string, text: string | null | undefined): Xml {
  const escaped = text
    ?.replace(unwritable, "\uFFFD")
    .replace(/[&<>\r]/g, (each) => escapes[each] ?? "");
  return escaped !== undefined && `<${name}>${escaped}</${name}>`;
}

function linesOf(xml: Xml): string[] {
  return Array.isArray(xml) ? xml.flatMap(linesOf) : xml ? [xml] : [];
}

export function branch(name: string, ...parts: Xml[]): Xml {
  return [`<${name}>`, linesOf(parts).map((line) => `  ${line}`), `</${name}>`];
}

export function written(depth: number, ...parts: Xml[]): string {
  const indent = "  ".repeat(depth);
  return linesOf(parts)
    .map((line) => `${indent}${line}\n`)
    .join("");
}

export function documentStart(root: string, id?: string): string {
  return written(
    0,
    `<?xml version="1.0" encoding="UTF-8"?>`,
    `<!-- ${credit} -->`,
    `<${root} xmlns="http://www.mesa.org/xml/B2MML">`,
  ).concat(written(1, leaf("ID", id), leaf("PublishedDate", new Date().toISOString())));
}

export interface Value {
  name: string;
  value: string;
  type: PropertyType;
  unit: string | null;
}

export function property(element: string, { name, value, type, unit }: Value): Xml {
  const parts = [leaf("DataType", dataTypes.codeOf(type)), leaf("UnitOfMeasure", unit)];
  return branch(element, leaf("ID", name), branch("Value", leaf("ValueString", value), parts));
}

/** A field of Lotline's that B2MML has no element for. */
export function ownField(element: string, field: OwnField, value: string | number | null): Xml {
  const name = ownFields.codeOf(field) ?? field;
  const type = typeof value === "number" ? "integer" : field === "expires" ? "date" : "string";
  const parts = [leaf("ValueString", String(value)), leaf("DataType", type)];
  return value !== null && branch(element, leaf("ID", name), branch("Value", parts));
}

export function quantity(amount: string | null, unit: string | null): Xml {
  const parts = [leaf("QuantityString", amount), leaf("DataType", "decimal")];
  return amount !== null && branch("Quantity", parts, leaf("UnitOfMeasure", unit));
}
